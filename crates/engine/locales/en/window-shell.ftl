## Opening other programs

ui-open-not-web = Skillporch opens only web and email links, and this is neither.
ui-open-web-failed = The link could not be opened. Check that this computer has a web browser.
ui-open-no-folder = This folder is not there. Check that it was not moved, and that its drive is connected.
ui-open-folder-failed = The folder could not be opened. You can reach it yourself with the path in Details.
