# Model-translated.

author-too-large = 这个技能的文件超过 5 MB，这是 Skillporch 能处理的上限。请把一部分文字移到它文件夹里的其他文件中。
author-unknown-script = 这个文件用的是较旧的文本格式，Skillporch 无法确定是哪一种，猜错会造成乱码。请用文本编辑器打开它，另存为 UTF-8。

task-fix = 修复
fix-title = 修复“{ $name }”
fix-folder-taken = 这个技能需要一个名为“{ $name }”的文件夹，但它已被另一个技能占用。请给其中一个改名。
fix-files-stay = 它提到的 { $files } 会留在原处。请把属于它的文件移到它的新文件夹里。
fix-link-title = 重新连接“{ $name }”
fix-link-remove-title = 移除快捷方式“{ $name }”
fix-link-moved = 这个快捷方式原先指向 { $was }，那里现在什么都没有。它将指向 { $now } 里的技能。
fix-link-removed = 这个快捷方式原先指向 { $was }，那里现在什么都没有。只会移除快捷方式。如果那个位置在未连接的磁盘上，请改为连接该磁盘。
fix-link-circles = 这个快捷方式指向它自己所在的文件夹。只会移除快捷方式。
fix-link-gone = 那个快捷方式已经修好或移除了。

write-needs-name = 请起一个至少含有一个文字或数字的名称。
write-needs-description = 请说明何时使用它。助手靠这个来选用技能。
write-long-description = 描述有 { $length } 个字符，上限是 1,024 个。请把一部分移到指令里。
write-too-large = 文字超过 5 MB，这是 Skillporch 能处理的上限。请把一部分移到其他文件里。
edit-title = 编辑“{ $name }”
edit-joined = 在你编辑期间，这个技能在别处被改动了。那些改动和你的改动都会保留。
edit-clashes = 在你编辑期间，这个技能在别处被改动了，而且有几行与你改的相同。这几行以你的为准，另一个版本会放入回收站。
new-title = 创建“{ $name }”
new-name-taken = 那里已经有一个名为“{ $name }”的技能。请换个名称，或者编辑现有的那个。
name-used-elsewhere = 另一个技能也叫“{ $name }”，所以有些助手只会使用其中一个。
new-starter = 它目前只有占位文字。请编辑它的 SKILL.md，写明何时使用以及要做什么。
new-starter-description = 当有人点名要用 { $name } 时使用。
new-starter-instructions =
    # { $title }

    在这里一步一步写明要做什么。
task-unsaved = 你对“{ $name }”的改动尚未保存
task-unsaved-unnamed = 你对某个技能的改动尚未保存
task-unsaved-new = 你的新技能尚未保存
task-unsaved-text = 你输入的内容保留在这里，但助手还看不到。
task-keep-writing = 继续写

export-refused = 无法导出。{ $reason }
export-inside = 导出的文件不能保存在技能自己的文件夹里。请另选一个文件夹。
export-not-a-file = { $path } 不是普通文件。请给出要保存的文件名，例如 my-skill.zip。
export-header = { $defect }请编辑这个技能，整理开头的几行。
export-no-name = Claude 要求名称由字母 a 到 z 或数字组成，而且不能只是“claude”或“anthropic”。请编辑这个技能，给它起一个这样的名称。
export-no-description = 它没有描述，而 Claude 需要描述。请编辑这个技能，说明何时使用它。
export-description-too-long = 它的描述有 { $length } 个字符，而 Claude 最多接受 1,024 个。请编辑这个技能，缩短描述。
export-unreadable = { $name } 无法打开，副本会不完整。请向它的所有者申请访问权限。
export-bad-file-name = { $name } 的文件名里有 Claude 不接受的字符。请给该文件改名。
export-cut-short = 它超过了 500 MB 或 20,000 个文件，而 Claude 最多接受 200 个文件和 30 MB。请去掉它用不到的内容。
export-too-many-files = 它有 { $count } 个文件，而 Claude 最多接受 200 个。请去掉它用不到的文件。
export-too-large = 它有 { $size } MB，而 Claude 要求小于 30 MB。请去掉最大的几个文件。

export-renamed = 它名为“{ $name }”。Claude 只接受小写字母、数字和连字符，且不能含有“claude”或“anthropic”。
export-file-name = 它的文件名为 SKILL.md。
export-tidied = 它的文件头按 Claude 能读取的简单形式重写了。
export-brackets = 描述里的尖括号换成了形似的符号，因为 Claude 不接受尖括号。
export-moved = Claude 不接受的设置作为备注保留在“metadata”下，在那里不起作用：{ $keys }。
export-made-text = 这些值写成了纯文字：{ $keys }。
export-empty = 这些空的设置已略去：{ $keys }。
export-clutter = 技能使用时不需要的文件已略去：{ $files }。
export-private = 常含有密码的文件已略去：{ $files }。
export-links = 指向技能之外或已失效的快捷方式，以及非普通文件，已略去：{ $files }。
export-inner-skills = Claude 只接受一个 SKILL.md，所以这些文件的名称加上了“-inner”：{ $files }。
export-and-more = { $names } 以及另外 { $count } 个

export-description-long = 它的描述有 { $length } 个字符。Claude 的帮助页面说最多 200 个，不过它自己的工具允许更多。如果上传被拒绝，请缩短描述。
export-not-manual = 在这里，只有你点名时才会使用它。Claude 网站可能会自行使用它。
export-odd-file-names = Claude 不接受文件名里的某些字符。如果上传被拒绝，请给这些文件改名：{ $files }。

cli-fix-fixes = 修复：{ $text }
cli-fix-left = 未修复：{ $text }
cli-fix-nothing = 这里的问题都没有唯一正确的修法。请编辑文件来改正。
cli-fix-needs-description = 它没有描述，而助手靠描述才知道何时使用它。请用 --description 提供描述。
cli-ask-description = 助手应该在什么时候使用它？
cli-ask-instructions = 它应该做什么？以空行结束。
cli-export-replaces = { $path } 已存在，将被替换。
cli-export-changes = 在导出的副本里：
cli-export-done = 已保存 { $path }。要在 claude.ai 上使用，请在它的设置里打开 Skills，选择上传技能，然后选中该文件。
