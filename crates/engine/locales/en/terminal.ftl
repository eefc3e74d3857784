# The command line’s ids start with `cli-`.

cli-no-skills = No skills were found.
cli-valid = valid
cli-invalid = not valid
cli-warning = Warning: { $text }
cli-files = Files:
cli-problems = Problems:
cli-tokens = Tokens for { $family }: { $catalog } always, { $body } when used, { $resources } in extra files
cli-estimated = { $family } (estimate)
cli-nothing-to-do = Nothing needs to change.
cli-go-ahead = Go ahead? [y/N]
cli-declined = Nothing was changed. To agree without being asked, add --yes.
cli-done = Done. To take it back: skillporch undo { $id }
cli-no-history = Nothing has been changed yet.
cli-undone = (undone)
cli-bin = The bin holds { $size } kB, in { $path }.
cli-empty-bin = Delete everything in the bin for good? Changes that replaced or removed files can then no longer be undone.
