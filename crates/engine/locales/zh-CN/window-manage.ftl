# Model-translated.

ui-on-for = 对 { $name } 开启
ui-more-for = { $name } 的更多操作
ui-switch-on-all = 对所有助手开启
ui-switch-off-all = 对所有助手关闭
ui-switch-on-here = 只在 { $name } 中开启
ui-switch-off-here = 只在 { $name } 中关闭
ui-set-aside = 搁置…
ui-share = 让它能用
ui-share-all = 让所有助手都能用
ui-read-only-plugin = 它的插件会把它还原。
ui-read-only-admin = 只有你的组织可以更改它。
ui-remove = 移除
ui-remove-for = 只对 { $name } 移除
ui-rename = 改名
ui-rename-menu = 改名…
ui-rename-title = 给“{ $name }”改名
ui-rename-which = 给哪一个改名？
ui-rename-name = 新名称
ui-rename-hint = 小写字母和数字，词与词之间用连字符。
ui-transfer-menu = 复制或移动…
ui-transfer-copy-menu = 复制一份给自己…
ui-transfer-title = 要把这 { $count } 个技能放到哪里？
ui-transfer-no-projects = 你还没有项目。请先在侧边栏中添加一个。
ui-transfer-move = 移动
ui-transfer-copy = 复制
ui-conflicts = 冲突
ui-conflicts-lead = 这些技能同名，助手只好从中挑一个。
ui-no-conflicts = 没有冲突
ui-no-conflicts-text = 两个技能同名时，你可以在这里比较并选出一个。
ui-compare = 比较
ui-conflict-versions = { $count } 个不同的版本
ui-conflict-copies = { $count } 份相同的副本
ui-conflict-in = 在 { $name } 中
ui-conflict-left = 保持不变
ui-conflict-position = 第 { $number } 个冲突，共 { $count } 个
ui-conflict-title = 有 { $count } 个技能都叫“{ $name }”
ui-conflict-lead = 每个助手都有自己的挑选方式。请选出你想要的那个。
ui-conflict-same-title = “{ $name }”有 { $count } 份副本
ui-conflict-same-lead = 它们目前完全相同。请选出要留下的那份，免得它们渐渐变得不一样。
ui-conflict-pick = 要使用的版本
ui-conflict-against = 比较对象
ui-conflict-against-named = 比较对象：{ $title }
ui-conflict-used-by = { $names } 在使用
ui-conflict-unused = 没有助手使用它
ui-conflict-changed = 更改时间：{ $age }
ui-no-change = 不变
ui-conflict-leave = 保持不变
ui-conflict-both =
    { $count ->
        [2] 两个都保留，改一个名
       *[other] 全部保留，改一个名
    }
ui-conflict-tidy = 只留这一份
ui-conflict-use = 使用{ $title }
ui-conflict-differences = 不同之处
