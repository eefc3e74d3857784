# Model-translated.

## A plan

ui-undo = 撤销
ui-go-ahead = 继续
ui-plan-cancel = 取消
ui-can-undo = 你随时可以撤销。
ui-change-done = { $title }：已完成。
ui-nothing-to-change = 无需更改。
ui-plan-again = 有些文件在此期间发生了变化，因此没有做任何更改。下面是现在会发生的事。
ui-what-changes = 将会改变什么
ui-now = 现在
ui-after = 之后
ui-more-outcomes = 还有 { $count } 项。

## History and bin

ui-history = 历史与回收站
ui-history-lead = Skillporch 做过的所有更改，以及恢复原样的办法。
ui-history-empty = 还没有做过任何更改
ui-history-empty-text = 你做的每项更改都会显示在这里，并带有撤销按钮。
ui-changes = 更改
ui-undone = 已撤销
ui-cannot-undo = 回收站已清空，无法撤销
ui-bin-size = 回收站中有 { $size }
ui-bin-is-empty = 回收站是空的
ui-bin-meaning = 被替换或移除的内容会留在这里，直到你清空回收站。
ui-empty-bin = 清空回收站…
ui-empty-bin-title = 要清空回收站吗？
ui-empty-bin-text = 其中的所有内容都会被永久删除。替换或移除过文件的更改将无法再撤销。
ui-empty-bin-confirm = 永久删除
