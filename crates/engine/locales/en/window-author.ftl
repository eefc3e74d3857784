## Fix it

ui-fix = Fix it
ui-fix-lead = Only what is at fault changes, and you can undo it.
ui-fix-fixed = What this fixes
ui-fix-left = What needs you
ui-fix-before = Before
ui-fix-after = After
ui-fix-no-repair = There is more than one way to put this right, so the choice is yours.
ui-fix-nothing = Nothing is wrong with this skill’s file.

## Writing

ui-new-skill = New skill
ui-edit = Edit
ui-edit-named = Edit “{ $name }”
ui-write-name = What is it called?
ui-write-name-example = For example: Weekly report
ui-write-name-hint = A few words will do.
ui-write-listed-as = Assistants will know it as “{ $name }”.
ui-write-description = When should an assistant use it?
ui-write-description-example = For example: Use when I ask for a summary of my week.
ui-write-description-hint = An assistant goes by this alone when it picks a skill.
ui-write-body = What should it do?
ui-write-body-example = Explain it as you would to a new colleague.
ui-write-body-hint = Start a line with # for a heading or - for a list. Put **stars** around what matters.
ui-write-file = The whole file
ui-write-file-hint = The header is the part between the two lines of dashes.
ui-write-whole = Edit the whole file
ui-write-parts = Back to the three questions
ui-write-mixed-up = The header is too mixed up to be split into questions. Tidy the lines at the top first.
ui-write-where = Where it is used
ui-write-everywhere = Yours, in every project
ui-write-in-project = Only in { $name }
ui-write-preview = Preview
ui-write-preview-empty = The instructions show here as you write.
ui-write-tokens = About { $catalog } tokens always and { $body } when used, estimated for Claude
ui-write-kept = Not saved yet. Your text is kept if you leave or close the app.
ui-write-outdated = This skill was changed somewhere else since you began. When you save, those changes are joined with yours, and you are asked first.
ui-write-gone = This skill was moved or removed since you began. Your text is still here, and can become a new skill.
ui-write-save = Save
ui-write-create = Create skill
ui-write-discard = Discard changes
ui-write-discarded = Your changes were discarded.

## Export

ui-export = Export for claude.ai…
ui-export-title = Export “{ $name }”
ui-export-lead = Saves a copy that you can upload to Claude’s website or send to a colleague. Your skill stays as it is.
ui-export-steps = To use it on claude.ai
ui-export-step-save = Save the file, and don’t unzip it.
ui-export-step-open = On claude.ai, open Skills in the settings.
ui-export-step-upload = Choose to upload a skill, and pick the file.
ui-export-changes = What is different in the copy
ui-export-warnings = Good to know
ui-export-refusals = Claude would refuse this skill
ui-export-save = Save the file…
ui-export-pick = Save the exported skill
ui-export-saved = Saved as { $path }
ui-export-done = Done
