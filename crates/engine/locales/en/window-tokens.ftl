ui-tokens-title = Space it takes in memory
ui-tokens-hint = What are tokens?
ui-tokens-meaning = Assistants measure text in tokens, which are words or pieces of words. They can keep only so many in mind at once.
ui-tokens-levels = A skill’s name and description are always in mind. Its instructions are read when it is used, and its extra files only if they are needed.
ui-tokens-family = Model
ui-tokens-claude = Estimated for Claude
ui-tokens-gemini = Estimated for Gemini
ui-tokens-openai = Counted for OpenAI
ui-tokens-always = Always
ui-tokens-used = When used
ui-tokens-files = Extra files
ui-tokens-counting = Counting…
ui-tokens-none = None
ui-tokens-unit =
    { $count ->
        [one] token
       *[other] tokens
    }
ui-tokens-light = light
ui-tokens-heavy = heavy
