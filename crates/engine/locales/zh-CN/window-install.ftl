# Model-translated.

ui-add-skills = 添加技能
ui-add-first = 添加你的第一个技能
ui-add-lead = 粘贴链接，把文件夹或 zip 文件拖到这里，或搜索你需要的内容。
ui-add-box = 链接或要搜索的词
ui-add-placeholder = 粘贴链接，或输入你需要什么
ui-add-open = 打开
ui-add-search = 搜索
ui-add-asked = 有个链接请 Skillporch 打开这个地址。在你选择“打开”之前不会下载任何内容。
ui-add-found = 找到 { $count } 个技能
ui-add-drop = 放下文件夹或 zip 文件，查看其中的技能
ui-add-from-computer = 从这台电脑：
ui-add-choose-file = 选择 zip 或技能文件…
ui-add-pick-folder = 选择要从中添加技能的文件夹
ui-add-pick-file = 选择要从中添加技能的文件
ui-add-file-kinds = 技能和压缩包
ui-add-publishers = 从这里开始
ui-add-publishers-hint = 知名的发布者。每个技能都可以先读再添加。
ui-add-look = 看看里面
ui-add-hits = “{ $words }”的搜索结果
ui-add-hits-hint = 任何人都可以在这个目录发布。每个技能都可以先读再添加。
ui-add-no-hits = 没有找到与“{ $words }”有关的内容
ui-add-no-hits-text = 试试更少的词或别的词。
ui-add-elsewhere = 存放在别处
ui-add-elsewhere-hint = 这个来源也列出了这些，但需要逐个打开。
ui-add-cancel = 取消
ui-add-progress = 进度

ui-add-filter = 筛选这些技能
ui-add-no-match = 这些技能中没有符合的。
ui-add-choose-all = 全选
ui-add-choose-none = 全不选
ui-add-read = 阅读
ui-add-added = 已添加
ui-add-name-in-use = 名称已被使用
ui-add-alarm = 警报
ui-add-clash = 你已有另一个同名技能。
ui-add-other-version = 你已有这个技能的另一个版本。
ui-add-will-replace = 它会替换你现有的那个，现有的会移到回收站。
ui-add-will-keep-both = 你现有的那个会改名。
ui-add-compare = 比较
ui-add-see-update = 查看更新
ui-add-tokens = 始终占用 ≈ { $always } 词元，使用时 ≈ { $used }
ui-add-more-facts = 还有 { $count } 项。选择“阅读”即可查看。
ui-add-checking = 正在检查它能做什么…
ui-add-where = 添加到哪里
ui-add-everywhere = 所有项目
ui-add-one-project = 某一个项目…
ui-add-other-project = 其他文件夹…
ui-add-assistants = 给哪些助手
ui-add-no-assistants = 没有找到助手。技能会放进大多数助手都会读取的文件夹。
ui-add-choose-assistant = 请至少选择一个助手。
ui-add-list-after = 添加后 { $assistant } 的技能列表
ui-add-note = 在你确认之前不会添加任何内容。技能中的任何内容都不会被运行。
ui-add-confirm =
    { $count ->
        [0] 添加
       *[other] 添加 { $count } 个技能
    }
ui-add-back-to-list = 返回列表
ui-add-choose-this = 选择这个技能

ui-add-clash-title = 有两个技能都叫“{ $name }”
ui-add-clash-text = 如果两个都保留，你的会改名为“{ $name }”。如果使用新的，你的会移到回收站。在你选择“添加”之前不会有任何更改。
ui-add-rival-text = 你现有的那个在别处，会保持原样。如果再添加这个，有些助手只会使用其中一个。
ui-add-new-one = 新的
ui-add-keep-mine = 只保留我的
ui-add-keep-both = 两个都保留
ui-add-replace = 使用新的

ui-add-alarm-title = “{ $name }”触发了警报
ui-add-alarm-text = 它含有有害技能常用的东西。只有在你知道原因并且信任作者时才继续。
ui-add-alarm-agree = 我已读过警报，仍然要这样做
ui-add-despite-alarm = 不顾警报，仍然添加
ui-add-leave-out = 不添加它

ui-sign-in-title = 登录 { $host }
ui-sign-in-rejected = { $host } 没有接受这次登录。请检查令牌是否完整、是否过期。
ui-sign-in-token = 访问令牌
ui-sign-in-token-hint = 它只会发送给 { $host }。
ui-sign-in-user = 用户名（如果网站需要）
ui-sign-in = 登录
ui-host-key-title = 这真的是 { $host } 吗？
ui-host-key-text = 这台电脑以前没有连接过它。请向它的所有者确认这是不是它的指纹。
ui-host-key-accept = 是的，一致
ui-sign-ins = 登录信息
ui-sign-ins-hint = 用于私有链接。需要时会询问你。
ui-sign-ins-none = 你还没有登录任何地方。
ui-sign-in-forget = 忘记
ui-sign-in-forgotten = 已忘记你在 { $host } 的登录信息。

ui-sources = 更新和搜索
ui-daily = 每天检查更新
ui-daily-hint = 向技能的来源查询。在你同意之前不会更新任何内容。
ui-directory = 在哪里搜索技能
ui-directory-hint = 你在添加界面搜索的词会发送到这个地址。
ui-directory-save = 保存
ui-directory-saved = 地址已保存。
