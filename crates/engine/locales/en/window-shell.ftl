## Opening other programs

ui-open-not-web = Skillporch opens only web and email links, and this is neither.
ui-open-web-failed = The link could not be opened. Check that this computer has a web browser.
ui-open-no-folder = This folder is not there. Check that it was not moved, and that its drive is connected.
ui-open-folder-failed = The folder could not be opened. You can reach it yourself with the path in Details.

## The menu

ui-menu-file = File
ui-menu-add = Add skills…
ui-menu-project = Add a project…
ui-menu-close = Close window
ui-menu-quit = Quit
ui-menu-edit = Edit
ui-menu-undo-typing = Undo typing
ui-menu-redo-typing = Redo typing
ui-menu-undo = Undo the last change
ui-menu-cut = Cut
ui-menu-copy = Copy
ui-menu-paste = Paste
ui-menu-select-all = Select all
ui-menu-find = Find a skill
ui-menu-view = View
ui-menu-back = Back
ui-menu-look-again = Look for changes
ui-looked-again = Everything is up to date.
ui-menu-larger = Zoom in
ui-menu-smaller = Zoom out
ui-menu-actual-size = Actual size
ui-menu-help = Help
ui-menu-report = Copy details for a bug report…

## Language

ui-language = Language
ui-language-system = This computer’s language
ui-language-translated = This translation was made by an AI model.

## A bug report

ui-report-title = Details for a bug report
ui-report-text = Paste these into your report. They hold no passwords, no names of files and nothing from your skills.
