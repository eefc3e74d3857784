## A plan

ui-undo = Undo
ui-go-ahead = Go ahead
ui-plan-cancel = Cancel
ui-can-undo = You can undo this at any time.
ui-change-done = { $title }: done.
ui-nothing-to-change = Nothing needs to change.
ui-plan-again = Some files changed in the meantime, so nothing was done. This is what would happen now.
ui-what-changes = What will change
ui-now = Now
ui-after = After
ui-more-outcomes = And { $count } more.

## History and bin

ui-history = History and bin
ui-history-lead = Everything that Skillporch has changed, and the way back.
ui-history-empty = Nothing has been changed yet
ui-history-empty-text = Each change that you make shows up here, with a button to undo it.
ui-changes = Changes
ui-undone = undone
ui-cannot-undo = can’t be undone, because the bin was emptied
ui-bin-size = The bin holds { $size }
ui-bin-is-empty = The bin is empty
ui-bin-meaning = Whatever is replaced or removed waits here until you empty it.
ui-empty-bin = Empty the bin…
ui-empty-bin-title = Empty the bin?
ui-empty-bin-text = Everything in it is deleted for good. Changes that replaced or removed files can then no longer be undone.
ui-empty-bin-confirm = Delete for good
