# Model-translated.

trust-title-trust = 信任“{ $project }”
trust-title-allow = 允许“{ $project }”中的 { $count } 个技能
trust-title-some = 允许“{ $project }”中 { $of } 个技能里的 { $count } 个
trust-title-refuse = 拦下“{ $project }”中的 { $count } 个技能
trust-title-block = 屏蔽“{ $project }”中的技能
trust-title-hold = 拦下“{ $project }”中的{ $skills }
trust-title-enforce = 更新“{ $project }”中拦下的内容
trust-title-withdraw = 收回对“{ $project }”的决定
trust-title-log-in = 登录时启动 Skillporch
trust-title-no-log-in = 登录时不再启动 Skillporch

trust-gaps = { $assistants } 仍然可以加载{ $skills }。
trust-tracked-file = 这个项目自带了 { $assistant } 的 { $file }，而设置只能写在这个文件里。Git 会把它显示为改动，项目更新时也可能把它去掉。
trust-distrusts-folder = { $assistant } 无法只关闭项目的技能而不关闭你的同名技能，因此会改为让它不信任这个文件夹。这样它也会忽略项目的设置，并且不会在这里无人值守地运行。
trust-aside-outside = “{ $name }”只是从这个项目链接过去的，文件属于别处，因此不会被搁置。
trust-withdraw-releases = 你的助手将可以加载现在已拦下的技能。
trust-also-allows = “{ $name }”已拦下。继续操作也会允许它，请先看看它能做什么。
trust-alarm-stays = 对“{ $name }”的检查发出了警报，因此这次更改不会允许它。要允许它，请审查项目。
trust-leaves-project = 你还没有允许“{ $name }”。离开项目后，就没有什么能拦下它了。
trust-needs-folder-trust = { $assistant } 在信任整个文件夹之前不会加载这里的任何技能。要一并授予，请加上 --trust-folder。
trust-not-decided = 还没有对这个项目做出决定，所以没有拦下任何技能。

trust-changed-meanwhile = 在你做决定期间，这里有技能发生了变化。请再看一遍，然后决定。
trust-no-such-skill = 这个项目没有名为“{ $name }”的技能。“skillporch trust status”可以列出全部技能。
trust-alarm = 检查对 { $names } 发出了警报。请用“skillporch review”查看。如果仍要允许，请加上 --accept-alarm。
trust-held-stays-off = “{ $name }”已拦下，因为你还没有允许它。要使用它，请审查项目并在那里允许。

trust-place-outside = 在这个文件夹之外，位于 { $path }
trust-place-plugin = 这是插件，助手一启动它就可以运行命令
trust-place-command = 这是按名称调用的命令
trust-place-folder = 位于 { $path }
trust-kept-out = 已拦下
trust-not-kept-out = 拦不住
trust-loads-none = 这 { $of } 个技能它目前都不能加载。
trust-loads-all = 在你决定之前，这 { $of } 个技能它都可以加载。
trust-loads-some = 它目前可以加载 { $of } 个中的 { $count } 个。
trust-fails-on-change = { $now }技能变化后，只有搁置文件才能拦住它。
trust-gap-namesake = 它的开关会同时关闭另一个同名技能。
trust-gap-settings = 它的设置无法修改，或被别的设置盖过了。
trust-gap-no-setting = { $assistant } 没有这样的设置。
trust-gap-unknown = 不知道 { $assistant } 是否有这样的设置。

trust-held = 已拦下“{ $project }”中的{ $skills }
trust-held-changed = 在你查看之前已拦下。
trust-held-refused = 这是按你对这个项目的决定处理的。
trust-tray-open = 打开 Skillporch
trust-tray-quit = 退出并停止监视

task-trust-unreviewed = “{ $project }”带有 { $count } 个技能
task-trust-new = “{ $project }”中新出现了{ $skills }
task-trust-changed = “{ $project }”中的{ $skills }有变化
task-trust-mixed = “{ $project }”中的{ $skills }是新的或有变化
task-trust-gap = “{ $project }”中有技能没被拦住
task-trust-not-held = 在你决定之前，不会拦下任何技能。
task-trust-review = 审查
trust-badge-review = 待审查
trust-badge-blocked = 已屏蔽
trust-summary = 已允许 { $of } 个技能中的 { $count } 个。
trust-summary-blocked = 已屏蔽，包括以后出现的技能。
trust-summary-missing = 找不到这个文件夹。
trust-summary-unlisted = 已不在你的列表中，因此不会察觉那里的变化。

cli-trust-unreviewed = 尚未审查。在你决定之前，不会拦下任何技能。
cli-trust-trusted = 已信任。
cli-trust-changed = 在你决定之后有了变化。
cli-trust-blocked = 已屏蔽。
cli-trust-skill-allowed = 已允许
cli-trust-skill-refused = 已拒绝
cli-trust-skill-new = 未决定
cli-trust-skill-changed = 有变化
cli-trust-loaded-by = 目前可以加载它的助手：{ $agents }
cli-trust-loaded-by-none = 这里的助手目前都不能加载它。
cli-trust-no-decisions = 还没有做过任何决定。

trust-notice-new = 这个技能是项目自带的，你还没有说是否信任它。
trust-notice-changed = 这个技能在你允许之后有了变化。
trust-notice-held = 这个技能是新的或有变化，在你查看之前已拦下。
trust-notice-refused = 你选择了不允许这个技能。
trust-notice-gap = { $text }{ $gaps }
