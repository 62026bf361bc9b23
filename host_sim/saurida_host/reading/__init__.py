"""Read users' files. See docs/files.md.

`groups` is the way in. It takes a `request`, and `files` takes each file down this line:

    paths       the files of folders and of a zip `archive`; pulled/ counts each pulled fish once
    source      a file's tables as `rows` of text: `text` and `encoding`; `workbook`, `xlsx`, `ods`
    forms       a form's repeats and their parents as one table
    sheet       one table, with its first rows in view
    detection/  from those rows, the likeliest reading: its header, shape and columns' roles
    counting/   one pass down the table, into a tally for each group
    pooling/    each tally in one unit and on one grid of classes
    sample      what comes back, with an `account` of how it was read, and the `saved` settings

`cells`, `dates`, `gears`, `stages` and `names` say what one cell or heading means: a new word goes
in `names`. `preview` shows the guesses to a user.
`table` reads the tables that are not of fish by length.
"""

from .groups import read_groups, read_sample
from .pooling.dating import NoDatesError
from .request import SampleRequest, TableRequest
from .sample import Dated, FileTrip, Group, Groups, Sample, Staged
from .table import read_rows, read_table

__all__ = [
    "Dated",
    "FileTrip",
    "Group",
    "Groups",
    "NoDatesError",
    "Sample",
    "SampleRequest",
    "Staged",
    "TableRequest",
    "read_groups",
    "read_rows",
    "read_sample",
    "read_table",
]
