## Plans

trust-title-trust = Trust “{ $project }”
trust-title-allow =
    { $count ->
        [one] Allow 1 skill in “{ $project }”
       *[other] Allow { $count } skills in “{ $project }”
    }
trust-title-some = Allow { $count } of { $of } skills in “{ $project }”
trust-title-refuse =
    { $count ->
        [one] Keep out 1 skill in “{ $project }”
       *[other] Keep out { $count } skills in “{ $project }”
    }
trust-title-block = Block the skills in “{ $project }”
trust-title-hold = Hold back { $skills } in “{ $project }”
trust-title-enforce = Update what is held back in “{ $project }”
trust-title-withdraw = Withdraw your decision about “{ $project }”
trust-title-log-in = Start Skillporch when you log in
trust-title-no-log-in = Stop starting Skillporch when you log in

trust-gaps = { $assistants } can still load { $skills }.
trust-tracked-file = This project came with its own { $file } for { $assistant }, and the setting has to go in there. Git will show that as a change, and an update to the project could remove it.
trust-distrusts-folder = { $assistant } can’t turn off this project’s skill without your own of the same name. It will be told not to trust this folder instead, so it also ignores the project’s settings and won’t run there unattended.
trust-aside-outside = “{ $name }” is only linked from this project. Its files belong elsewhere, so they are not set aside.
trust-withdraw-releases = Your assistants will be able to load the skills that are held back now.
trust-also-allows = “{ $name }” is held back. Going ahead also allows it, so check what it can do.
trust-alarm-stays = The review of “{ $name }” has an alarm, so this change does not allow it. To allow it, review the project.
trust-leaves-project = You have not allowed “{ $name }”. Outside its project nothing holds it back.
trust-needs-folder-trust = { $assistant } loads no skill here until it trusts the whole folder. To grant that too, add --trust-folder.
trust-not-decided = Nothing has been decided about this project yet, so nothing is held back.

## Refusals

trust-changed-meanwhile = A skill here changed while you were deciding. Look at it again, then decide.
trust-no-such-skill = This project has no skill called “{ $name }”. “skillporch trust status” lists them.
trust-alarm = The review raised an alarm about { $names }. Read it with “skillporch review”. To allow it all the same, add --accept-alarm.
trust-held-stays-off = “{ $name }” is held back because you have not allowed it. To use it, review the project and allow it there.

## The prompt

trust-place-outside = Outside this folder, in { $path }
trust-place-plugin = A plugin, which can run commands as soon as an assistant starts
trust-place-command = A command that is called by its name
trust-place-folder = In { $path }
trust-kept-out = Kept out
trust-not-kept-out = Can’t be kept out
trust-loads-none =
    { $of ->
        [one] It can’t load it right now.
       *[other] It can’t load any of them right now.
    }
trust-loads-all =
    { $of ->
        [one] Until you decide, it can load it.
        [2] Until you decide, it can load both.
       *[other] Until you decide, it can load all { $of }.
    }
trust-loads-some = Right now it can load { $count } of the { $of }.
trust-fails-on-change = { $now } A skill that changes can only be kept from it by setting the files aside.
trust-gap-namesake = Its switch would also turn off another skill of the same name.
trust-gap-settings = Its settings can’t be changed, or something overrules them.
trust-gap-no-setting = { $assistant } has no setting for this.
trust-gap-unknown = No setting for this is known for { $assistant }.

## When something is held

trust-held = Held back { $skills } in “{ $project }”
trust-held-changed = Held back until you have looked.
trust-held-refused = That follows from what you decided about this project.
trust-tray-open = Open Skillporch
trust-tray-quit = Quit and stop watching

## To do, the side bar and Settings

task-trust-unreviewed =
    { $count ->
        [one] “{ $project }” came with a skill
       *[other] “{ $project }” came with { $count } skills
    }
task-trust-new =
    { $count ->
        [one] { $skills } is new in “{ $project }”
       *[other] { $skills } are new in “{ $project }”
    }
task-trust-changed =
    { $count ->
        [one] { $skills } has changed in “{ $project }”
       *[other] { $skills } have changed in “{ $project }”
    }
task-trust-mixed = { $skills } are new or have changed in “{ $project }”
task-trust-gap = A skill in “{ $project }” is not being kept out
task-trust-not-held = Nothing is held back until you decide.
task-trust-review = Review
trust-badge-review = Review
trust-badge-blocked = Blocked
trust-summary = Skills allowed: { $count } of { $of }.
trust-summary-blocked = Blocked, with any skills that come later.
trust-summary-missing = The folder is not there.
trust-summary-unlisted = No longer on your list, so changes there are not noticed.

## On the command line

cli-trust-unreviewed = Not reviewed. Nothing is held back until you decide.
cli-trust-trusted = Trusted.
cli-trust-changed = Changed since you decided.
cli-trust-blocked = Blocked.
cli-trust-skill-allowed = allowed
cli-trust-skill-refused = refused
cli-trust-skill-new = not decided
cli-trust-skill-changed = changed
cli-trust-loaded-by = Can be loaded now by: { $agents }
cli-trust-loaded-by-none = No assistant here can load it now.
cli-trust-no-decisions = Nothing has been decided yet.

## On a skill’s page

trust-notice-new = This skill came with the project, and you have not said whether you trust it.
trust-notice-changed = This skill has changed since you allowed it.
trust-notice-held = This skill is new or has changed, so it is held back until you have looked.
trust-notice-refused = You chose not to allow this skill.
trust-notice-gap = { $text } { $gaps }
