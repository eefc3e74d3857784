## The first start

ui-welcome = Welcome to Skillporch
ui-welcome-text = A skill is a set of written instructions that teaches your AI assistant one job, such as writing meeting notes your way. Your assistant picks it up by itself whenever that job comes along.
ui-welcome-folder = Add a folder of skills

## The list

ui-search = Search skills
ui-clear = Clear
ui-assistant = Assistant
ui-all-assistants = All assistants
ui-scope-heading = { $scope } · { $count }
ui-scope-project = This project only
ui-scope-user = Yours, in every project
ui-scope-custom = In folders you added
ui-scope-plugin = From a plugin
ui-scope-admin = Set by your organisation
ui-no-description = No description
ui-no-match = No skill matches
ui-no-match-text = Nothing here mentions “{ $typed }”.
ui-no-skills-here = No skills here yet
ui-show-all = Show all skills
ui-selected = { $count } skills selected
ui-clear-selection = Clear selection
ui-back-to-skills = All skills

## A skill’s page

ui-more-actions = More actions
ui-copy-names =
    { $count ->
        [one] Copy its name
       *[other] Copy their names
    }
ui-copied = Copied.
ui-whole-description = Whole description
ui-minor-problems =
    { $count ->
        [one] 1 small thing could be better
       *[other] { $count } small things could be better
    }
ui-standings = What each assistant does with it
ui-nobody-uses = No assistant was found on this computer, so nothing uses this skill yet.
ui-other-version = Other version
ui-about-skill = About this skill
ui-instructions = Instructions
ui-no-instructions = This skill has no instructions.
ui-location = Location

## Files

ui-files = Files ({ $count })
ui-all-files = All files
ui-file-runs = Can be run
ui-file-plain = Show as plain text
ui-file-formatted = Show formatted
ui-picture = The picture { $name }
