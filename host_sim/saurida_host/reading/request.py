"""What to read, and which of the reader's guesses to override. None leaves it to guess."""

import os
from collections.abc import Sequence
from dataclasses import dataclass

from .cells import label


@dataclass(frozen=True)
class FileRequest:
    file: str  # "-" is standard input
    sheet: str | None = None
    encoding: str | None = None
    delimiter: str | None = None  # a key of `text.DELIMITERS`
    decimal: str | None = None  # "point" or "comma"
    header_row: int | None = None  # from 1; 0 for none

    @property
    def name(self) -> str:
        """The file's, as it is shown."""
        return label(os.path.basename(self.file))


@dataclass(frozen=True)
class TableRequest(FileRequest):
    columns: Sequence[str] = ()  # the file's own names or numbers for those wanted


@dataclass(frozen=True)
class SampleRequest(FileRequest):
    """`file` may be a folder, as may each of `more_files`."""

    more_files: Sequence[str] = ()
    shape: str | None = None  # a key of `layout.SHAPES`
    length_column: str | None = None
    upper_column: str | None = None
    count_columns: Sequence[str] = ()
    measured_column: str | None = None
    raise_by: str | None = None  # FACTOR, CATCH/SAMPLE or "none"
    # Each column with the value of its `Role`. The column "none" says that no other has that role.
    roles: Sequence[tuple[str, str]] = ()
    exact: bool = False  # as a saved reading is: a column that is not named has no role
    spellings: Sequence[tuple[str, str]] = ()  # each label with the one to read for it
    drop_outliers: bool = False
    mature: Sequence[str] = ()  # the stages that count as mature
    trip_details: bool = False  # whether each trip's `labels` take its sex, weights and members
    date_order: str | None = None  # one of `dates.ORDERS`
    missing: Sequence[str] = ()  # codes, beside the usual ones
    blanks: str | None = None  # a blank date, trip, gear or species: as "above", or "missing"
    lengths: str | None = None  # "lower" or "midpoints"
    unit: str | None = None  # wanted
    file_unit: str | None = None  # whatever the file says
    width: float | None = None
    origin: float | None = None
    unequal: bool = False
    dates_as_ranges: bool = False
    samples: Sequence[str] = ()
    where: Sequence[str] = ()  # each such as COLUMN=VALUE
    by: Sequence[str] = ()

    @property
    def files(self) -> list[str]:
        return [self.file, *self.more_files]

    def gives(self, role: str) -> bool:
        return any(role == given for _, given in self.roles)
