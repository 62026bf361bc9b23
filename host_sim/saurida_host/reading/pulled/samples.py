"""The samples in a pulled table, as far as is needed to tell them from those of another."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from .. import cells, dates
from ..rows import Source
from .table import PulledTable

Classes = dict[tuple[float, float], float]  # by lower and upper limit


@dataclass(eq=False)
class PulledSample:
    """Its fish are those of the rows that count."""

    path: Path
    kind: str  # of its table
    label: str  # its number, as the table has it
    identity: str  # "" for one that was stored before samples had any
    date: tuple[int, ...]
    station: str
    species: str
    members: list[int]
    member_identities: list[str]
    raised: bool
    catches: Classes = field(default_factory=dict)
    measured: Classes = field(default_factory=dict)

    @property
    def number(self) -> int:
        return int(cells.approximate(self.label) or 0)

    @property
    def key(self) -> object:
        """The same in every copy of it."""
        return self.identity or (self.number, self.date, self.station, self.species)

    @property
    def fish(self) -> float:
        return sum(self.measured.values())

    def holds(self, other: "PulledSample") -> bool:
        """Whether it has every fish measured of the other."""
        return all(n <= self.measured.get(limits, 0) for limits, n in other.measured.items())


def samples_in(path: Path, source: Source, table: PulledTable) -> list[PulledSample]:
    found: dict[str, PulledSample] = {}
    for number, row in source.rows():
        cell = {name: table.cell(row, name) for name in table.columns}.get
        lower, upper = (_number(cell(name) or cell("length", "")) for name in ("lower", "upper"))
        label = cell("sample", "")
        if number <= table.header_row or not cells.is_number(cell("lower") or cell("length", "")):
            continue
        if label not in found:
            found[label] = PulledSample(
                path, table.kind, label, cell("id", ""), _date(cell("date", "")),
                cell("station", ""), cell("species", ""),
                [*map(int, re.findall(r"\d{1,9}", cell("pool_of", "")))],
                re.findall(r"\w+", cell("pool_ids", "")), bool(cell("catch_kg")),
            )  # fmt: skip
        for name, fish in ("catch", found[label].catches), ("measured", found[label].measured):
            if table.is_counted(row) and (count := _number(cell(name, "1"))):
                fish[lower, upper] = fish.get((lower, upper), 0) + count
    return list(found.values())


def _number(cell: str) -> float:
    """A comma is a decimal mark, as no pulled table has thousands set apart."""
    return cells.approximate(cell.replace(",", ".")) or 0


def _date(cell: str) -> tuple[int, ...]:
    """Its parts in no order, as a spreadsheet may have put the month first."""
    for order in None, "dmy":
        with suppress(cells.BadCell):
            return tuple(sorted(dates.parse(cell, order)))
    return ()
