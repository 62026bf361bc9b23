"""The tables of `saurida pull`, which hold the same fish several times over.

table      knows one by its columns, however it was saved again, and leaves out the rows of pools
samples    what each one holds
overlap    which of several tables' samples to read, so that each fish counts once
"""
