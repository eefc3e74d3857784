## What can be wrong with a skill’s file. “The header” is the part at the top with its name and description.

defect-unreadable = The file can’t be opened.
defect-too-large = The file is larger than 5 MB, the most that Skillporch reads.
defect-wrong-file-name = The file must be called exactly SKILL.md.
defect-loose-file = The file needs a folder of its own, and the name SKILL.md.
defect-byte-order-mark = The file starts with an invisible mark that some editors add.
defect-double-byte-order-mark = The file starts with several invisible marks that editors have added.
defect-utf16 = The file was saved as “Unicode” text instead of the usual UTF-8.
defect-utf16-without-mark = The file was saved as unmarked “Unicode” text instead of the usual UTF-8.
defect-not-utf8 = The file was saved in an older text format instead of UTF-8. It is shown here as Western European text, so other scripts will look wrong.
defect-old-line-endings = The file’s lines end the way very old Macs ended them.
defect-doubled-line-endings = The file’s line endings were doubled when it was copied.
defect-no-header = The file has no header with a name and a description at the top.
defect-header-too-large = The header is above the limit of 256 kB or 32 levels.
defect-text-before-header = Something stands above the header, which must come first.
defect-odd-opening = The header must start with a line of exactly three dashes.
defect-indented-opening = There is a space before the dashes that start the header.
defect-labelled-opening = There is a word after the dashes that start the header.
defect-odd-space-after-mark = There is an invisible character after the dashes around the header.
defect-unclosed-header = The header must end with a line of exactly three dashes.
defect-indented-closing = There is a space before the dashes that end the header.
defect-long-closing = The line that ends the header has more than three dashes.
defect-broken-header = The header is too mixed up to be read.
defect-text-in-header = Some of the instructions stand inside the header.
defect-broken-value = Some text in the header needs quotation marks around it.
defect-quotes = The quotation marks in the header don’t pair up.
defect-key-spacing = A line in the header has a missing, extra or unusual space.
defect-tab-indent = A line in the header is indented with a tab instead of spaces.
defect-colon-in-value = Some text in the header has a colon in it, so it needs quotation marks.
defect-colon-in-wrapped-value = Some text in the header has a colon in it or at its end, so it needs quotation marks.
defect-colon-in-nested-value = One of the header’s details has a colon in it, so it needs quotation marks.
defect-leading-bracket = Some text in the header starts with a bracket or a similar sign, so it needs quotation marks.
defect-leading-symbol = Some text in the header starts with a symbol, so it needs quotation marks.
defect-leading-tag = The description starts with an exclamation mark, so it needs quotation marks.
defect-control-character = The header holds an invisible control character.
defect-repeated-field = The header gives the name or the description twice.
defect-repeated-other-field = The header gives one of its details twice.
defect-capitalised-name = The word “name” in the header must be in small letters.
defect-capitalised-description = The word “description” in the header must be in small letters.
defect-hash-cuts-value = Assistants stop reading at a # in the header, so that text needs quotation marks.
defect-dashes-in-value = Three dashes inside the header make some assistants stop reading it there.
defect-no-name = The header gives no name.
defect-name-without-value = Nothing follows “name” in the header.
defect-empty-name = The name is empty.
defect-name-is-list = The name is in brackets, so it needs quotation marks.
defect-name-not-text = The name looks like a number or a yes-or-no value, so it needs quotation marks.
defect-no-description = It has no description, which is how an assistant knows when to use it.
defect-description-without-value = Nothing follows “description” in the header, so an assistant can’t know when to use it.
defect-empty-description = The description is empty, so an assistant can’t know when to use it.
defect-description-is-list = The description reads as a list, so it needs quotation marks.
defect-description-is-map = The description reads as a table, so it needs quotation marks.
defect-description-is-date = The description reads as a date, so it needs quotation marks.
defect-description-not-text = The description looks like a number or a yes-or-no value, so it needs quotation marks.
defect-hint-not-text = The “argument-hint” in the header needs quotation marks.
defect-metadata-not-map = The “metadata” in the header must be a list of names with values.
defect-tools-not-list = The “allowed-tools” in the header must name some tools.
defect-invocable-not-boolean = The “user-invocable” in the header must be true or false.
defect-ambiguous-value = Something in the header may be read differently from how it is written.
defect-odd-spaces = The name or description holds a non-breaking space.
defect-invalid-name = The name should have only small letters, digits and single hyphens.
defect-name-too-long = The name is longer than 64 characters.
defect-name-differs-from-folder = The name is not the same as its folder’s, so assistants may call it different things.
defect-description-too-long = The description is longer than 1,024 characters.

header-not-editable = The “{ $key }” can’t be changed, because the header is too mixed up. Open SKILL.md in a text editor and tidy the lines at its top.
body-not-editable = The instructions can’t be told apart from the header. Choose “Edit the whole file” and tidy the lines at its top.

## Advice

advice-missing-file = The instructions mention { $name }, which is not among the skill’s files.
advice-long-body = The instructions are longer than advised (500 lines or 5,000 tokens), so they take a lot of the assistant’s memory.
advice-cut-short = This skill is above the limit of 500 MB or 20,000 files, so only part of it is shown.

## Strict rules

rule-not-text = “{ $key }” must be one piece of text.
rule-compatibility = “compatibility” must be text of 1 to 500 characters.
rule-metadata = Every value under “metadata” must be text. Put quotation marks around it.
rule-unknown-field = “{ $key }” is not part of the specification. Move it under “metadata”.
rule-xml-tag = Claude refuses a tag in angle brackets in the { $key }.
rule-reserved-word = Claude refuses a name with “{ $word }” in it.
