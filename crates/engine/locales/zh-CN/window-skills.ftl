# Model-translated.

## The first start

ui-welcome = 欢迎使用 Skillporch
ui-welcome-text = 技能是一套书面说明，用来教你的 AI 助手做好一件事，比如按你的方式写会议纪要。每当遇到这件事，助手就会自己用上它。
ui-welcome-folder = 添加技能文件夹

## The list

ui-search = 搜索技能
ui-clear = 清除
ui-assistant = 助手
ui-all-assistants = 所有助手
ui-scope-heading = { $scope } · { $count }
ui-scope-project = 仅限此项目
ui-scope-user = 你的，适用于所有项目
ui-scope-custom = 在你添加的文件夹中
ui-scope-plugin = 来自插件
ui-scope-admin = 由你的组织设定
ui-no-description = 没有描述
ui-no-match = 没有匹配的技能
ui-no-match-text = 这里没有内容提到“{ $typed }”。
ui-no-skills-here = 这里还没有技能
ui-show-all = 显示所有技能
ui-selected = 已选择 { $count } 个技能
ui-clear-selection = 取消选择
ui-back-to-skills = 所有技能

## A skill’s page

ui-more-actions = 更多操作
ui-copy-names = 复制名称
ui-copied = 已复制。
ui-whole-description = 完整描述
ui-minor-problems = 有 { $count } 处小地方可以改进
ui-standings = 各个助手如何对待它
ui-nobody-uses = 这台电脑上没有找到助手，所以还没有谁在使用这个技能。
ui-other-version = 另一个版本
ui-about-skill = 关于这个技能
ui-instructions = 说明
ui-no-instructions = 这个技能没有说明。
ui-location = 位置

## Files

ui-files = 文件（{ $count }）
ui-all-files = 所有文件
ui-file-runs = 可以运行
ui-file-plain = 显示为纯文本
ui-file-formatted = 显示排版效果
ui-picture = 图片 { $name }
