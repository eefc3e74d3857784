# Model-translated.

ui-connect = 连接
ui-disconnect = 断开
ui-reconnect = 修复
ui-connect-text = 它自己无法读取这台电脑上的技能。连接之后，Skillporch 会把技能交给它。
ui-connected-text = 已连接。即使这个窗口关闭，Skillporch 也会把你的技能交给它。
ui-connect-broken = 连接之后 Skillporch 的位置变了，所以它得不到任何技能。
ui-connect-others = 把你的技能交给其他助手
ui-connect-others-text = 如果某个助手的设置里有“MCP 服务器”一项，把这段内容粘贴进去并重新启动它。它会得到你自己的技能，已关闭的除外。
ui-connect-others-project = 它也会得到这个项目中你已允许的技能。
ui-connect-copy = 复制
