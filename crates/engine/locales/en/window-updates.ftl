## The list

ui-updates = Updates
ui-updates-never = Skillporch asks for newer versions only when you tell it to.
ui-updates-checked = Last checked: { $when }.
ui-updates-check = Check for updates
ui-updates-done = Checked for updates.
ui-updates-all = Update all
ui-updates-empty = No skill has a known source
ui-updates-empty-text = Skills that you add from a link show up here, with any newer version.
ui-updates-in-project = In { $name }
ui-updates-more = More for { $name }
ui-update-see = See what changed
ui-update-pin = Pin this version
ui-update-unpin = Unpin
ui-update-go-back = Go back to the earlier version

## One update

ui-update-title = Update “{ $name }”
ui-update-back-title = Go back to the earlier “{ $name }”
ui-update-back-note = It will be pinned, so that it stays at that version. You can undo this.
ui-update-current = It is up to date
ui-update-current-text = Its source has nothing newer.
ui-update-all-updates = All updates
ui-update-news = New things it can do
ui-update-overlaps = Where you both made changes
ui-update-overlaps-hint = You and the publisher changed the same lines. Choose what stays in each place.
ui-update-overlap = Place { $number } of { $count }
ui-update-mine = Keep mine
ui-update-theirs = Use the publisher’s
ui-update-both = Keep both, mine first
ui-update-changes = What the publisher changed
ui-update-differences = How the two differ
ui-update-yours = Your copy
ui-update-added-version = The version you started from
ui-update-new-version = The new version
ui-update-earlier-version = The earlier version
ui-update-undecided =
    { $count ->
        [one] One place still needs your choice.
       *[other] { $count } places still need your choice.
    }
ui-update-not-now = Not now
ui-update-confirm = Update
ui-update-back-confirm = Go back
