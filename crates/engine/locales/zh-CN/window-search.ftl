# Model-translated.

ui-search-placeholder = 搜索名称和说明内容
ui-search-best-first = 最匹配的在前 · { $count }
ui-search-some-words = 包含部分词语 · { $count }
ui-search-show-partial = 显示相近的结果
ui-search-in-instructions = 在说明中
ui-search-in-file = 在 { $name } 中
ui-search-reading = 还有 { $count } 个技能正在读取，可能会找到更多。
