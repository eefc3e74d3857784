ui-search-placeholder = Search names and instructions
ui-search-best-first = Best matches first · { $count }
ui-search-some-words = With some of the words · { $count }
ui-search-show-partial = Show near matches
ui-search-in-instructions = In the instructions
ui-search-in-file = In { $name }
ui-search-reading =
    { $count ->
        [one] Still reading 1 skill. More may turn up.
       *[other] Still reading { $count } skills. More may turn up.
    }
