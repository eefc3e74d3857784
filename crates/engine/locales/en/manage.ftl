## What a change is called

subject-one = “{ $name }”
subject-several = { $count } skills
title-for = { $title } for { $assistants }
title-in = { $title } in { $project }
title-off = Switch { $skills } off
title-on = Switch { $skills } on
title-set-aside = Set { $skills } aside
title-share = Make { $skills } available
title-remove = Remove { $skills }
title-rename = Rename { $skills } to “{ $name }”
title-copy-to-project = Copy { $skills } to { $project }
title-move-to-project = Move { $skills } to { $project }
title-copy-to-personal = Copy { $skills } to your own skills
title-move-to-personal = Move { $skills } to your own skills

## What cannot be changed

read-only-plugin = “{ $name }” belongs to a plugin, which would put back whatever was changed. Make a copy of your own, or manage the plugin in its assistant.
read-only-admin = “{ $name }” is set by your organisation, so it can’t be changed here. Make a copy of your own, or ask whoever looks after this computer.
manage-shows-in-git = This changes files that the project shares with other people, so git will show a change.

## Off and on

off-no-switch = { $assistant } has no off switch that holds.
off-no-switch-here = { $assistant } can’t switch this skill off in just one project.
off-sets-aside = { $why } The skill can be set aside instead.
off-could-set-aside = { $why } It still loads the skill, unless you set that aside.
off-read-only = { $assistant } has no switch for “{ $name }” alone. It came with a plugin or from your organisation, and can only be switched off there.
off-by-name-still-runs = { $assistant } will no longer pick it, but asking for it by name still runs it. Setting it aside stops that too.
off-name-everywhere = { $assistant } can only switch skills off by name, so any skill called “{ $name }” goes off, in every project.
off-catches-namesake = { $assistant } switches skills off by name, so { $other } goes off too.
aside-all = No assistant loads a skill that is set aside. It stays in your list, and you can bring it back.
aside-all-projects = No assistant loads a skill that is set aside, in any project. It stays in your list, and you can bring it back.
on-for-all = “{ $name }” was set aside, so it comes back for every assistant that reads its folder.
on-everywhere = { $assistant } can’t switch it on for just one project, so it goes on in all of them.
on-stays-off = It stays off for { $assistant }, and can only be switched on there. { $reason }

## Sharing, moving and renaming

share-no-folder = “{ $name }” has no folder of its own, so it can’t be shared or moved. Give it one first.
share-nowhere = { $assistant } reads no folder where “{ $name }” could go.
share-occupied = { $assistant } already has something else in the place where “{ $name }” would go. Rename one of the two first.
transfer-no-project = Choose the project that it should go to.
transfer-already = “{ $name }” is there already.
transfer-occupied = A skill called “{ $name }” is there already. Rename one of the two first.
transfer-leaves-others = Your other projects will no longer have it.
transfer-reaches-all = Your assistants will have it in every project.
rename-invalid = “{ $name }” can’t be a skill’s name. Use up to 64 small letters and digits, with single hyphens between words.
rename-taken = Another skill is already called “{ $name }”. Choose a different name.
rename-outside = Its files are kept in { $path }. That folder is renamed too.

## Removing

remove-only-links = Only the shortcuts to it are removed. The skill itself stays in { $path }.
remove-inner =
    { $count ->
        [one] “{ $name }” has another skill inside it, which goes to the bin too.
       *[other] “{ $name }” has { $count } other skills inside it, which go to the bin too.
    }
remove-switched-off = “{ $name }” is switched off instead, because its files are also used by { $others }.
remove-shared = { $assistant } has no off switch, and reads the same folder as { $others }. Remove the skill for all of them, or leave it.
