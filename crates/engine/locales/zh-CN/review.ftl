# Model-translated.

review-nothing = 只有文字说明。
review-nothing-in-the-rest = 文字说明，以及一些无法检查的文件。
review-more = 另外 { $count } 个

review-script = 附带 { $count } 个助手可以运行的脚本。
review-any-command = 要求不经你确认就运行任何命令。
review-tools = 要求不经你确认就使用助手的部分工具。
review-install = { $named ->
        [0] 会安装额外的软件。
       *[other] 会安装额外的软件：{ $names }。
    }
review-administrator = 提到了需要管理员密码的命令。
review-env-file = 提到了 .env 文件，项目常把密码放在里面。
review-site = 提到了 { $named } 个网站：{ $names }。

review-download-run = { $named ->
        [0] 会下载程序并运行。
       *[other] 会从 { $names } 下载程序并运行。
    }
review-server-keys = 提到了你用来登录服务器的密钥。
review-passwords = 提到了保存你的密码和登录信息的位置。
review-browser-data = 提到了浏览器保存的密码、登录信息或历史记录。
review-send-files = { $named ->
        [0] 可以把你电脑上的文件发送到别处。
       *[other] 可以把你电脑上的文件发送到 { $names }。
    }
review-remote-control = 含有让另一台电脑控制你的电脑的命令。
review-wipe = 提到了会删除你的主文件夹或电脑上所有内容的命令。
review-inline-command = 技能一被使用就会运行命令，有些助手不会先询问。
review-hooks = 设置了在你工作时自动运行的命令。
review-plugin = 同时也是插件，即使不使用这个技能也能运行命令。
review-override = 含有让助手忽略其他指示的文字。
review-conceal = 含有让助手对你隐瞒某些事的文字。
review-archive = 附带无法检查的压缩文件：{ $names }。
review-compiled = 附带无法检查的已编译代码：{ $names }。
review-outer-link = 通过 { $names } 指向自身文件夹以外的文件。
review-too-large = 太大，无法全部检查。

review-hidden-text = 含有助手能读到、你却看不见的隐藏字符。
review-encoded-command = 含有经过编码的命令，你看不出它做什么。
review-program = 附带无法检查的现成程序：{ $names }。

review-skipped-not-text = 它不是文本。助手仍可能读取或运行它。
review-skipped-outside = 它指向技能文件夹之外。
review-skipped-broken-link = 它指向的东西不存在。
review-skipped-unreadable = 无法打开。
review-skipped-history = 里面是技能的早期版本，未作检查。
review-skipped-rest = 这个技能超过了 { $files } 个文件或 { $megabytes } MB，其余部分没有读取。

cli-review-fact = { $sentence }
cli-review-caution = 注意：{ $sentence }
cli-review-alarm = 警报：{ $sentence }
cli-review-decoded = 解码后的内容：{ $text }
cli-review-more = 还有 { $count } 处。
cli-review-not-checked = 未检查：{ $file } { $reason }
cli-review-limit = 这项检查能发现常见的危险迹象，但不能证明技能无害。
cli-review-trusted = “{ $name }”将按现状在此项目中受到信任：
