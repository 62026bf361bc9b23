"""A species' values by its name, from FishBase's and SeaLifeBase's tables. See docs/values.md.

install     the tables, from a folder or by download, into the user's own `folder`
tables      those files as species, each with its studies
names       a typed name to a species
estimate    a species' values and their errors, from its studies or its relatives'
built_in    what is known by name with no tables
"""
