"""A reading of a table: its shape, and which columns hold the fish."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ...messages import Message, Refusal
from .columns import Column, indexes
from .table import Table

SHAPES = {
    "classes": "one row a class",
    "long": "a long table",
    "samples": "samples in columns",
    "wide": "lengths in columns",
    "fish": "one row a fish",
}


class Choice(NamedTuple):
    """Columns that could hold the counts."""

    columns: list[Column]
    score: float
    warning: Message | None = None


class Raising(NamedTuple):
    """A row's factor is `scale` times its cell in `over`, divided by its cell in `under`."""

    over: Column | None
    under: Column | None = None
    scale: float = 1
    done: bool = False  # the counts hold it already, so it only tells the number measured


@dataclass
class Layout:
    table: Table
    shape: str
    score: float  # the evidence for it
    lengths: list[Column] = field(default_factory=list)  # several only for single fish
    upper: Column | None = None
    counts: list[Column] = field(default_factory=list)
    classes: dict[Column, str] = field(default_factory=dict)  # wide: the class of each count column
    samples: dict[Column, str] = field(default_factory=dict)  # of columns that are not all alike
    trips: dict[Column, str] = field(default_factory=dict)  # the kind of each column that names one
    unit: str | None = None
    measured: Column | None = None
    raising: Raising | None = None
    raising_note: Message | None = None  # a warning, if it changes any count
    unrounded: bool = False  # the lengths beside the counts are fish's own, and no classes
    relative: bool = False  # the counts are shares or rates, so do not tell the number measured
    refusal: Refusal | None = None  # why it is refused, even with no rival
    warnings: list[Message] = field(default_factory=list)

    def holds_fish(self, column: Column) -> bool:
        return column in (*self.lengths, *self.counts, self.upper, self.measured)

    def counts_alike(self, other: "Layout") -> bool:
        """Whether both would give the same fish."""
        one, two = self.table.header, other.table.header
        halves = bool(self.lengths and one.height and two.height) and abs(one.row - two.row) == 1
        same_rows = one.row == two.row or halves  # of a header of two rows
        own, theirs = ((indexes(x.lengths), indexes(x.counts)) for x in (self, other))
        return same_rows and own == theirs
