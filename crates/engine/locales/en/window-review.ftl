## What a skill can do

ui-review-tab = What it can do
ui-review-limit = This check spots common warning signs. It can’t prove that a skill is harmless.
ui-review-trusted = “{ $name }” will be trusted in this project as it stands
ui-review-where = Show me where
ui-review-hide = Hide
ui-review-caution = Caution:
ui-review-alarm = Alarm:
ui-review-place = { $file }, line { $line }
ui-review-decoded = Decoded, it says:
ui-review-more = And { $count } more.
ui-review-not-checked = Not checked ({ $count })

## Two versions side by side

ui-difference-same-lines = { $count } lines are the same
ui-difference-files =
    { $count ->
        [0] No files
        [one] 1 file
       *[other] { $count } files
    }{ $same ->
        [0] {""}
       *[other] , { $same } the same in both
    }
ui-difference-none =
    { $count ->
        [one] 1 file, the same in both
       *[other] { $count } files, all the same in both
    }
ui-difference-absent = Not in this version.
ui-difference-only-here = Only here.
ui-difference-not-comparable = It differs, but can’t be shown as text.
ui-difference-runnable = Can be run as a program.
ui-difference-saved = The same words, saved in another way.
ui-difference-link = It points to a different place.
ui-difference-outside = It leads outside the skill. What is there is not shown.
ui-difference-too-large = Too large to show.
