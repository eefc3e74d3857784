## Why a change was not made

change-stale = { $path } changed in the meantime, so nothing was done. Look at it again, then try again.
change-stale-records = Something else was changed in Skillporch in the meantime, so nothing was done. Look again, then try again.
change-occupied = Something is already at { $path }. Choose another name, or remove it first.
change-into-itself = { $from } cannot go inside itself, at { $to }. Choose a place outside it.
change-not-a-file = { $path } is not an ordinary file, so it was left alone. Move it away, then try again.
change-not-a-folder = { $path } is a file where a folder is needed. Move it away, then try again.
change-bad-path = “{ $path }” does not name a file or folder. Give its full path.
change-dead-link = { $path } is a link that leads nowhere. Connect its drive or remove the link, then try again.
change-leaves-project = { $path } leads out of the project, to { $target }, so it was left alone. Replace the link with a real file or folder, then try again.
change-unfinished = { $cause } Part of the change is still in place, and Skillporch will take it back when it next starts.
change-drive-missing = An interrupted change cannot be taken back, because { $path } is missing. Connect its drive, then try again. If the drive is gone for good, create an empty folder there.

## Settings

settings-unparsable = The settings in { $path } have a mistake in them, so they were left alone. Correct that file, then try again.
settings-shape = In { $path }, “{ $key }” is not written the way Skillporch expects, so the file was left alone. Change that setting by hand.
settings-too-large = The settings in { $path } are larger than { $limit } MB, so they were left alone. Change that file by hand.

## Undo

undo-title = Undo: { $title }
redo-title = Redo: { $title }
undo-displaces =
    { $count ->
        [one] 1 file was added or edited since. It goes to the bin, from where undoing this brings it back: { $files }
       *[other] { $count } files were added or edited since. They go to the bin, from where undoing this brings them back. Among them: { $files }
    }
undo-nothing = There is nothing to undo.
undo-unknown = There is no change number { $id }. Look it up in the history.
undo-already = “{ $title }” has already been undone.
undo-not-in-bin = “{ $title }” can no longer be undone, because what it replaced is no longer in the bin. Earlier changes can be chosen in the history.
undo-later-first = These files were moved by a later change. Undo “{ $title }” first.
undo-missing = “{ $title }” cannot be undone, because { $path } is no longer there. Put it back, or choose another change in the history.

## The steps of a plan, under Details

step-make-folder = Create the folder { $path }
step-prune = Remove the empty folder { $path }
step-create = Create { $path }
step-replace = Replace { $path }, and keep the old version in the bin
step-link = Create a link at { $path } that leads to { $target }
step-copy = Copy { $from } to { $to }
step-move = Move { $from } to { $to }
step-remove = Move { $path } to the bin
step-restore = Bring { $path } back from the bin
step-set-key = In { $file }, set { $key } to { $value }
step-remove-key = In { $file }, remove { $key }
step-add-item = In { $file }, add { $value } to { $key }
step-remove-item = In { $file }, remove { $value } from { $key }
step-add-line = In { $file }, add the line { $line }
step-remove-line = In { $file }, remove the line { $line }
step-record = Note in Skillporch’s own records: { $kind }, { $key }
step-forget = Remove from Skillporch’s own records: { $kind }, { $key }
