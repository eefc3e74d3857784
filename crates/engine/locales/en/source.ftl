## What was pasted

source-empty = Paste a link, or type a few words about what you need.
source-not-understood = That is not a link that Skillporch understands. Copy the whole link again from your browser’s address bar.
source-scheme-unknown = Skillporch can’t open that kind of link. Use one that starts with https://, or download the file and drop it here.
source-link-too-short = That link leads to a site or a publisher, not to skills. Open the page of the skill you want, and copy its link.
source-path-climbs = That link has “..” in it, which would lead outside the source. Copy the link again from the skill’s own page.

## Reaching it

source-offline = { $host } could not be reached. Check your internet connection and the spelling of the link, then try again.
source-timed-out = { $host } took too long to answer. Try again in a moment.
source-dropped = The connection to { $host } broke before the download finished. Nothing was changed. Try again.
source-busy = { $host } is busy or having trouble. Try again in a few minutes.
source-not-found = Nothing was found at { $source }. Check the link. If it is private, ask its owner to give you access.
source-not-allowed = { $host } does not allow you to read this. Ask its owner for access, or forget your sign-in in Settings and sign in with one that has it.
source-bad-certificate = { $host } could not prove who it is, so nothing was sent or downloaded. If it is your organisation’s server, ask them to install its certificate on this computer.
source-authority-unreadable = Your settings for git name { $path } as the certificate to trust, but no certificate could be read there. Ask whoever set up this computer to check it.
source-proxy-failed = The proxy that this computer uses did not let the connection through. Check your network, or ask whoever set it up.
source-bad-redirect = { $host } sent Skillporch on to an address that is not encrypted or leads nowhere. Ask the sender for a direct link.
source-plain-http = { $host } needs a sign-in, but this link is not encrypted, so none was sent. Use a link that starts with https://.
source-ssh-not-allowed = { $host } accepted none of the keys on this computer. Use the link that starts with https:// instead, or add your key to your account there. A key with a passphrase must be unlocked first.
source-host-key-changed = { $host } is not the same computer as before, so nothing was sent or downloaded. Someone may be posing as it. Ask its owner; if they replaced it, remove its line from { $path }.
source-crashed = The download stopped unexpectedly. Nothing was changed. Try again.

## What is there

source-no-skills = There are no skills at { $source }. A skill is a folder with a file called SKILL.md. Ask the sender for the link to that folder.
source-no-such-skill = { $source } has no skill called { $name }. It has { $names }. Choose one of those, or check the link.
source-no-such-version = { $source } has no version called { $name }. It may have been removed. Ask the sender for a new link.
source-heading-ignored = The link ends in “#{ $name }”, which is not one of its versions, so the newest is shown.
source-damaged = The download is damaged or could not be saved. Check that your drive has space and try again, or ask the sender for a new copy.
source-newer-format = This source uses a format that Skillporch does not know yet. Update Skillporch, or ask the sender for a zip file.
source-not-an-archive = { $name } is not really a zip file. It may be a sign-in page or an unfinished download. Download it in your browser, then drop it here.
source-archive-unsupported = This zip file has a password, or is packed in a way that Skillporch can’t read. Unpack it yourself, then drop the folder here.
source-entry-leads-out = This download tries to put a file outside its own folder, so it was refused. Tell whoever sent it.
source-digest-wrong = { $name } is not the file that its publisher listed, so it was refused. Try again later, or tell the publisher.
source-index-entry-bad = The site does not say where its files are or how to check them. Tell the publisher.
source-main-file-unusable = Its SKILL.md is not an ordinary file inside the source. Tell the publisher.
source-file-changed = { $path } changed while it was being read. Add it again.
source-name-unusable = The file { $name } can’t be saved on this computer: its name is too long, or differs from another only in capitals. Ask the publisher to rename it.

## Limits

source-download-too-large = This is larger than { $limit } GB, the limit for one download. Ask the sender for the skill by itself.
source-file-too-large = { $name } is larger than { $limit } MB, the limit for such a file. Ask the publisher for a smaller one.
source-skill-too-large = This skill is above the limit of { $size } MB or { $files } files. Ask the publisher for a smaller one.
source-too-many = This holds more than { $files } files or { $folders } folders, the limit for one source. Choose the skill’s own folder instead.
source-path-too-long = A file in this source has a name and folders longer than { $limit } characters, which is the limit. Ask the sender for the skill by itself.

## Notices

source-some-names =
    { $more ->
        [0] { $names }
       *[other] { $names } (and { $more } more)
    }
source-part-failed = { $name } was left out. { $reason }
source-part-missing = { $name } was left out, because it is kept somewhere that Skillporch does not fetch from.
source-part-private = { $name } was left out, because it is kept on { $host }, which needs you to sign in. Paste a link from there first.
source-links-refused =
    { $count ->
        [one] { $names } is left out: it points outside the source, or to nothing that can be copied.
       *[other] { $names } are left out: they point outside the source, or to nothing that can be copied.
    }
source-files-missing = { $names } could not be copied, so the skill may not work fully. Ask the publisher for a zip file of it.
source-placeholders =
    { $count ->
        [one] { $names } is only a placeholder for a large file
       *[other] { $names } are only placeholders for large files
    } kept elsewhere (Git LFS), so the skill may not work fully. Ask the publisher for a zip file of it.

## Signing in

sign-in-kept-in-keyring = Your sign-in is kept in this computer’s password store.
sign-in-kept-in-memory = This computer has no password store that Skillporch can use, so your sign-in lasts only until you close Skillporch.
sign-in-unusable = That does not look like an access token. Copy it again, on one line.
sign-in-not-forgotten = Your sign-in for { $host } could not be removed. Unlock this computer’s password store, then try again.
sign-in-steps-github =
    This link is private, or mistyped. To open it you need an access token from { $host }:
    1. In your browser, open { $host }/settings/personal-access-tokens/new and sign in.
    2. Choose the owner of the skills, select the skills under “Repository access”, and set “Contents” to “Read-only”.
    3. Choose “Generate token”, copy it, and paste it here.
sign-in-steps-gitlab =
    This link is private, or mistyped. To open it you need an access token from { $host }:
    1. In your browser, open { $host }/-/user_settings/personal_access_tokens and sign in.
    2. Add a new token, and tick “read_repository”.
    3. Create the token, copy it, and paste it here.
sign-in-steps-bitbucket =
    This link is private, or mistyped. To open it you need an access token from Bitbucket:
    1. In your browser, open id.atlassian.com/manage-profile/security/api-tokens and sign in.
    2. Create an API token with scopes, choose Bitbucket, and tick “read:repository:bitbucket”.
    3. Copy the token, and paste it here.
sign-in-steps-azure =
    This link is private, or mistyped. To open it you need an access token from { $host }:
    1. Open the link in your browser and sign in. Under “User settings”, choose “Personal access tokens”.
    2. Choose “New Token”, and under “Code” tick “Read”.
    3. Create the token, copy it, and paste it here.
sign-in-steps-gitea =
    This link is private, or mistyped. To open it you need an access token from { $host }:
    1. In your browser, open { $host }/user/settings/applications and sign in.
    2. Name a new token, and set “repository” to “Read”.
    3. Generate the token, copy it, and paste it here.
sign-in-steps-other =
    This link is private, or mistyped. To open it you need a sign-in for { $host }:
    1. Open { $host } in your browser and sign in.
    2. In your account’s settings, look for “Access tokens” and make one that can read. If there is no such page, ask whoever sent you the link.
    3. Paste the token here, with your user name if the site needs one.

## Finding skills

directory-bad-address = The address of the skills directory is not a web address. Correct it in Settings.
directory-unusable = { $host } did not answer with a list of skills. Try again later, or check its address in Settings.
publisher-anthropic-skills = Documents, slides, spreadsheets and design, from Anthropic
publisher-anthropic-work = Sales, marketing, finance, legal and other office work, from Anthropic
publisher-openai = Skills made for Codex, from OpenAI
publisher-superpowers = Planning, testing and fixing software, step by step
