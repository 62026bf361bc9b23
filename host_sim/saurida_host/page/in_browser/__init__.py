"""The Python that runs in the page, under MicroPython. The firmware has every rule and formula.

bridge       what the page's scripts may ask for
results      the verdict view, a slice at a time: from figures and growth
figures      the open sample, its F and its verdict, ready to draw
growth       the samples in time, and the curves through them
listing      the samples, for a list
ashore       the files that `saurida pull` writes
restoring    a backup: a preview, and then keeping it
caliper      a length from a measuring board
wire         answers as JSON, for the worker too
"""
