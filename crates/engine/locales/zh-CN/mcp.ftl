# Model-translated.

connect-title = 连接 Claude Desktop
disconnect-title = 断开 Claude Desktop
connect-restart = 退出 Claude Desktop 后重新打开即可生效。
connect-not-installed = 这台电脑上没有找到 Claude Desktop。如果你刚安装好，请先打开它一次再试。
connect-no-program = Skillporch 中与助手通信的部分不见了。请重新安装 Skillporch。

mcp-not-offered = 没有名为“{ $name }”的可用技能。它可能已被移除或关闭，也可能正在 Skillporch 中等待审查。
mcp-no-such-file = 这个技能没有可读取的文件“{ $name }”。请给出技能自己的文件夹内某个文件的路径。
mcp-not-text = “{ $name }”既不是文本也不是图片，无法这样读取。
cli-mcp-failed = 连接失败：{ $cause }
cli-mcp-by-hand = 这个服务器应由助手启动。要查看需要写入其设置的内容：skillporch connect --snippet
