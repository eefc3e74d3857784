author-too-large = This skill’s file is larger than 5 MB, the most that Skillporch works with. Move some of its text to other files in its folder.
author-unknown-script = This file was saved in an older text format that Skillporch can’t tell for sure, and a guess could garble it. Open it in a text editor and save it as UTF-8.

## Fix it

task-fix = Fix it
fix-title = Fix “{ $name }”
fix-folder-taken = This skill needs a folder called “{ $name }”, and another skill has that already. Give one of them another name.
fix-files-stay = It mentions { $files }, which will stay behind. Move what belongs to it into its new folder.
fix-link-title = Reconnect “{ $name }”
fix-link-remove-title = Remove the shortcut “{ $name }”
fix-link-moved = The shortcut led to { $was }, where nothing is now. It will lead to the skill in { $now }.
fix-link-removed = The shortcut led to { $was }, where nothing is now. Only the shortcut is removed. If that place is on a drive that is not connected, connect it instead.
fix-link-circles = The shortcut leads to a folder that it is inside of. Only the shortcut is removed.
fix-link-gone = That shortcut has been mended or removed already.

## Writing

write-needs-name = Give it a name with at least one letter or digit.
write-needs-description = Say when to use it. That is how an assistant knows to pick this skill.
write-long-description = The description has { $length } characters, and the most is 1,024. Move some of it to the instructions.
write-too-large = The text is larger than 5 MB, the most that Skillporch works with. Move some of it to other files.
edit-title = Edit “{ $name }”
edit-joined = This skill was changed somewhere else while you were editing. Those changes and yours are both kept.
edit-clashes = This skill was changed somewhere else while you were editing, partly in the same lines. In those lines yours are kept. The other version goes to the bin.
new-title = Create “{ $name }”
new-name-taken = You already have a skill called “{ $name }” there. Choose another name, or edit that one.
name-used-elsewhere = Another skill is called “{ $name }” too, so some assistants will use only one of the two.
new-starter = It starts with stand-in text. Edit its SKILL.md to say when to use it and what to do.
new-starter-description = Use this when someone asks for { $name } by name.
new-starter-instructions =
    # { $title }

    Write here what to do, step by step.
task-unsaved = Your changes to “{ $name }” are not saved
task-unsaved-unnamed = Your changes to a skill are not saved
task-unsaved-new = Your new skill is not saved
task-unsaved-text = What you typed is kept here, but assistants don’t see it yet.
task-keep-writing = Keep writing

## Export: why a skill can’t go

export-refused = It can’t be exported. { $reason }
export-inside = The export can’t be saved inside the skill itself. Choose another folder.
export-not-a-file = { $path } is not an ordinary file. Give the name of a file to save, such as my-skill.zip.
export-header = { $defect } Edit the skill and tidy the lines at its top.
export-no-name = Claude needs a name in the letters a to z or digits, and not just “claude” or “anthropic”. Edit the skill and give it such a name.
export-no-description = It has no description, which Claude needs. Edit the skill and say when to use it.
export-description-too-long = Its description has { $length } characters, and Claude takes 1,024 at most. Edit the skill and shorten it.
export-unreadable = { $name } can’t be opened, so the copy would be incomplete. Ask its owner for access.
export-bad-file-name = The name of { $name } has a character that Claude refuses. Rename that file.
export-cut-short = It is above 500 MB or 20,000 files, and Claude takes 200 files and 30 MB at most. Take out what it doesn’t need.
export-too-many-files = It has { $count } files, and Claude takes 200 at most. Take out those it doesn’t need.
export-too-large = It takes { $size } MB, and Claude needs it to be under 30 MB. Take out its largest files.

## Export: how the copy differs

export-renamed = It is called “{ $name }”. Claude takes only small letters, digits and hyphens, without “claude” or “anthropic”.
export-file-name = Its file is called SKILL.md.
export-tidied = Its header is written out again, in the plain form that Claude reads.
export-brackets = The angle brackets in its description are replaced by look-alikes, because Claude refuses them.
export-moved = Settings that Claude would refuse are kept as notes under “metadata”, where they have no effect: { $keys }.
export-made-text = These values are written as plain text: { $keys }.
export-empty = These empty settings are left out: { $keys }.
export-clutter = Files that the skill doesn’t need in use are left out: { $files }.
export-private = Files that often hold passwords are left out: { $files }.
export-links = Shortcuts that lead outside the skill or nowhere, and files that are not ordinary ones, are left out: { $files }.
export-inner-skills = Claude takes only one SKILL.md, so these have “-inner” added to their names: { $files }.
export-and-more = { $names } and { $count } more

## Export: what may still go wrong

export-description-long = Its description has { $length } characters. Claude’s help pages say 200 at most, though its own tools allow more. Shorten it if the upload is refused.
export-not-manual = Here it is used only when you ask for it. Claude’s website may use it unasked.
export-odd-file-names = Claude refuses some characters in file names. If the upload is refused, rename: { $files }.

## The command line

cli-fix-fixes = Fixes: { $text }
cli-fix-left = Not fixed: { $text }
cli-fix-nothing = Nothing here has one right repair. Edit the file to put it right.
cli-fix-needs-description = It has no description, which is how an assistant knows when to use it. Give one with --description.
cli-ask-description = When should an assistant use it?
cli-ask-instructions = What should it do? End with an empty line.
cli-export-replaces = { $path } exists and will be replaced.
cli-export-changes = In the exported copy:
cli-export-done = Saved { $path }. To use it on claude.ai, open Skills in its settings, choose to upload a skill, and pick that file.
