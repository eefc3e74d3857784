# Model-translated.

cli-no-skills = 没有找到技能。
cli-valid = 有效
cli-invalid = 无效
cli-warning = 警告：{ $text }
cli-files = 文件：
cli-problems = 问题：
cli-tokens = { $family } 的词元数：始终占用 { $catalog }，使用时 { $body }，附加文件 { $resources }
cli-estimated = { $family }（估算）
cli-nothing-to-do = 无需更改。
cli-go-ahead = 继续吗？[y/N]
cli-declined = 没有做任何更改。若想不经询问直接同意，请加上 --yes。
cli-done = 已完成。如需撤销：skillporch undo { $id }
cli-no-history = 还没有做过任何更改。
cli-undone = （已撤销）
cli-bin = 回收站中有 { $size } kB，位于 { $path }。
cli-empty-bin = 要永久删除回收站中的所有内容吗？替换或移除过文件的更改将无法再撤销。
