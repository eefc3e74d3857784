# Model-translated.

search-failed = 搜索没有成功。请再试一次；如果仍然失败，请重新启动 Skillporch。
cli-search-nothing = 没有匹配的技能。
cli-search-partial = 没有技能包含所有这些词。以下技能包含其中一部分：
cli-search-more = 还有 { $count } 个匹配项。要查看它们，请加上 --limit { $total }。
