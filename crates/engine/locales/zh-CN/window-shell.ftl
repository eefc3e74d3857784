# Model-translated.

## Opening other programs

ui-open-not-web = Skillporch 只打开网页和电子邮件链接，而这个链接两者都不是。
ui-open-web-failed = 无法打开链接。请确认这台电脑装有浏览器。
ui-open-no-folder = 这个文件夹不存在。请确认它没有被移走，且所在的磁盘已连接。
ui-open-folder-failed = 无法打开文件夹。你可以用“详细信息”中的路径自行前往。

## The menu

ui-menu-file = 文件
ui-menu-add = 添加技能…
ui-menu-project = 添加项目…
ui-menu-close = 关闭窗口
ui-menu-quit = 退出
ui-menu-edit = 编辑
ui-menu-undo-typing = 撤销输入
ui-menu-redo-typing = 重做输入
ui-menu-undo = 撤销上一项更改
ui-menu-cut = 剪切
ui-menu-copy = 复制
ui-menu-paste = 粘贴
ui-menu-select-all = 全选
ui-menu-find = 查找技能
ui-menu-view = 查看
ui-menu-back = 返回
ui-menu-look-again = 检查变化
ui-looked-again = 显示的内容已是最新。
ui-menu-larger = 放大
ui-menu-smaller = 缩小
ui-menu-actual-size = 实际大小
ui-menu-help = 帮助
ui-menu-report = 复制问题报告所需的信息…

## Language

ui-language = 语言
ui-language-system = 跟随系统语言
ui-language-translated = 此译文由 AI 模型翻译。

## A bug report

ui-report-title = 问题报告所需的信息
ui-report-text = 请把这些内容粘贴到你的报告中。其中没有密码、文件名，也没有你技能里的任何内容。
