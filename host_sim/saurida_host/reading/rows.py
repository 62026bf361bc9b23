"""What every kind of file is opened as: tables, each a stream of rows of text."""

from collections.abc import Callable, Iterator
from pathlib import PurePath
from typing import NamedTuple

MAX_BYTES = 250_000_000
_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
MAX_COLUMNS = 5000
Rows = Iterator[tuple[int, list[str]]]  # each with its number, from 1


class Source(NamedTuple):
    """One table of a file. `rows` starts it again from the top."""

    rows: Callable[[], Rows]
    kind: str  # for the account of how the file was read
    delimiter: str | None  # None in a workbook, and "" in text of one column
    name: str = ""  # of the sheet, where a file has sheets
    sheets: "tuple[Source, ...]" = ()  # all those of its workbook
    inherited: int = MAX_COLUMNS  # the first of the columns that a form's repeat has from its trip


def is_table_name(path: PurePath) -> bool:
    """Hidden files, and the locks that a spreadsheet leaves, are none."""
    return path.suffix.lower() in _SUFFIXES and path.name[0] not in ".~"
