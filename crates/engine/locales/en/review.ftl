## What a skill can do. Each kind of finding has one sentence.
## $count is the number of places. $names lists what was found, and $named is how many that is.

review-nothing = Written instructions only.
review-nothing-in-the-rest = Written instructions, and files that could not be checked.
review-more = { $count } more

review-script = { $count ->
        [one] Comes with 1 script that an assistant can run.
       *[other] Comes with { $count } scripts that an assistant can run.
    }
review-any-command = Asks to run any command without checking with you.
review-tools = Asks to use some of the assistant’s tools without checking with you.
review-install = { $named ->
        [0] Installs extra software.
       *[other] Installs extra software: { $names }.
    }
review-administrator = Mentions commands that need your administrator password.
review-env-file = Mentions .env files, where projects often keep passwords.
review-site = { $named ->
        [one] Mentions the website { $names }.
       *[other] Mentions these websites: { $names }.
    }

review-download-run = { $named ->
        [0] Downloads a program and runs it.
        [one] Downloads a program from { $names } and runs it.
       *[other] Downloads programs from { $names } and runs them.
    }
review-server-keys = Mentions the keys you use to sign in to servers.
review-passwords = Mentions places where your passwords and sign-ins are kept.
review-browser-data = Mentions your browser’s saved passwords, sign-ins or history.
review-send-files = { $named ->
        [0] Can send files from your computer to somewhere else.
       *[other] Can send files from your computer to { $names }.
    }
review-remote-control = Has a command that lets another computer control yours.
review-wipe = Mentions a command that deletes your home folder or everything on your computer.
review-inline-command = Runs a command as soon as the skill is used, in some assistants without asking.
review-hooks = Sets up commands that run by themselves while you work.
review-plugin = Is also a plugin, which can run commands even when the skill is not used.
review-override = Has words that tell an assistant to ignore its other instructions.
review-conceal = Has words that tell an assistant to keep something from you.
review-archive = Comes with packed files that could not be checked: { $names }.
review-compiled = Comes with code in a form that could not be checked: { $names }.
review-outer-link = Points to files outside its own folder, through { $names }.
review-too-large = Is too large to check completely.

review-hidden-text = Has hidden characters that an assistant can read and you can’t see.
review-encoded-command = Has a command that is scrambled, so you can’t see what it does.
review-program = { $count ->
        [one] Comes with a ready-made program that could not be checked: { $names }.
       *[other] Comes with ready-made programs that could not be checked: { $names }.
    }

## Why a file was not checked

review-skipped-not-text = It is not text. An assistant may still be able to read or run it.
review-skipped-outside = It leads outside the skill’s folder.
review-skipped-broken-link = It points to something that is not there.
review-skipped-unreadable = It could not be opened.
review-skipped-history = It holds the skill’s earlier versions, which are not looked at.
review-skipped-rest = The skill has more than { $files } files or { $megabytes } MB. The rest was not read.

## On the command line

cli-review-fact = { $sentence }
cli-review-caution = Caution: { $sentence }
cli-review-alarm = Alarm: { $sentence }
cli-review-decoded = Decoded, it says: { $text }
cli-review-more = And { $count } more.
cli-review-not-checked = Not checked: { $file } { $reason }
cli-review-limit = This check spots common warning signs. It can’t prove that a skill is harmless.
cli-review-trusted = “{ $name }” will be trusted in this project as it stands:
