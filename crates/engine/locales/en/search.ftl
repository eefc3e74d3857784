search-failed = The search didn’t work. Try again, and if it keeps failing, restart Skillporch.
cli-search-nothing = No skill matches.
cli-search-partial = No skill has all of these words. These have some of them:
cli-search-more = { $count } more match. To see them, add --limit { $total }.
