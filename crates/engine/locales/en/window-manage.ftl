## Off and on

ui-on-for = On for { $name }
ui-more-for = More for { $name }
ui-switch-on-all = Switch on for all assistants
ui-switch-off-all = Switch off for all assistants
ui-switch-on-here = Switch on only in { $name }
ui-switch-off-here = Switch off only in { $name }
ui-set-aside = Set aside…
ui-share = Make available
ui-share-all = Make available to all assistants

## Renaming, moving and removing

ui-read-only-plugin = Its plugin would put it back as it was.
ui-read-only-admin = Only your organisation can change it.
ui-remove = Remove
ui-remove-for = Remove for { $name } only
ui-rename = Rename
ui-rename-menu = Rename…
ui-rename-title = Rename “{ $name }”
ui-rename-which = Which one gets a new name?
ui-rename-name = New name
ui-rename-hint = Small letters and digits, with hyphens between words.
ui-transfer-menu = Copy or move…
ui-transfer-copy-menu = Make a copy of your own…
ui-transfer-title =
    { $count ->
        [one] Where should it go?
       *[other] Where should these { $count } skills go?
    }
ui-transfer-no-projects = You have no projects yet. Add one in the side bar first.
ui-transfer-move = Move
ui-transfer-copy = Copy

## Conflicts

ui-conflicts = Conflicts
ui-conflicts-lead = Skills that share a name, so that an assistant has to pick one.
ui-no-conflicts = No conflicts
ui-no-conflicts-text = When two skills have the same name, you can compare them here and pick one.
ui-compare = Compare
ui-conflict-versions = { $count } different versions
ui-conflict-copies = { $count } copies that are the same
ui-conflict-in = in { $name }
ui-conflict-left = left as it is
ui-conflict-position = Conflict { $number } of { $count }
ui-conflict-title =
    { $count ->
        [2] Two skills are called “{ $name }”
       *[other] { $count } skills are called “{ $name }”
    }
ui-conflict-lead = Each assistant has its own way of choosing between them. Pick the one you want.
ui-conflict-same-title = There are { $count } copies of “{ $name }”
ui-conflict-same-lead = They are the same for now. Pick the one to keep, so that they can’t drift apart.
ui-conflict-pick = The version to use
ui-conflict-against = Compare with
ui-conflict-against-named = Compared with: { $title }
ui-conflict-used-by = Used by { $names }
ui-conflict-unused = No assistant uses it
ui-conflict-changed = Changed { $age }
ui-no-change = No change
ui-conflict-leave = Leave as it is
ui-conflict-both =
    { $count ->
        [2] Keep both, rename one
       *[other] Keep all, rename one
    }
ui-conflict-tidy = Keep just this one
ui-conflict-use = Use: { $title }
ui-conflict-differences = What differs
