## Fetching

progress-connecting = Connecting…
progress-downloading = Downloading: { $megabytes } MB so far
progress-reading = Looking for skills…
install-cancelled = Cancelled. Nothing was changed.
install-download-gone = That download is no longer here. Open the link again.
install-hit =
    { $count ->
        [0] { $source }
        [one] { $source } · added once
       *[other] { $source } · added { $count } times
    }

## Adding

install-title = Add “{ $name }”
install-title-several = Add { $count } skills
install-about = “{ $name }”: { $text }
install-hindrance = “{ $name }” in { $assistant }: { $text }
install-already-added = You already have “{ $name }”.
install-alarm = “{ $name }” has an alarm. Read it, and confirm it separately if you still want the skill.
install-clash = You have a different skill called “{ $name }”. Compare the two and choose what to keep.
install-namesakes = Two of the skills you chose are called “{ $name }”. Choose one of them.
install-replaces = Your old “{ $name }” goes to the bin.
install-renames = Your own “{ $name }” gets the name “{ $other }”.
install-no-assistant = No assistant was found on this computer. The skill goes in the folder that most of them read.
install-switched-off = { $assistant } reads the same folder, so it is told not to use what you are adding.
install-sees-too = { $assistant } reads the same folder and can’t be told to leave this out, so it will see it too.
install-overflows =
    This is more than { $assistant }’s list of skills can hold: { $count ->
        [one] one skill would lose its description or its place
       *[other] { $count } skills would lose their descriptions or their places
    } in it. Add fewer, or turn off some that you don’t use.
install-holds-others =
    { $count ->
        [one] Another skill lies inside this one, and comes with it.
       *[other] { $count } other skills lie inside this one, and come with it.
    }
install-installed-one =
    { $scope ->
        [project] The one in this project
        [admin] Your organisation’s
       *[user] The one you have
    }

## Adding, from the command line

install-not-a-source = “{ $text }” is neither a link nor a folder or file here. Check the spelling.
install-elsewhere = The plugin { $name } is kept at { $source }. Install it from there.
install-needs-choice = There are { $count } skills: { $names }. Choose with --skill NAME or --all. --list shows them.
install-refused =
    { $reasons }
    Nothing was changed. --skip NAME leaves a skill out.
install-needs-replace = A different skill of that name is at { $path }. To move it to the bin, add --replace.
install-needs-update = Another version of it is at { $path }. Use “skillporch update” to keep your edits, or add --replace.
install-needs-accept = Alarm in { $file }, line { $line }: { $text } To go ahead anyway, add --accept-alarm.
install-needs-token =
    { $steps }
    Here, add --token-stdin and give the token on standard input.
install-token-rejected = { $host } did not accept the sign-in. Check that the token is whole and has not expired, and give it with --token-stdin.
install-needs-host-key = This computer has not met { $host } before. Ask its owner whether its fingerprint is { $fingerprint }. If so, add --accept-host-key { $fingerprint }
cli-update-none = No skill here has a known source.

## How a skill stands to its source

update-origin = From { $source }
update-origin-other = From { $source }, added with { $tool }
update-detail-source = Source: { $value }
update-detail-path = Folder: { $value }
update-detail-ref = Follows: { $value }
update-detail-commit = Commit: { $value }
update-available = There is a newer version at { $source }.
update-differs = The version at { $source } is not the same as yours.
update-current = It is up to date.
update-unchecked = Its source has not been asked for a newer version yet.
update-pinned = It is pinned, so it stays as it is.
update-moved = Its publisher no longer keeps it in the same place. A skill of that name is now in { $path } at { $source }. Check that it is the same one.
update-vanished = It is no longer at { $source }. Your copy stays and still works. Pin it to stop checking.
update-version-gone = The version that it follows is no longer at { $source }. Your copy stays and still works. Pin it, or add it again from a new link.
update-needs-sign-in = { $host } needs you to sign in before it can be checked.
update-needs-host-key = This computer has not met { $host } before. Check again and confirm who it is.
update-badge-available = Update
update-badge-moved = Moved
update-badge-vanished = Withdrawn
update-badge-failed = Couldn’t check
update-badge-unchecked = Not checked
update-badge-current = Up to date
update-badge-pinned = Pinned
task-update = “{ $name }” has an update
task-updates = { $count } skills have updates
task-update-moved = “{ $name }” was moved by its publisher
task-update-vanished = “{ $name }” gets no more updates
task-update-see = See what changed

## Updating

update-title = Update “{ $name }”
update-title-several =
    { $count ->
        [0] Update skills
       *[other] Update { $count } skills
    }
update-title-back = Go back to the earlier “{ $name }”
update-title-pin = Pin { $name }
update-title-unpin = Unpin { $name }
update-includes = This updates { $names }.
update-new-finding = New in this version: { $text }
update-keeps-edits = Your own changes are merged in: { $names }.
update-original-unknown = Skillporch does not have the version that you first added, so it can’t tell your edits from old text. Your whole copy is replaced, and kept in the bin.
update-left-for-you = “{ $name }” is left out, because its update needs a decision from you. Open it to see why.
update-changed-meanwhile = “{ $name }” changed while you were looking, so nothing was done. Look at the update again.
update-side-removed = (The file was removed.)
update-side-my-file = (Your file. It is not text, so it can’t be shown.)
update-side-their-file = (The publisher’s file. It is not text, so it can’t be shown.)
update-no-source = Skillporch does not know where “{ $name }” came from, so it has no updates. Add it again from its link.
update-no-earlier = No earlier version of “{ $name }” was kept. History and bin may still have it.
update-not-fetched = The new version of “{ $name }” has not been downloaded. Check for updates again.
update-too-large = This skill has grown above the size that can be merged. Move your own large files out of its folder, then try again.
update-leads-out = { $file } in “{ $name }” lies behind a shortcut that leads out of the skill, so it was not updated. Replace the shortcut with a real folder, then try again.
update-needs-keep = You and the publisher changed the same lines in { $names }. Choose side by side in the window, or add --keep mine or --keep theirs.
update-needs-naming = { $text } To follow it there, give its path to “skillporch update”.
