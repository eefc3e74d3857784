# Model-translated.

## A skill’s tab

ui-sent = 助手看到的样子
ui-sent-standard = 任何标准助手
ui-sent-entry = 每次对话都发送
ui-sent-entry-text = 助手只凭这段内容决定是否使用该技能。
ui-sent-activation = 使用该技能时
ui-sent-whole-list = 查看它的完整列表
ui-sent-tokens = { $amount } 个词元

## An assistant’s list

ui-catalog-open = 查看列表
ui-catalog-title = { $assistant } 收到的内容
ui-catalog-lead = 每次对话都从这份技能列表开始，助手从中挑选。
ui-catalog-listed = 列表中的技能
ui-catalog-cost = 每次对话的开销
ui-catalog-room = 空间
ui-catalog-characters = { $wanted } 个字符，可容纳 { $limit } 个
ui-catalog-size = { $amount } 个字符
ui-catalog-views = 列表
ui-catalog-costs = 从大到小
ui-catalog-text = 原文
ui-catalog-empty = 它的列表是空的
ui-catalog-empty-text = 在这里，它不知道你的任何技能。
ui-catalog-use = 在 { $assistant } 中使用 { $name }
