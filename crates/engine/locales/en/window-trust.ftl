## The prompt

ui-trust-title = Do you trust the skills in “{ $name }”?
ui-trust-lead =
    { $count ->
        [one] This folder has 1 skill. It tells your assistants what to do, with your files and your accounts. Allow it only if you trust whoever made the folder.
       *[other] This folder has { $count } skills. They tell your assistants what to do, with your files and your accounts. Allow them only if you trust whoever made the folder.
    }
ui-trust-one-changed = “{ $skill }” has changed in “{ $name }”
ui-trust-one-new = “{ $skill }” is new in “{ $name }”
ui-trust-changed = { $count } skills in “{ $name }” are new or have changed
ui-trust-lead-held =
    { $count ->
        [one] It is held back until you decide. Allow it only if you expected this.
       *[other] They are held back until you decide. Allow them only if you expected this.
    }
ui-trust-lead-not-held =
    { $count ->
        [one] It is not held back in the meantime. Allow it only if you expected this.
       *[other] They are not held back in the meantime. Allow them only if you expected this.
    }
ui-trust-all = Show all { $count } skills
ui-trust-only-changes = Show only what changed
ui-trust-allow-named = Allow { $name }
ui-trust-is-changed = Changed
ui-trust-look = Look closely
ui-trust-alarm = Alarm
ui-trust-read = Read
ui-trust-read-named = Read { $name }
ui-trust-file = File
ui-trust-allowed-version = The version you allowed
ui-trust-now = Now
ui-trust-no-copy = No copy of the version you allowed was kept, so the difference can’t be shown. Read the skill again.
ui-trust-changed-behind-link = Its own files are the same. What changed lies outside the skill, behind a link.
ui-trust-forecast =
    { $count ->
        [0] What your assistants can load
        [one] What happens to the skill you don’t allow
       *[other] What happens to the skills you don’t allow
    }
ui-trust-nobody = None of your assistants looks in these folders.
ui-trust-aside-instead = Set the files aside instead
ui-trust-aside = Set the files aside as well
ui-trust-aside-hint = Works for every assistant, by renaming the main file of each skill that is held back. If the folder is kept in git, that shows as a change.
ui-trust-namesakes = Also turn off other skills of the same name
ui-trust-namesakes-hint = Only for the assistants that can’t tell them apart. Your own skill of that name stops working there too.
ui-trust-hold = If a skill here changes or a new one appears, hold it until I’ve looked
ui-trust-hold-hint = Works while Skillporch is running, and each time it starts. Nothing is held while it is closed.
ui-trust-folder = Also tell { $assistant } to trust this whole folder
ui-trust-folder-hint = { $assistant } loads no skill here without that. It then also follows the folder’s own settings and automatic commands, which this check does not cover.
ui-trust-later = Decide later
ui-trust-block = Block all
ui-trust-refuse = Don’t allow
ui-trust-allow =
    { $of ->
        [one] Allow it
       *[other] Allow { $count } of { $of }
    }
ui-trust-empty = “{ $name }” has no skills of its own
ui-trust-empty-text = There is nothing to decide. If one appears, To do will say so.
ui-trust-to-skills = Go to Skills
ui-trust-open = Review the project
ui-trust-look-now = Look

## Settings

ui-trust-decisions = Your decisions about projects
ui-trust-no-decisions = When you allow or block a project’s skills, it is listed here.
ui-trust-change = Change
ui-trust-withdraw = Withdraw
ui-watching = Watching for changes
ui-watching-limit = A skill that changes is only held back while Skillporch is running. Nothing is held while it is closed.
ui-watching-tray = Keep watching when I close the window
ui-watching-tray-hint = Skillporch stays as a small icon near the clock, and tells you when it holds a skill back.
ui-watching-log-in = Start watching when I log in
ui-watching-log-in-hint = It starts as that icon, without opening a window.
