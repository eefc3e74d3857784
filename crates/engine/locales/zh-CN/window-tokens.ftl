# Model-translated.

ui-tokens-title = 占用的记忆空间
ui-tokens-hint = 什么是词元？
ui-tokens-meaning = 助手用词元来计量文本，词元就是词或词的一部分。助手一次能记住的词元是有限的。
ui-tokens-levels = 技能的名称和描述始终在记忆中。说明在使用时才读取，附加文件只在需要时才读取。
ui-tokens-family = 模型
ui-tokens-claude = 按 Claude 估算
ui-tokens-gemini = 按 Gemini 估算
ui-tokens-openai = 按 OpenAI 计数
ui-tokens-always = 始终
ui-tokens-used = 使用时
ui-tokens-files = 附加文件
ui-tokens-counting = 正在计数…
ui-tokens-none = 无
ui-tokens-unit = 个词元
ui-tokens-light = 轻量
ui-tokens-heavy = 较重
