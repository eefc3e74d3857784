list-separator = {", "}
list-and = { $rest } and { $last }

## Files

file-not-found = Nothing is at { $path }. Check that it was not moved, and that its drive is connected.
file-not-allowed = You don’t have permission to use { $path }. Ask its owner for access, then try again.
file-read-only = { $path } is on a drive that can only be read. Make it writable, then try again.
file-disk-full = The drive that holds { $path } is full. Free some space, then try again.
file-failed = { $path } could not be read or written. Check the file, then try again.

## The app’s own data

store-damaged = Skillporch’s own records in { $path } are damaged, so nothing can be changed. Your skills are fine. Restore that file from a backup, or move it away to start afresh.
store-newer = Skillporch’s own records in { $path } were written by a newer version, so nothing can be changed. Update Skillporch.
store-failed = Skillporch could not use its own records in { $path }. Check that the drive has space and can be written, then try again.
no-home = Your home folder could not be found. Set HOME, then try again.

## A skill’s files

bundle-too-large = { $name } is larger than { $limit } MB, so it was not read. Open it from the skill’s folder instead.
bundle-not-readable = { $name } is not an ordinary file inside this skill, so it was not read.
bundle-no-such-file = This skill has no file called { $name }. Check the name in its list of files.
bad-call = Skillporch’s window asked for something that its engine does not understand. Restart Skillporch.
file-not-text = This file is not text or a picture, so it can’t be shown here.
file-folder-link = A shortcut to a folder in this skill
file-outer-link = A shortcut that leads out of this skill
file-broken-link = A shortcut that leads nowhere
file-special = Not an ordinary file
file-unreadable = Can’t be opened

## Naming things

unknown-assistant = No assistant has the id “{ $id }”. Try claude, codex, gemini, copilot, opencode or standard.
profile-not-understood = The profile in { $path } has a mistake in it, so it is not used. Correct it or remove it.
skill-gone = No skill is at { $path } among the folders in view. It may have been moved or removed, or belong to another project.
no-skill-here = No skill is at { $path }. Give a folder that holds a SKILL.md, or that file itself.
not-a-folder = { $path } is not a folder. Choose the folder that holds it.
project-unknown = { $path } is not among your projects. Add it first.
folder-holds-home = { $path } holds all of your files. Choose the one folder that you work in. Your personal skills are found by themselves.
folder-odd-name = The name of { $path } has characters that can’t be stored. Rename the folder, then try again.
