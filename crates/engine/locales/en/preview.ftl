## Labels on what an assistant reads but a formatted page would not show

preview-comment = Hidden note
preview-html = Web page code
preview-link-title = Link tip
preview-definition = Link definition
preview-code-info = Note on this code
preview-image-text = Picture text
preview-extra-cells = Outside the table
preview-invisible = Invisible characters
preview-as-typed = Too much to format, so shown as typed
preview-hidden-text = Hidden text

## Pictures, links and tasks

preview-remote-image = Picture from the web, not loaded
preview-missing-link = Not part of this skill
preview-task-done = Done
preview-task-open = Not done
