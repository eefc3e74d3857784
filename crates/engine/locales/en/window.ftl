# The window's ids start with `ui-`.

## Everywhere

ui-close = Close
ui-details = Details
ui-just-now = just now
ui-loading = Loading…
ui-failed = This could not be shown
ui-try-again = Try again
ui-unexpected = Something went wrong inside Skillporch. Try again, and restart it if this keeps happening.
ui-show-more = Show more ({ $count } left)
ui-show-folder = Show folder
# Tells screen readers which of several like buttons this is.
ui-action-on = { $action }: { $name }
ui-skill-count =
    { $count ->
        [one] 1 skill
       *[other] { $count } skills
    }

## The side bar

ui-side-bar = Main
ui-todo = To do
ui-skills = Skills
ui-assistants = Assistants
ui-settings = Settings

## Projects

ui-projects = Projects
ui-project = Project
ui-in-project = In: { $name }
ui-no-project = No project
ui-add-project = Add a project
ui-project-meaning = A project is a folder where you work with an assistant. It can have skills of its own.
ui-choose-folder = Choose a folder…
ui-or-drop = or drop one on this window
ui-pick-project = Choose a project’s folder
ui-drop-project = Drop a project’s folder, or a skill to add
ui-suggested-projects = Folders your assistants have worked in
ui-add = Add
ui-add-named = Add { $name }

## To do

ui-todo-lead =
    { $count ->
        [one] One thing needs a look.
       *[other] { $count } things need a look.
    }
ui-todo-empty = Nothing needs you
ui-todo-empty-text = When a skill is broken, or anything else calls for a decision, it shows up here.

## Assistants

ui-assistants-lead = The assistants on this computer, and how each one finds its skills.
ui-no-assistants = No assistant was found
ui-no-assistants-text = Install one and start it once. It will show up here by itself.
ui-skills-in-use =
    { $count ->
        [0] No skills in use
        [one] 1 skill in use
       *[other] { $count } skills in use
    }
ui-fullness = Its list of skills
ui-no-limit = No limit is known for this assistant.
ui-same-name = When two skills share a name
ui-folders-read = Folders it reads ({ $count })
ui-folder-absent = Not there yet
ui-other-assistants =
    { $count ->
        [one] 1 more assistant that Skillporch knows is not on this computer
       *[other] { $count } more assistants that Skillporch knows are not on this computer
    }

## Settings

ui-appearance = Appearance
ui-theme-system = Same as this computer
ui-theme-light = Light
ui-theme-dark = Dark
ui-no-projects = No projects yet.
ui-folders = Other folders with skills
ui-folders-hint = Your assistants’ own folders are found for you. Add any other place where you keep skills.
ui-no-folders = No other folders yet.
ui-add-folder = Add a folder
ui-pick-folder = Choose a folder that holds skills
ui-folder-added = Folder added. Its skills are now in your list.
ui-forget = Take off the list
ui-forgotten = { $name } is off the list. Its files are still where they were.
ui-version = Skillporch { $version }
ui-privacy = Skillporch collects nothing about you, and uses the internet only when you ask it to.
ui-profiles = Is your assistant missing?
ui-profiles-text = A small profile file tells Skillporch where an assistant keeps its skills. Put it in this folder:
