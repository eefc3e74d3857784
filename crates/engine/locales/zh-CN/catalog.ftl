# Model-translated.

## One skill

sent-unknown = 尚不清楚 { $assistant } 会向它的 AI 发送什么。
sent-no-descriptions = { $assistant } 不发送描述，所以它的 AI 只凭名称来选择。
sent-opens-file = { $assistant } 让它的 AI 自己打开文件，所以会读到全部内容。
sent-runs-commands = { $assistant } 会先运行每条写成 !`…` 的命令，再用输出的内容替换它。
sent-samples-files = { $assistant } 只列出部分文件，选中的可能与这里不同。

## The whole list

catalog-unknown = 尚不清楚 { $assistant } 如何列出技能。
catalog-order-unknown = 无法预先知道哪些技能会失去描述：{ $assistant } 优先保留你最近用过的技能。这里显示的是一个都没用过时的情况。
catalog-usual-model = 这个上限针对 { $assistant } 通常使用的 AI 模型。其他模型的空间可能更小。
catalog-own-counted = { $assistant } 内置的技能也占用空间，但不在这里显示。
catalog-own-not-shown = { $assistant } 内置的技能不在这里显示。
catalog-advice = 关闭最大的 { $count } 个技能，或关闭更多较小的技能，其余的就放得下了。
catalog-fits = 全部都放得下。
catalog-cut = 其余部分太长，无法在这里显示。

## To do

task-full = { $assistant } 放不下你的所有技能
task-full-in = { $assistant } 放不下 { $project } 中的所有技能
task-full-names = 有 { $count } 个技能它只知道名称，所以可能不知道何时使用。
task-full-left-out = 有 { $count } 个技能它完全不知道。
task-full-both = 有 { $names } 个技能它只知道名称，另有 { $count } 个完全不知道。
task-make-room = 腾出空间

## The command line

cli-catalog-size = 技能：{ $count }。词元：{ $tokens }。
cli-catalog-about = 约 { $tokens }
cli-catalog-budget = 字符：需要 { $wanted }，上限 { $limit }。
cli-catalog-costliest = 最大的条目（字符数）：
cli-sent-entry = 每次对话都发送（词元：{ $tokens }）：
cli-sent-activation = 使用时发送（词元：{ $tokens }）：
