task-show-folder = Show folder
task-open = Take a look
task-open-settings = Open Settings
task-look-again = Look again
task-records = Skillporch can’t use its own records
task-profile = An assistant’s profile can’t be read
task-not-watching = Changes may not show by themselves
watch-failed = This computer can’t watch any more folders. Skillporch looks again whenever you come back to its window. Closing other programs may help.
task-settings = { $assistant }’s settings have a mistake in them
task-settings-text = { $assistant } may ignore all of { $file }, or refuse to start. Skillporch leaves that file alone until it is corrected.
task-broken = “{ $name }” needs a fix
task-project-missing = The project “{ $name }” can’t be found
task-project-missing-text = Its folder was moved, or its drive is not connected. Connect the drive, or take the project off your list.
project-missing = Missing

## What could not be followed in a folder of skills

notice-line = { $title }. { $text }
notice-broken-link = “{ $name }” leads nowhere
notice-broken-link-text = It is a shortcut to a skill that was moved or deleted, or whose drive is not connected.
notice-loop = “{ $name }” leads round in a circle
notice-loop-text = It is a shortcut to a folder that it is inside of. Skillporch does not follow it, and you can remove it.
notice-unreadable = “{ $name }” can’t be opened
notice-unreadable-text = Any skills in it are missing from your list. Ask the folder’s owner for access.
notice-special = “{ $name }” is not an ordinary file
notice-special-text = Skillporch does not read it, and it could make an assistant wait for ever. Move it out of the folder.
notice-too-many = “{ $name }” holds too many folders
notice-too-many-text = Skillporch stopped after { $limit } folders, so some skills may be missing. Move whatever is not a skill out of it.
