# Model-translated.

## What a skill can do

ui-review-tab = 它能做什么
ui-review-limit = 这项检查能发现常见的危险迹象，但不能证明技能无害。
ui-review-trusted = “{ $name }”将按现状在此项目中受到信任
ui-review-where = 看看在哪里
ui-review-hide = 收起
ui-review-caution = 注意：
ui-review-alarm = 警报：
ui-review-place = { $file }，第 { $line } 行
ui-review-decoded = 解码后的内容：
ui-review-more = 还有 { $count } 处。
ui-review-not-checked = 未检查（{ $count }）

## Two versions side by side

ui-difference-same-lines = { $count } 行相同
ui-difference-files =
    { $count ->
        [0] 没有文件
       *[other] { $count } 个文件
    }{ $same ->
        [0] {""}
       *[other] ，其中 { $same } 个两边相同
    }
ui-difference-none = { $count } 个文件，两边完全相同
ui-difference-absent = 这个版本中没有。
ui-difference-only-here = 只有这里有。
ui-difference-not-comparable = 内容不同，但无法以文本显示。
ui-difference-runnable = 可以作为程序运行。
ui-difference-saved = 文字相同，只是保存方式不同。
ui-difference-link = 它指向不同的位置。
ui-difference-outside = 它指向技能之外，那里的内容不会显示。
ui-difference-too-large = 太大，无法显示。
