## What an assistant does with a skill, in a word

status-in-use = In use
status-sees-both = Sees both
status-misread = Misread
status-name-only = Name only
status-unpredictable = Unpredictable
status-hidden = Hidden
status-left-out = Left out
status-manual = On request
status-off = Off
status-partly-off = Partly off
status-held = Held back
status-rejected = Can’t use it
status-unseen = Doesn’t see it
status-unknown = Not known
status-absent = Not there
badge-needs-fix = Needs a fix
badge-unused = Not in use

## And why

reason-in-use = It uses this skill when the job comes up.
reason-documented = By its maker’s description, it uses this skill. That has not been tested.
reason-wins-over = This version wins over { $other }.
reason-seen-beside = It also has { $other }, and may pick either.
reason-misread = { $assistant } gets the description wrong. { $defect }
reason-lost-description = Its list of skills is full, so it gets the name without the description.
reason-name-only = Its settings give it the name without the description.
reason-random = Each time it starts, it picks this one or { $other } at random.
reason-hidden = It uses { $other } instead.
reason-over-budget = Its list of skills is full, so it never hears of this one.
reason-certain-files = It uses this skill only when it works on certain files.
reason-manual = The skill waits until you ask for it by name.
reason-manual-by-setting = Its settings make the skill wait until you ask for it by name.
reason-undescribed = { $assistant } finds no description in it, so the skill waits until you ask for it by name.
reason-off = Switched off in its settings.
reason-off-in-chat = This project switches it off while you chat. It still loads when another program starts { $assistant }.
reason-denied = It won’t pick this skill by itself, but asking for it by name still runs it.
reason-plugin-off = The plugin that it came with is not switched on.
reason-set-aside = Set aside, so no assistant loads it.
reason-folder-ignored = Its settings tell it to pass over this folder.
reason-only-managed = Your organisation allows only its own skills and plugins.
reason-project-distrusted = { $assistant } has not been told to trust this project.
reason-not-allowed = You have not allowed this project’s skill.
reason-rejected = { $assistant } can’t read this skill. { $defect }
reason-name-refused = { $assistant } does not accept some of the characters in its name.
reason-file-too-large = The file is larger than { $assistant } accepts.
reason-file-is-link = { $assistant } passes over a skill whose file is only a shortcut to another.
reason-no-folder = { $assistant } needs each skill in a folder of its own.
reason-not-in-its-folders = It is not in a folder that { $assistant } reads.
reason-too-deep = It is too many folders down for { $assistant } to find.
reason-inside-skill = { $assistant } does not look for skills inside another skill.
reason-dot-folder = { $assistant } passes over folders whose name starts with a dot.
reason-behind-root-file = “{ $name }” has no folder of its own, and hides the skills beside it from { $assistant }.
reason-below-start = It is added only once { $assistant } works in that part of the project.
reason-rules-unknown = It reads this folder, but whether it accepts this skill is not known.
reason-clash-unknown = It also finds { $other }. Which one it uses is not known.

## The other version, in the middle of a sentence

version-project = the project’s version
version-user = your personal version
version-custom = the version in a folder you added
version-plugin = the version from the plugin “{ $plugin }”
version-built-in = its built-in version
version-admin = your organisation’s version
version-other = another version of the same name

## Where a skill lives

place-project = In { $project }
place-user = Yours, in every project
place-custom = In the folder { $folder }
place-plugin = From the plugin “{ $plugin }”
place-built-in = Comes with an assistant
place-admin = Set by your organisation

## How well an assistant is known

knowledge-measured = Tested
knowledge-measured-text = What is shown here was tried with version { $version }.
knowledge-documented = Not tested
knowledge-documented-text = What is shown here follows its maker’s description, and has not been tried.
knowledge-location = Folders only
knowledge-location-text = Only the folders that it reads are known, not which skills it accepts.
clash-all = It gets all of them, and may pick any.
clash-random = It picks one at random each time it starts.
clash-user-wins = Your personal version wins over the project’s.
clash-project-wins = The project’s version wins over your personal one.
clash-unknown = Not known for this assistant.
fullness-fits = { $percent }% full
fullness-names-only =
    Full: { $count ->
        [one] 1 skill has lost its description
       *[other] { $count } skills have lost their descriptions
    }
fullness-left-out =
    Full: { $count ->
        [one] 1 skill is left out
       *[other] { $count } skills are left out
    }
