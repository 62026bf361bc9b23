"""Layout detection: score every reading of a table's first rows. Start at `choose`.

    headers    the rows that could be the header. Under each, a table of
    columns    what each column's values are like, and
    roles      what its name and values make it, before any reading

Three files offer readings of that table, each scored for its evidence (see `scores`):

    wide       the classes are the headings
    fish       rows or cells are single fish                     } each with one of the
    counts     rows are classes, with a `single_count` column    } columns that `lengths`
               or several                                        } offers

    choose     takes the best as a `layout`, or refuses where another comes close
    unit       then finds the unit of its lengths,
    raising    what raises its counts, and
    spare      the columns of the trip, the gear and the maturity stage
"""
