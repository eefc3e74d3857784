## A skill’s tab

ui-sent = As the assistant sees it
ui-sent-standard = Any standard assistant
ui-sent-entry = In every conversation
ui-sent-entry-text = From this alone it decides whether to use the skill.
ui-sent-activation = When it uses the skill
ui-sent-whole-list = See its whole list
ui-sent-tokens =
    { $count ->
        [one] { $amount } token
       *[other] { $amount } tokens
    }

## An assistant’s list

ui-catalog-open = See the list
ui-catalog-title = What { $assistant } is told
ui-catalog-lead = Every conversation starts with this list of your skills. The assistant picks from it.
ui-catalog-listed = Skills in the list
ui-catalog-cost = Cost in every conversation
ui-catalog-room = Room
ui-catalog-characters = { $wanted } characters, with room for { $limit }
ui-catalog-size = { $amount } characters
ui-catalog-views = The list
ui-catalog-costs = Largest first
ui-catalog-text = Word for word
ui-catalog-empty = Its list is empty
ui-catalog-empty-text = It is told of none of your skills here.
ui-catalog-use = Use { $name } in { $assistant }
