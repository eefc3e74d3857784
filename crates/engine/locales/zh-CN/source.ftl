# Model-translated.

source-empty = 请粘贴链接，或输入几个词说明你需要什么。
source-not-understood = Skillporch 看不懂这个链接。请从浏览器的地址栏重新复制完整的链接。
source-scheme-unknown = Skillporch 打不开这种链接。请使用以 https:// 开头的链接，或下载文件后拖到这里。
source-link-too-short = 这个链接指向网站或发布者，而不是技能。请打开你想要的技能的页面，复制它的链接。
source-path-climbs = 这个链接里有“..”，会指向来源之外。请从技能自己的页面重新复制链接。

source-offline = 无法连接 { $host }。请检查网络连接和链接的拼写，然后重试。
source-timed-out = { $host } 很久没有响应。请稍后重试。
source-dropped = 与 { $host } 的连接在下载完成前中断了。没有任何更改。请重试。
source-busy = { $host } 正忙或出了问题。请过几分钟再试。
source-not-found = 在 { $source } 没有找到任何内容。请检查链接。如果它是私有的，请让所有者给你访问权限。
source-not-allowed = { $host } 不允许你读取这个内容。请向所有者申请权限，或在设置中忘记现有登录信息，再用有权限的账号登录。
source-bad-certificate = { $host } 无法证明自己的身份，因此没有发送或下载任何内容。如果这是你的组织的服务器，请他们在这台电脑上安装它的证书。
source-authority-unreadable = 你的 git 设置把 { $path } 指定为要信任的证书，但那里读不到证书。请让设置这台电脑的人检查一下。
source-proxy-failed = 这台电脑使用的代理没有放行这次连接。请检查网络，或询问设置它的人。
source-bad-redirect = { $host } 把 Skillporch 转到了未加密或无效的地址。请向发送者要一个直接的链接。
source-plain-http = { $host } 需要登录，但这个链接没有加密，因此没有发送登录信息。请使用以 https:// 开头的链接。
source-ssh-not-allowed = { $host } 不接受这台电脑上的任何密钥。请改用以 https:// 开头的链接，或把你的密钥添加到那里的账号。带口令的密钥需要先解锁。
source-host-key-changed = { $host } 已不是以前那台电脑，因此没有发送或下载任何内容。可能有人在冒充它。请询问它的所有者；如果确实更换过，请从 { $path } 中删除它那一行。
source-crashed = 下载意外停止。没有任何更改。请重试。

source-no-skills = { $source } 中没有技能。技能是含有 SKILL.md 文件的文件夹。请向发送者要那个文件夹的链接。
source-no-such-skill = { $source } 中没有名为 { $name } 的技能。它有 { $names }。请从中选择，或检查链接。
source-no-such-version = { $source } 没有名为 { $name } 的版本，可能已被移除。请向发送者要一个新链接。
source-heading-ignored = 链接以“#{ $name }”结尾，但这不是它的版本，因此显示的是最新版本。
source-damaged = 下载的内容已损坏或无法保存。请确认磁盘还有空间后重试，或向发送者要一份新的。
source-newer-format = 这个来源使用了 Skillporch 还不认识的格式。请更新 Skillporch，或向发送者要 zip 文件。
source-not-an-archive = { $name } 其实不是 zip 文件，可能是登录页面或没下载完的文件。请在浏览器中下载后拖到这里。
source-archive-unsupported = 这个 zip 文件有密码，或者压缩方式是 Skillporch 读不了的。请自己解压，再把文件夹拖到这里。
source-entry-leads-out = 这次下载试图把文件放到它自己的文件夹之外，因此被拒绝。请告诉发送者。
source-digest-wrong = { $name } 不是发布者列出的那个文件，因此被拒绝。请稍后重试，或告诉发布者。
source-index-entry-bad = 网站没有说明文件在哪里或如何校验。请告诉发布者。
source-main-file-unusable = 它的 SKILL.md 不是来源中的普通文件。请告诉发布者。
source-file-changed = { $path } 在读取过程中发生了变化。请重新添加。
source-name-unusable = 文件 { $name } 无法保存在这台电脑上：名称太长，或与另一个文件只有大小写不同。请让发布者改名。

source-download-too-large = 这超过了单次下载 { $limit } GB 的上限。请让发送者单独发这个技能。
source-file-too-large = { $name } 超过了这类文件 { $limit } MB 的上限。请向发布者要一个小一些的。
source-skill-too-large = 这个技能超过了 { $size } MB 或 { $files } 个文件的上限。请向发布者要一个小一些的。
source-too-many = 这里有超过 { $files } 个文件或 { $folders } 个文件夹，超出了单个来源的上限。请改选技能自己的文件夹。
source-path-too-long = 这个来源中有个文件的名称连同文件夹超过了 { $limit } 个字符的上限。请让发送者单独发这个技能。

source-some-names =
    { $more ->
        [0] { $names }
       *[other] { $names }（还有 { $more } 个）
    }
source-part-failed = { $name } 没有包括在内。{ $reason }
source-part-missing = { $name } 没有包括在内，因为它存放在 Skillporch 不会去获取的地方。
source-part-private = { $name } 没有包括在内，因为它存放在需要登录的 { $host } 上。请先粘贴一个那里的链接。
source-links-refused = { $names }（共 { $count } 项）没有包括在内：它指向来源之外，或指向无法复制的内容。
source-files-missing = { $names } 无法复制，因此技能可能无法完整运行。请向发布者要它的 zip 文件。
source-placeholders = { $names }（共 { $count } 项）只是存放在别处（Git LFS）的大文件的占位符，因此技能可能无法完整运行。请向发布者要它的 zip 文件。

sign-in-kept-in-keyring = 你的登录信息保存在这台电脑的密码库中。
sign-in-kept-in-memory = 这台电脑没有 Skillporch 可用的密码库，因此你的登录信息只保留到关闭 Skillporch 为止。
sign-in-unusable = 这看起来不像访问令牌。请重新复制，保持在一行内。
sign-in-not-forgotten = 无法移除你在 { $host } 的登录信息。请解锁这台电脑的密码库，然后重试。
sign-in-steps-github =
    这个链接是私有的，或者输错了。要打开它，你需要 { $host } 的访问令牌：
    1. 在浏览器中打开 { $host }/settings/personal-access-tokens/new 并登录。
    2. 选择技能的所有者，在“Repository access”下选中这些技能，并把“Contents”设为“Read-only”。
    3. 选择“Generate token”，复制后粘贴到这里。
sign-in-steps-gitlab =
    这个链接是私有的，或者输错了。要打开它，你需要 { $host } 的访问令牌：
    1. 在浏览器中打开 { $host }/-/user_settings/personal_access_tokens 并登录。
    2. 添加新令牌，勾选“read_repository”。
    3. 创建令牌，复制后粘贴到这里。
sign-in-steps-bitbucket =
    这个链接是私有的，或者输错了。要打开它，你需要 Bitbucket 的访问令牌：
    1. 在浏览器中打开 id.atlassian.com/manage-profile/security/api-tokens 并登录。
    2. 创建带权限范围的 API 令牌，选择 Bitbucket，勾选“read:repository:bitbucket”。
    3. 复制令牌，粘贴到这里。
sign-in-steps-azure =
    这个链接是私有的，或者输错了。要打开它，你需要 { $host } 的访问令牌：
    1. 在浏览器中打开链接并登录。在“User settings”下选择“Personal access tokens”。
    2. 选择“New Token”，在“Code”下勾选“Read”。
    3. 创建令牌，复制后粘贴到这里。
sign-in-steps-gitea =
    这个链接是私有的，或者输错了。要打开它，你需要 { $host } 的访问令牌：
    1. 在浏览器中打开 { $host }/user/settings/applications 并登录。
    2. 给新令牌起个名字，把“repository”设为“Read”。
    3. 生成令牌，复制后粘贴到这里。
sign-in-steps-other =
    这个链接是私有的，或者输错了。要打开它，你需要登录 { $host }：
    1. 在浏览器中打开 { $host } 并登录。
    2. 在账号设置中找到“访问令牌”，创建一个有读取权限的。如果没有这个页面，请询问发链接给你的人。
    3. 把令牌粘贴到这里；如果网站需要，再填上你的用户名。

directory-bad-address = 技能目录的地址不是网址。请在设置中更正。
directory-unusable = { $host } 没有返回技能列表。请稍后重试，或在设置中检查它的地址。
publisher-anthropic-skills = 文档、幻灯片、电子表格和设计，来自 Anthropic
publisher-anthropic-work = 销售、营销、财务、法务和其他办公事务，来自 Anthropic
publisher-openai = 为 Codex 制作的技能，来自 OpenAI
publisher-superpowers = 一步步规划、测试和修复软件
