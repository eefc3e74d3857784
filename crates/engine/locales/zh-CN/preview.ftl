# Model-translated.

preview-comment = 隐藏的备注
preview-html = 网页代码
preview-link-title = 链接提示
preview-definition = 链接定义
preview-code-info = 这段代码的附注
preview-image-text = 图片说明
preview-extra-cells = 表格之外
preview-invisible = 不可见字符
preview-as-typed = 内容太多，无法排版，按原样显示
preview-hidden-text = 隐藏的文字
preview-remote-image = 网络图片，未加载
preview-missing-link = 不属于这个技能
preview-task-done = 已完成
preview-task-open = 未完成
