"""One pass down a table, adding its fish to a tally for each group.

collect    the pass itself
values     a cell as a length, a count or a raising factor
routes     which tally a row's fish go to, by its `fields`, its `calendar` and `where`
tally      the fish of one group, by length
other_rows the rows that hold no fish: notes, gaps, settings, repeated headers and totals
skipped    the record of whatever was left out
"""
