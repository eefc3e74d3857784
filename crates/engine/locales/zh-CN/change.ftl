# Model-translated.

## Why a change was not made

change-stale = { $path } 在此期间发生了变化，因此没有做任何更改。请再看一下，然后重试。
change-stale-records = Skillporch 中的其他内容在此期间发生了变化，因此没有做任何更改。请再看一下，然后重试。
change-occupied = { $path } 处已有内容。请换一个名称，或先移除它。
change-into-itself = 不能把 { $from } 放进它自身里面的 { $to }。请选择它之外的位置。
change-not-a-file = { $path } 不是普通文件，因此没有改动它。请把它移走后重试。
change-not-a-folder = { $path } 是一个文件，但这里需要文件夹。请把它移走后重试。
change-bad-path = “{ $path }”不是文件或文件夹的名称。请提供完整路径。
change-dead-link = { $path } 是已失效的链接。请连接对应的磁盘或删除该链接，然后重试。
change-leaves-project = { $path } 指向项目之外的 { $target }，因此没有改动它。请把链接换成真正的文件或文件夹，然后重试。
change-unfinished = { $cause }这次更改还有一部分留在原处，Skillporch 会在下次启动时将其撤回。
change-drive-missing = 找不到 { $path }，因此无法撤回一次被中断的更改。请连接对应的磁盘后重试。如果磁盘再也找不回来，请在该位置新建一个空文件夹。

## Settings

settings-unparsable = { $path } 中的设置有错误，因此没有改动。请改正该文件后重试。
settings-shape = { $path } 中“{ $key }”的写法与 Skillporch 预期的不同，因此没有改动该文件。请手动修改这项设置。
settings-too-large = { $path } 中的设置超过 { $limit } MB，因此没有改动。请手动修改该文件。

## Undo

undo-title = 撤销：{ $title }
redo-title = 重做：{ $title }
undo-displaces = 此后有 { $count } 个文件被添加或编辑过。它们会移到回收站，撤销本次操作即可找回。其中包括：{ $files }
undo-nothing = 没有可以撤销的更改。
undo-unknown = 没有编号为 { $id } 的更改。请在历史记录中查找。
undo-already = “{ $title }”已经撤销过了。
undo-not-in-bin = “{ $title }”所替换的内容已不在回收站中，因此无法再撤销。可以在历史记录中选择更早的更改。
undo-later-first = 这些文件被之后的更改移动过。请先撤销“{ $title }”。
undo-missing = { $path } 已不存在，因此无法撤销“{ $title }”。请把它放回原处，或在历史记录中选择其他更改。

## The steps of a plan, under Details

step-make-folder = 新建文件夹 { $path }
step-prune = 删除空文件夹 { $path }
step-create = 新建 { $path }
step-replace = 替换 { $path }，旧版本保留在回收站
step-link = 在 { $path } 新建指向 { $target } 的链接
step-copy = 把 { $from } 复制到 { $to }
step-move = 把 { $from } 移到 { $to }
step-remove = 把 { $path } 移到回收站
step-restore = 从回收站找回 { $path }
step-set-key = 在 { $file } 中，把 { $key } 设为 { $value }
step-remove-key = 在 { $file } 中，删除 { $key }
step-add-item = 在 { $file } 中，把 { $value } 加入 { $key }
step-remove-item = 在 { $file } 中，从 { $key } 删除 { $value }
step-add-line = 在 { $file } 中，添加一行 { $line }
step-remove-line = 在 { $file } 中，删除这一行 { $line }
step-record = 记入 Skillporch 自己的记录：{ $kind }，{ $key }
step-forget = 从 Skillporch 自己的记录中删除：{ $kind }，{ $key }
