# Model-translated.

task-show-folder = 显示文件夹
task-open = 去看看
task-open-settings = 打开设置
task-look-again = 重新查看
task-records = Skillporch 无法使用自己的记录
task-profile = 有一份助手配置无法读取
task-not-watching = 变化可能不会自动显示
watch-failed = 这台电脑无法再监视更多文件夹。每当你回到窗口，Skillporch 都会重新查看。关闭其他程序可能会有帮助。
task-settings = { $assistant } 的设置有错误
task-settings-text = { $assistant } 可能会忽略整个 { $file }，或者无法启动。在改正之前，Skillporch 不会改动该文件。
task-broken = “{ $name }”需要修复
task-project-missing = 找不到项目“{ $name }”
task-project-missing-text = 它的文件夹被移走了，或者所在的磁盘没有连接。请连接磁盘，或把该项目从列表中移除。
project-missing = 找不到

## What could not be followed in a folder of skills

notice-line = { $title }。{ $text }
notice-broken-link = “{ $name }”已失效
notice-broken-link-text = 这是一个快捷方式，它指向的技能已被移动或删除，或者所在的磁盘没有连接。
notice-loop = “{ $name }”绕回了自身
notice-loop-text = 这是一个快捷方式，指向它自己所在的文件夹。Skillporch 不会跟随它，你可以删除它。
notice-unreadable = 无法打开“{ $name }”
notice-unreadable-text = 其中的技能不会出现在你的列表中。请向文件夹的所有者申请权限。
notice-special = “{ $name }”不是普通文件
notice-special-text = Skillporch 不会读取它，而且它可能让助手一直等下去。请把它移出该文件夹。
notice-too-many = “{ $name }”中的文件夹太多
notice-too-many-text = Skillporch 查看 { $limit } 个文件夹后就停下了，因此可能漏掉一些技能。请把不是技能的内容移出去。
