"""What differs where the page runs these screens. It has a clock, and its own way ashore."""

today = ""  # YYYYMMDD, if a clock knows it
copied = "Pulled"  # of a sample that has a copy elsewhere
how_to_copy = "run saurida pull"
