## One skill

sent-unknown = What { $assistant } sends to its AI isn’t known.
sent-no-descriptions = { $assistant } leaves descriptions out, so its AI chooses by name alone.
sent-opens-file = { $assistant } has its AI open the file itself, so it reads all of it.
sent-runs-commands = { $assistant } first runs each command written as !`…`, and puts what it prints in its place.
sent-samples-files = { $assistant } lists only some of the files, and may pick others than these.

## The whole list

catalog-unknown = How { $assistant } lists its skills isn’t known.
catalog-order-unknown = Which skills lose their description can’t be told in advance: { $assistant } favours those you used lately. What you see here is for someone who has used none.
catalog-usual-model = The limit is that of the AI model { $assistant } normally uses. Another model may have less room.
catalog-own-counted = The skills built into { $assistant } count towards the limit, but aren’t shown here.
catalog-own-not-shown = The skills built into { $assistant } aren’t shown here.
catalog-advice =
    { $count ->
        [one] Switch off the largest skill and the rest will fit.
       *[other] Switch off the { $count } largest, or more of the smaller ones, and the rest will fit.
    }
catalog-fits = Everything fits.
catalog-cut = The rest is too long to show here.

## To do

task-full = { $assistant } has no room for all your skills
task-full-in = { $assistant } has no room for all the skills in { $project }
task-full-names =
    { $count ->
        [one] It gets only the name of 1 skill, so it may not know when to use it.
       *[other] It gets only the names of { $count } skills, so it may not know when to use them.
    }
task-full-left-out =
    { $count ->
        [one] It never hears of 1 skill.
       *[other] It never hears of { $count } skills.
    }
task-full-both = It gets only the names of { $names } skills, and never hears of { $count } more.
task-make-room = Make room

## The command line

cli-catalog-size = Skills: { $count }. Tokens: { $tokens }.
cli-catalog-about = about { $tokens }
cli-catalog-budget = Characters: { $wanted } wanted, { $limit } allowed.
cli-catalog-costliest = The largest entries, in characters:
cli-sent-entry = In every conversation (tokens: { $tokens }):
cli-sent-activation = When it is used (tokens: { $tokens }):
