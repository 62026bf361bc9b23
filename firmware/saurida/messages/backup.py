"""What pulling and restoring find."""

SENTENCES = {
    "list_damaged": "the backup's list of checksums is damaged",
    "file_lost": "the backup has lost %(path)s",
    "file_cut": "the backup's %(path)s is cut short: %(size)d of %(was)d bytes",
    "file_changed": "the backup's %(path)s has changed since it was made",
    "not_a_backup": "this is not a backup: it has no folder named samples",
    "cut_short": "sample %(number)d is cut short: at least %(records)d record(s) are gone",
    "empty_journal": "sample %(number)d has an empty journal: a bad copy lost its newest entries,"
    " unless the power went or the flash filled as one was keyed",
    "damaged": "sample %(number)d has %(records)d damaged record(s); all the others were read",
    "salvaged": "sample %(number)d has lost its details: its %(fish)d lengths were salvaged, in"
    " classes of 1. Give the details again",
    "source_damaged": "sample %(number)d has lost the record of what was pooled, and how many"
    " measured",
    "log_lost": "sample %(number)d has left traces but no log: it is lost, unless it was being"
    " deleted",
    "stock_damaged": "a value of species %(species)d is damaged: check its values",
    "other_values": "species %(species)d has other values in the store, which are kept",
    "changed_after_pool": "sample %(number)d has changed since pool %(pool)d copied it, and that"
    " pool counts in its place: fish added since are counted, but corrections are not",
    "pools_overlap": "pool %(pool)d shares sample %(number)d with another, so what only it holds"
    " is left out",
    "unmarked_pool": "sample %(number)d is the sum of %(members)s: taken as their pool",
    "forked": "sample %(theirs)d was added to both in the backup and in the store, where it is"
    " sample %(ours)d, and the two cannot be merged: restore into an empty store to compare them",
    "in_a_table": "sample %(theirs)d has fish that are in sample %(ours)d of the store, as one of"
    " the two was loaded from a pool's table",
    "misread": "what was written did not read back the same: use another card or disk",
    "changed_meanwhile": "the backup changed, or could not be read, as it was being restored",
    "left_out": "the tables leave out %(backup)s: %(cause)s",
    "not_merged": "the tables leave out some of %(backup)s, and count no fish twice: %(causes)s."
    " To go on without it, move that backup out of the folder",
    "board_full": "the board has %(free)d KB free, and this needs %(needed)d KB: pull its samples,"
    " then clear them on the handheld",
    "restored": "%(added)d sample(s) added, %(updated)d brought up to date, %(present)d already"
    " there.",
    "renumbered": "Under new numbers: %(numbers)s.",
}
