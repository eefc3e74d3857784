## Add skills

ui-add-skills = Add skills
ui-add-first = Add your first skill
ui-add-lead = Paste a link, drop a folder or zip file here, or search for what you need.
ui-add-box = Link or words to search for
ui-add-placeholder = Paste a link, or type what you need
ui-add-open = Open
ui-add-search = Search
ui-add-asked = A link asked Skillporch to open this. Nothing is downloaded until you choose Open.
ui-add-found =
    { $count ->
        [one] Found 1 skill
       *[other] Found { $count } skills
    }
ui-add-drop = Drop a folder or zip file to see its skills
ui-add-from-computer = From this computer:
ui-add-choose-file = Choose a zip or skill file…
ui-add-pick-folder = Choose the folder to add skills from
ui-add-pick-file = Choose the file to add skills from
ui-add-file-kinds = Skills and archives
ui-add-publishers = Places to start
ui-add-publishers-hint = Well-known publishers. You can read each skill before you add it.
ui-add-look = Look inside
ui-add-hits = Found for “{ $words }”
ui-add-hits-hint = Anyone can publish to this directory. You can read each skill before you add it.
ui-add-no-hits = Nothing was found for “{ $words }”
ui-add-no-hits-text = Try fewer or other words.
ui-add-elsewhere = Kept in other places
ui-add-elsewhere-hint = This source lists these too, but they have to be opened one at a time.
ui-add-cancel = Cancel
ui-add-progress = Progress

## Choosing

ui-add-filter = Filter these skills
ui-add-no-match = None of these skills matches.
ui-add-choose-all = Choose all
ui-add-choose-none = Choose none
ui-add-read = Read
ui-add-added = Added
ui-add-name-in-use = Name in use
ui-add-alarm = Alarm
ui-add-clash = You have a different skill with this name.
ui-add-other-version = You have another version of this skill.
ui-add-will-replace = It will replace the one you have, which goes to the bin.
ui-add-will-keep-both = The one you have will get another name.
ui-add-compare = Compare
ui-add-see-update = See the update
ui-add-tokens = ≈ { $always } tokens always, ≈ { $used } when used
ui-add-more-facts = And { $count } more. Choose Read to see them.
ui-add-checking = Checking what it can do…
ui-add-where = Where
ui-add-everywhere = In every project
ui-add-one-project = In one project…
ui-add-other-project = Another folder…
ui-add-assistants = For which assistants
ui-add-no-assistants = No assistant was found. Skills go in the folder that most of them read.
ui-add-choose-assistant = Choose at least one assistant.
ui-add-list-after = { $assistant }’s skill list after adding
ui-add-note = Nothing is added until you confirm. Nothing in a skill is run.
ui-add-confirm =
    { $count ->
        [0] Add
        [one] Add 1 skill
       *[other] Add { $count } skills
    }
ui-add-back-to-list = Back to the list
ui-add-choose-this = Choose this skill

## A clash

ui-add-clash-title = Two skills are called “{ $name }”
ui-add-clash-text = If you keep both, yours will be called “{ $name }”. If you use the new one, yours goes to the bin. Nothing changes until you choose Add.
ui-add-rival-text = The one you have is in another place and stays as it is. If you add this one too, some assistants will use only one of them.
ui-add-new-one = The new one
ui-add-keep-mine = Keep mine only
ui-add-keep-both = Keep both
ui-add-replace = Use the new one

## An alarm

ui-add-alarm-title = “{ $name }” raises an alarm
ui-add-alarm-text = It has something in it that harmful skills use. Go on only if you know why it is there, and trust whoever made it.
ui-add-alarm-agree = I have read the alarm, and I still want this
ui-add-despite-alarm = Add it despite the alarm
ui-add-leave-out = Leave it out

## Signing in

ui-sign-in-title = Sign in to { $host }
ui-sign-in-rejected = { $host } did not accept that sign-in. Check that the token is whole and has not expired.
ui-sign-in-token = Access token
ui-sign-in-token-hint = It is sent only to { $host }.
ui-sign-in-user = User name, if the site needs one
ui-sign-in = Sign in
ui-host-key-title = Is this really { $host }?
ui-host-key-text = This computer has not met it before. Ask its owner whether this is its fingerprint.
ui-host-key-accept = Yes, it matches
ui-sign-ins = Sign-ins
ui-sign-ins-hint = For private links. You are asked when one is needed.
ui-sign-ins-none = You have not signed in anywhere.
ui-sign-in-forget = Forget
ui-sign-in-forgotten = Your sign-in for { $host } is forgotten.

## Settings

ui-sources = Updates and search
ui-daily = Check for updates every day
ui-daily-hint = Asks the places that your skills came from. Nothing is updated until you agree.
ui-directory = Where to search for skills
ui-directory-hint = The words that you search for on the Add screen are sent to this address.
ui-directory-save = Save
ui-directory-saved = The address is saved.
