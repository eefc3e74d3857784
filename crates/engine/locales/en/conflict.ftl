task-conflict = { $count } skills are called “{ $name }”
task-conflict-text = They differ, so your assistants may not use the one that you expect.
task-identical = There are { $count } copies of “{ $name }”
task-identical-text = They are the same for now. With just one, they can’t drift apart.
task-in-project = In { $project }. { $text }
task-compare = Compare
task-tidy = Tidy up
badge-versions = { $count } versions
badge-copies = { $count } copies
conflict-none = No assistant has another skill called “{ $name }”, so there is nothing to settle. If the other one is in a project, choose that project.

copy-project = Project version
copy-user = Personal version
copy-custom = Added folder’s version
copy-plugin = Plugin’s version
copy-admin = Organisation’s version
copy-numbered = { $title } { $number }
usage-none = None of them
usage-several =
    { $count ->
        [2] Sees both
       *[other] Sees { $count } of them
    }

title-keep = Use one “{ $name }” ({ $version })
title-tidy = Tidy up the copies of “{ $name }”
title-leave = Leave the versions of “{ $name }” as they are
keep-tidies = The spare copy goes to the bin. Whoever used it gets the one that stays.
keep-bins = To make room, { $other } goes to the bin.
keep-sets-aside = Skillporch sets { $other } aside. It stays in your list, switched off.
keep-others-lose = In your other projects, { $assistants } will no longer have { $other }. To keep it there, choose “Keep both”.
keep-cannot = { $assistant } will still have { $other }, which Skillporch can’t change.
keep-not-for = { $assistant } won’t use this version. { $reason }
cli-no-conflicts = No skills share a name.
cli-identical = identical copies
cli-different = different versions
cli-left = left as it is
