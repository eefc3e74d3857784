# Model-translated.

list-separator = 、
list-and = { $rest } 和 { $last }

## Files

file-not-found = 找不到 { $path }。请确认它没有被移走，且所在的磁盘已连接。
file-not-allowed = 你没有使用 { $path } 的权限。请向它的所有者申请权限后重试。
file-read-only = { $path } 位于只读磁盘上。请将磁盘设为可写后重试。
file-disk-full = { $path } 所在的磁盘已满。请腾出一些空间后重试。
file-failed = 无法读取或写入 { $path }。请检查该文件后重试。

## The app’s own data

store-damaged = Skillporch 保存在 { $path } 的记录已损坏，因此无法做任何更改。你的技能不受影响。请从备份恢复该文件，或把它移走以重新开始。
store-newer = Skillporch 保存在 { $path } 的记录由更新的版本写入，因此无法做任何更改。请更新 Skillporch。
store-failed = Skillporch 无法使用保存在 { $path } 的记录。请确认磁盘还有空间且可以写入，然后重试。
no-home = 找不到你的主文件夹。请设置 HOME 后重试。

## A skill’s files

bundle-too-large = { $name } 超过 { $limit } MB，因此没有读取。请到技能的文件夹中打开它。
bundle-not-readable = { $name } 不是这个技能内的普通文件，因此没有读取。
bundle-no-such-file = 这个技能没有名为 { $name } 的文件。请在它的文件列表中核对名称。
bad-call = Skillporch 的窗口发出了引擎无法理解的请求。请重新启动 Skillporch。
file-not-text = 这个文件既不是文本也不是图片，无法在这里显示。
file-folder-link = 指向这个技能内某个文件夹的快捷方式
file-outer-link = 指向这个技能之外的快捷方式
file-broken-link = 已失效的快捷方式
file-special = 不是普通文件
file-unreadable = 无法打开

## Naming things

unknown-assistant = 没有 id 为“{ $id }”的助手。可以试试 claude、codex、gemini、copilot、opencode 或 standard。
profile-not-understood = { $path } 中的助手配置有错误，因此没有使用。请改正或删除它。
skill-gone = 当前查看的文件夹中，{ $path } 处没有技能。它可能已被移动或删除，也可能属于另一个项目。
no-skill-here = { $path } 处没有技能。请提供含有 SKILL.md 的文件夹，或该文件本身。
not-a-folder = { $path } 不是文件夹。请选择它所在的文件夹。
project-unknown = { $path } 不在你的项目中。请先添加它。
folder-holds-home = { $path } 包含你的所有文件。请只选择你工作用的那个文件夹。你的个人技能会被自动找到。
folder-odd-name = { $path } 的名称含有无法保存的字符。请重命名该文件夹后重试。
