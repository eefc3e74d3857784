# Model-translated.

## What an assistant does with a skill, in a word

status-in-use = 使用中
status-sees-both = 两个都可见
status-misread = 读错了
status-name-only = 仅有名称
status-unpredictable = 无法预测
status-hidden = 被遮盖
status-left-out = 未列入
status-manual = 点名才用
status-off = 已关闭
status-partly-off = 部分关闭
status-held = 已拦下
status-rejected = 无法使用
status-unseen = 看不到
status-unknown = 不清楚
status-absent = 不存在
badge-needs-fix = 需要修复
badge-unused = 未使用

## And why

reason-in-use = 遇到相应的任务时，它会使用这个技能。
reason-documented = 按照开发方的说明，它会使用这个技能。这一点未经测试。
reason-wins-over = 这个版本优先于{ $other }。
reason-seen-beside = 它同时还有{ $other }，两者都可能被选用。
reason-misread = { $assistant } 会读错描述。{ $defect }
reason-lost-description = 它的技能列表已满，所以只得到名称，没有描述。
reason-name-only = 按照它的设置，它只得到名称，没有描述。
reason-random = 每次启动时，它会在这个版本和{ $other }之间随机选一个。
reason-hidden = 它改用{ $other }。
reason-over-budget = 它的技能列表已满，所以不知道有这个技能。
reason-certain-files = 它只在处理特定文件时使用这个技能。
reason-manual = 只有你点名要求时才会使用这个技能。
reason-manual-by-setting = 按照它的设置，只有你点名要求时才会使用这个技能。
reason-undescribed = { $assistant } 没有在其中找到描述，所以这个技能要等你点名才会使用。
reason-off = 已在它的设置中关闭。
reason-off-in-chat = 你在对话时，这个项目会关闭它。由其他程序启动 { $assistant } 时，它仍会加载。
reason-denied = 它不会主动选用这个技能，但点名要求时仍会运行。
reason-plugin-off = 这个技能所属的插件没有开启。
reason-set-aside = 已搁置，任何助手都不会加载它。
reason-folder-ignored = 它的设置要求跳过这个文件夹。
reason-only-managed = 你的组织只允许使用组织自己的技能和插件。
reason-project-distrusted = 还没有告诉 { $assistant } 信任这个项目。
reason-not-allowed = 你还没有允许这个项目的技能。
reason-rejected = { $assistant } 无法读取这个技能。{ $defect }
reason-name-refused = { $assistant } 不接受它名称中的某些字符。
reason-file-too-large = 文件超出了 { $assistant } 能接受的大小。
reason-file-is-link = 如果技能文件只是指向别处的快捷方式，{ $assistant } 会跳过它。
reason-no-folder = { $assistant } 要求每个技能都有自己的文件夹。
reason-not-in-its-folders = 它不在 { $assistant } 会读取的文件夹中。
reason-too-deep = 它所在的文件夹层级太深，{ $assistant } 找不到。
reason-inside-skill = { $assistant } 不会在一个技能里面寻找其他技能。
reason-dot-folder = { $assistant } 会跳过名称以点开头的文件夹。
reason-behind-root-file = “{ $name }”没有自己的文件夹，使 { $assistant } 看不到它旁边的技能。
reason-below-start = 只有当 { $assistant } 在项目的那一部分工作时才会加入。
reason-rules-unknown = 它会读取这个文件夹，但不清楚是否接受这个技能。
reason-clash-unknown = 它还会找到{ $other }。不清楚它用哪一个。

## The other version, in the middle of a sentence

version-project = 项目的版本
version-user = 你的个人版本
version-custom = 你添加的文件夹中的版本
version-plugin = 插件“{ $plugin }”的版本
version-built-in = 它的内置版本
version-admin = 你所在组织的版本
version-other = 另一个同名版本

## Where a skill lives

place-project = 在 { $project } 中
place-user = 你的，适用于所有项目
place-custom = 在文件夹 { $folder } 中
place-plugin = 来自插件“{ $plugin }”
place-built-in = 助手自带
place-admin = 由你的组织设定

## How well an assistant is known

knowledge-measured = 已测试
knowledge-measured-text = 这里显示的内容已在 { $version } 版本上试过。
knowledge-documented = 未测试
knowledge-documented-text = 这里显示的内容依据开发方的说明，没有实际试过。
knowledge-location = 仅知文件夹
knowledge-location-text = 只知道它读取哪些文件夹，不知道它接受哪些技能。
clash-all = 它会得到所有版本，任何一个都可能被选用。
clash-random = 它每次启动时随机选一个。
clash-user-wins = 你的个人版本优先于项目的版本。
clash-project-wins = 项目的版本优先于你的个人版本。
clash-unknown = 不清楚这个助手会怎么做。
fullness-fits = 已用 { $percent }%
fullness-names-only = 已满：{ $count } 个技能失去了描述
fullness-left-out = 已满：{ $count } 个技能未列入
