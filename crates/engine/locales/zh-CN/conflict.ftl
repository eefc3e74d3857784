# Model-translated.

task-conflict = 有 { $count } 个技能都叫“{ $name }”
task-conflict-text = 它们内容不同，助手用的可能不是你想要的那个。
task-identical = “{ $name }”有 { $count } 份副本
task-identical-text = 它们目前完全相同。只留一份，就不会渐渐变得不一样。
task-in-project = 在 { $project } 中。{ $text }
task-compare = 比较
task-tidy = 整理
badge-versions = { $count } 个版本
badge-copies = { $count } 份副本
conflict-none = 没有助手拥有另一个名为“{ $name }”的技能，因此没有需要解决的冲突。如果另一个在某个项目里，请选择那个项目。
copy-project = 项目版本
copy-user = 个人版本
copy-custom = 所添加文件夹的版本
copy-plugin = 插件的版本
copy-admin = 组织的版本
copy-numbered = { $title } { $number }
usage-none = 都不使用
usage-several =
    { $count ->
        [2] 两个都看到
       *[other] 看到其中 { $count } 个
    }
title-keep = 只用一个“{ $name }”（{ $version }）
title-tidy = 整理“{ $name }”的副本
title-leave = 保持“{ $name }”的各个版本不变
keep-tidies = 多余的副本会放入回收站。原来使用它的助手会改用留下的那份。
keep-bins = 为了腾出位置，{ $other }会放入回收站。
keep-sets-aside = Skillporch 会搁置{ $other }。它仍留在你的列表中，处于关闭状态。
keep-others-lose = 在你的其他项目中，{ $assistants } 将不再有{ $other }。如果想在那里保留，请选择“两个都保留”。
keep-cannot = { $assistant } 仍会有{ $other }，Skillporch 无法更改它。
keep-not-for = { $assistant } 不会使用这个版本。{ $reason }
cli-no-conflicts = 没有同名的技能。
cli-identical = 相同的副本
cli-different = 不同的版本
cli-left = 保持不变
