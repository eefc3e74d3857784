# Model-translated.

## Everywhere

ui-close = 关闭
ui-details = 详细信息
ui-just-now = 刚刚
ui-loading = 正在加载…
ui-failed = 无法显示
ui-try-again = 重试
ui-unexpected = Skillporch 内部出了问题。请重试；如果反复出现，请重新启动它。
ui-show-more = 显示更多（还有 { $count } 项）
ui-show-folder = 显示文件夹
ui-action-on = { $action }：{ $name }
ui-skill-count = { $count } 个技能

## The side bar

ui-side-bar = 主导航
ui-todo = 待办
ui-skills = 技能
ui-assistants = 助手
ui-settings = 设置

## Projects

ui-projects = 项目
ui-project = 项目
ui-in-project = 项目：{ $name }
ui-no-project = 不选项目
ui-add-project = 添加项目
ui-project-meaning = 项目是你和助手一起工作的文件夹，它可以有自己的技能。
ui-choose-folder = 选择文件夹…
ui-or-drop = 或把文件夹拖到这个窗口
ui-pick-project = 选择项目的文件夹
ui-drop-project = 放下项目的文件夹，或要添加的技能
ui-suggested-projects = 你的助手工作过的文件夹
ui-add = 添加
ui-add-named = 添加 { $name }

## To do

ui-todo-lead = 有 { $count } 件事需要看一下。
ui-todo-empty = 没有需要你处理的事
ui-todo-empty-text = 当技能出了问题，或有别的事需要你决定时，会显示在这里。

## Assistants

ui-assistants-lead = 这台电脑上的助手，以及它们各自如何寻找技能。
ui-no-assistants = 没有找到助手
ui-no-assistants-text = 安装一个助手并启动一次，它就会自动出现在这里。
ui-skills-in-use =
    { $count ->
        [0] 没有使用中的技能
       *[other] { $count } 个技能使用中
    }
ui-fullness = 它的技能列表
ui-no-limit = 不知道这个助手有任何上限。
ui-same-name = 两个技能同名时
ui-folders-read = 它读取的文件夹（{ $count }）
ui-folder-absent = 尚不存在
ui-other-assistants = Skillporch 还认识 { $count } 个助手，但这台电脑上没有

## Settings

ui-appearance = 外观
ui-theme-system = 跟随系统
ui-theme-light = 浅色
ui-theme-dark = 深色
ui-no-projects = 还没有项目。
ui-folders = 其他存放技能的文件夹
ui-folders-hint = 助手自己的文件夹会被自动找到。你在别处存放技能的位置可以添加到这里。
ui-no-folders = 还没有其他文件夹。
ui-add-folder = 添加文件夹
ui-pick-folder = 选择存放技能的文件夹
ui-folder-added = 已添加文件夹，其中的技能已在你的列表中。
ui-forget = 从列表中移除
ui-forgotten = { $name } 已从列表中移除，它的文件仍在原处。
ui-version = Skillporch { $version }
ui-privacy = Skillporch 不收集你的任何信息，只在你要求时才联网。
ui-profiles = 没有看到你的助手？
ui-profiles-text = 一个小小的配置文件就能告诉 Skillporch 某个助手把技能放在哪里。请把它放进这个文件夹：
