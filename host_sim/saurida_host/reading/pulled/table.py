"""Know a pulled table by its columns, and read only the rows that count."""

import re
from collections.abc import Collection
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from .. import cells
from ..request import SampleRequest
from ..rows import Rows, Source

_KINDS = {  # the columns that no other table would have together
    "cruise": {"lower", "catch", "counted"},
    "sample": {"sample", "lower", "upper", "catch", "measured", "catch_kg"},
    "fish": {"sample", "length", "recounted"},
}
_TITLE_ROWS = 60


class PulledTable(NamedTuple):
    kind: str  # a key of `_KINDS`
    header_row: int
    columns: dict[str, int]  # by the names that they were written with

    def cell(self, row: list[str], name: str) -> str:
        j = self.columns.get(name, len(row))
        return cells.clean(row[j]) if j < len(row) else ""

    def is_counted(self, row: list[str]) -> bool:
        """The other rows are the same fish again, in or out of a pool."""
        return self.cell(row, "counted") not in ("no", "false")


def find(source: Source) -> PulledTable | None:
    for number, row in islice(source.rows(), _TITLE_ROWS):
        names = [re.sub(r"\W+", "_", cells.clean(cell)).strip("_") for cell in row]
        for kind, wanted in _KINDS.items():
            if wanted.issubset(names):
                return PulledTable(kind, number, {name: names.index(name) for name in names})
    return None


def with_flags(request: SampleRequest, table: PulledTable) -> SampleRequest:
    """The flags that such a table needs. Its `catch` is raised already."""
    request = replace(request, blanks="missing")
    if not (request.shape or request.length_column or request.count_columns):
        number = {name: str(j + 1) for name, j in table.columns.items()}
        if table.kind == "fish":
            return replace(request, length_column=number["length"], shape="fish")
        request = replace(request, length_column=number["lower"], count_columns=[number["catch"]])
    header_row = table.header_row if request.header_row is None else request.header_row
    return replace(request, header_row=header_row, raise_by=request.raise_by or "none")


def counted_rows(
    source: Source,
    table: PulledTable,
    request: SampleRequest,
    elsewhere: Collection[str],
    skipped: dict[int, str],
) -> Source:
    """Without pools, or the samples that are read `elsewhere`. `skipped` gets each such row."""
    asked = [re.split("[=!<>]", condition)[0].strip().lower() for condition in request.where]
    one_sample = [c for c in request.where if re.fullmatch(r"(?i)sample *= *\d+", c)]
    # A pool that is asked for by its number is read, though its members are the ones counted.
    with_pools = "counted" in asked or len(one_sample) == 1

    def rows() -> Rows:
        for number, row in source.rows():
            if number > table.header_row and table.cell(row, "sample") in elsewhere:
                skipped[number] = "of samples that another file holds"
            elif number > table.header_row and not (with_pools or table.is_counted(row)):
                skipped[number] = "of pools (their fish are counted in other rows)"
            else:
                yield number, row

    return source._replace(rows=rows)
