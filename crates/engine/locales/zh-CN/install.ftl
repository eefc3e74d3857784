# Model-translated.

progress-connecting = 正在连接…
progress-downloading = 正在下载：已收到 { $megabytes } MB
progress-reading = 正在查找技能…
install-cancelled = 已取消，没有任何更改。
install-download-gone = 这次下载的内容已经不在了。请重新打开链接。
install-hit =
    { $count ->
        [0] { $source }
       *[other] { $source } · 已被添加 { $count } 次
    }

install-title = 添加“{ $name }”
install-title-several = 添加 { $count } 个技能
install-about = “{ $name }”：{ $text }
install-hindrance = “{ $name }”在 { $assistant } 中：{ $text }
install-already-added = 你已经有“{ $name }”了。
install-alarm = “{ $name }”有警报。请先阅读，如果仍想要这个技能，再单独确认。
install-clash = 你已有另一个名为“{ $name }”的技能。请比较两者，再选择保留哪个。
install-namesakes = 你选的技能中有两个都叫“{ $name }”。请只选其中一个。
install-replaces = 你原来的“{ $name }”会移到回收站。
install-renames = 你自己的“{ $name }”会改名为“{ $other }”。
install-no-assistant = 这台电脑上没有找到助手。技能会放进大多数助手都会读取的文件夹。
install-switched-off = { $assistant } 也读取这个文件夹，因此会告诉它不要使用你正在添加的技能。
install-sees-too = { $assistant } 也读取这个文件夹，而且无法让它跳过，因此它也会看到这个技能。
install-overflows = 这超出了 { $assistant } 技能列表的容量：会有 { $count } 个技能失去描述或不被列出。请少添加一些，或关闭不用的技能。
install-holds-others = 这个技能里还有 { $count } 个其他技能，会一起添加。
install-installed-one =
    { $scope ->
        [project] 这个项目中的
        [admin] 你的组织的
       *[user] 你现有的
    }

install-not-a-source = “{ $text }”既不是链接，也不是这里的文件夹或文件。请检查拼写。
install-elsewhere = 插件 { $name } 存放在 { $source }。请从那里安装。
install-needs-choice = 共有 { $count } 个技能：{ $names }。请用 --skill NAME 或 --all 选择，用 --list 查看。
install-refused =
    { $reasons }
    没有任何更改。用 --skip NAME 可以跳过某个技能。
install-needs-replace = { $path } 已有另一个同名技能。要把它移到回收站，请加上 --replace。
install-needs-update = { $path } 已有它的另一个版本。用“skillporch update”可以保留你的修改，或者加上 --replace。
install-needs-accept = { $file } 第 { $line } 行有警报：{ $text }仍要继续，请加上 --accept-alarm。
install-needs-token =
    { $steps }
    在命令行中，请加上 --token-stdin，并从标准输入提供令牌。
install-token-rejected = { $host } 没有接受这次登录。请检查令牌是否完整、是否过期，再用 --token-stdin 提供。
install-needs-host-key = 这台电脑以前没有连接过 { $host }。请向它的所有者确认其指纹是否为 { $fingerprint }。如果是，请加上 --accept-host-key { $fingerprint }
cli-update-none = 这里没有已知来源的技能。

update-origin = 来自 { $source }
update-origin-other = 来自 { $source }，用 { $tool } 添加
update-detail-source = 来源：{ $value }
update-detail-path = 文件夹：{ $value }
update-detail-ref = 跟随：{ $value }
update-detail-commit = 提交：{ $value }
update-available = { $source } 有更新的版本。
update-differs = { $source } 上的版本与你的不同。
update-current = 已是最新版本。
update-unchecked = 还没有向它的来源查询过新版本。
update-pinned = 它已固定，会保持原样。
update-moved = 发布者已不再把它放在原处。{ $source } 的 { $path } 中现在有一个同名技能。请确认是不是同一个。
update-vanished = { $source } 上已经没有它了。你的副本会保留，仍可使用。固定它即可停止检查。
update-version-gone = 它跟随的版本已不在 { $source } 上。你的副本会保留，仍可使用。请固定它，或用新链接重新添加。
update-needs-sign-in = 需要先登录 { $host } 才能检查。
update-needs-host-key = 这台电脑以前没有连接过 { $host }。请再检查一次，并确认它的身份。
update-badge-available = 有更新
update-badge-moved = 已移动
update-badge-vanished = 已撤下
update-badge-failed = 无法检查
update-badge-unchecked = 未检查
update-badge-current = 已是最新
update-badge-pinned = 已固定
task-update = “{ $name }”有更新
task-updates = { $count } 个技能有更新
task-update-moved = “{ $name }”被发布者移动了
task-update-vanished = “{ $name }”不会再有更新
task-update-see = 查看改动

update-title = 更新“{ $name }”
update-title-several =
    { $count ->
        [0] 更新技能
       *[other] 更新 { $count } 个技能
    }
update-title-back = 退回较早的“{ $name }”
update-title-pin = 固定 { $name }
update-title-unpin = 取消固定 { $name }
update-includes = 将更新 { $names }。
update-new-finding = 这个版本新增：{ $text }
update-keeps-edits = 你自己的修改会合并进去：{ $names }。
update-original-unknown = Skillporch 没有你最初添加的版本，因此分不清哪些是你的修改、哪些是旧内容。你的整个副本会被替换，并保存在回收站中。
update-left-for-you = “{ $name }”没有包括在内，因为它的更新需要你来决定。打开它即可查看原因。
update-changed-meanwhile = “{ $name }”在你查看期间发生了变化，因此没有执行任何操作。请重新查看这次更新。
update-side-removed = （文件已被移除。）
update-side-my-file = （你的文件。它不是文本，无法显示。）
update-side-their-file = （发布者的文件。它不是文本，无法显示。）
update-no-source = Skillporch 不知道“{ $name }”来自哪里，因此它没有更新。请用它的链接重新添加。
update-no-earlier = 没有保留“{ $name }”的较早版本。历史记录和回收站中也许还有。
update-not-fetched = “{ $name }”的新版本还没有下载。请重新检查更新。
update-too-large = 这个技能已超出可合并的大小。请把你自己的大文件移出它的文件夹，然后重试。
update-leads-out = “{ $name }”中的 { $file } 位于一个指向技能之外的快捷方式后面，因此没有更新。请把快捷方式换成真正的文件夹，然后重试。
update-needs-keep = 你和发布者修改了 { $names } 中相同的行。请在窗口中并排选择，或加上 --keep mine 或 --keep theirs。
update-needs-naming = { $text }要跟随到新位置，请把它的路径传给“skillporch update”。
