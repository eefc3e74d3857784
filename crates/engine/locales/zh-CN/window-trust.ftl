# Model-translated.

ui-trust-title = 你信任“{ $name }”中的技能吗？
ui-trust-lead = 这个文件夹有 { $count } 个技能。技能会指示你的助手做事，用的是你的文件和账号。只有信任这个文件夹的作者时才应允许。
ui-trust-one-changed = “{ $name }”中的“{ $skill }”有变化
ui-trust-one-new = “{ $name }”中新出现了“{ $skill }”
ui-trust-changed = “{ $name }”中有 { $count } 个技能是新的或有变化
ui-trust-lead-held = 在你决定之前已拦下。只有这在你意料之中时才应允许。
ui-trust-lead-not-held = 目前并没有拦下。只有这在你意料之中时才应允许。
ui-trust-all = 显示全部 { $count } 个技能
ui-trust-only-changes = 只显示有变化的
ui-trust-allow-named = 允许 { $name }
ui-trust-is-changed = 有变化
ui-trust-look = 请仔细看
ui-trust-alarm = 警报
ui-trust-read = 阅读
ui-trust-read-named = 阅读 { $name }
ui-trust-file = 文件
ui-trust-allowed-version = 你允许过的版本
ui-trust-now = 现在
ui-trust-no-copy = 没有保留你允许过的版本，因此无法显示差异。请重新阅读这个技能。
ui-trust-changed-behind-link = 它自己的文件没有变。变化发生在技能之外、链接指向的地方。
ui-trust-forecast =
    { $count ->
        [0] 你的助手可以加载什么
       *[other] 你不允许的技能会怎样
    }
ui-trust-nobody = 你的助手都不会查看这些文件夹。
ui-trust-aside-instead = 改为搁置文件
ui-trust-aside = 同时搁置这些文件
ui-trust-aside-hint = 做法是给每个已拦下技能的主文件改名，对所有助手都有效。如果文件夹由 git 管理，这会显示为改动。
ui-trust-namesakes = 同时关闭其他同名技能
ui-trust-namesakes-hint = 只针对分不清它们的助手。你自己的同名技能在这些助手中也会停用。
ui-trust-hold = 这里的技能有变化或出现新技能时，先拦下，等我看过再说
ui-trust-hold-hint = 在 Skillporch 运行期间和每次启动时生效。它关闭时不会拦下任何技能。
ui-trust-folder = 同时让 { $assistant } 信任整个文件夹
ui-trust-folder-hint = 否则 { $assistant } 不会加载这里的任何技能。信任后它还会遵循文件夹自带的设置和自动命令，这些不在本次检查范围内。
ui-trust-later = 以后再决定
ui-trust-block = 全部屏蔽
ui-trust-refuse = 不允许
ui-trust-allow = 允许 { $of } 个中的 { $count } 个
ui-trust-empty = “{ $name }”没有自己的技能
ui-trust-empty-text = 没有需要决定的事。如果出现技能，待办会告诉你。
ui-trust-to-skills = 前往技能
ui-trust-open = 审查项目
ui-trust-look-now = 查看

ui-trust-decisions = 你对项目的决定
ui-trust-no-decisions = 允许或屏蔽某个项目的技能后，会列在这里。
ui-trust-change = 更改
ui-trust-withdraw = 收回
ui-watching = 监视变化
ui-watching-limit = 只有 Skillporch 在运行时，才会拦下有变化的技能。它关闭时不会拦下任何技能。
ui-watching-tray = 关闭窗口后继续监视
ui-watching-tray-hint = Skillporch 会以小图标留在时钟附近，拦下技能时会通知你。
ui-watching-log-in = 登录时开始监视
ui-watching-log-in-hint = 以那个图标启动，不打开窗口。
