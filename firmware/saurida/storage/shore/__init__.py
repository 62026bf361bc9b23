"""What goes between a store and the shore: for `saurida pull`, the page, and a board's card.

It holds one sample at a time, and its long work yields between slices, with the share that is done.

tables        a store as CSV files
backup        a store as a raw copy, with checksums
folder        a pulled folder, which gathers those two all cruise
restore       a backup into a store
species       a species list into a store; species_file, from a file that is too long to hold
changes       what those two would write, and the writing of it
"""

ON_CARD = "saurida"  # the name of the pulled folder on a memory card
