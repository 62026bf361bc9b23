"""A table under one choice of header, and a reading of it: which columns hold the fish."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ...messages import Message, Refusal
from ..request import SampleRequest
from ..sheet import Header, Sheet
from .columns import Column, Role, indexes, profile
from .roles import roles_of

SHAPES = {
    "classes": "one row a class",
    "long": "a long table",
    "samples": "samples in columns",
    "wide": "lengths in columns",
    "fish": "one row a fish",
}


_AMOUNTS = Role.OTHER_LENGTH, Role.OTHER_COUNT, Role.TOTAL, Role.SHARE, Role.UNKNOWN
_OPTIONAL = Role.IGNORED.value, Role.LABEL.value  # a file may lack such a column of a saved reading


class Table(NamedTuple):
    """Its first rows: what every reading of it starts from."""

    sheet: Sheet
    header: Header
    columns: list[Column]
    request: SampleRequest
    given: list[Column]  # whose roles are no guess

    def having(self, *roles: Role) -> list[Column]:
        return [column for column in self.columns if column.role in roles]

    def find(self, name: str) -> Column | None:
        j = self.header.find(name)
        return None if j is None else self.columns[j]

    def flagged(self, name: str, flag: str) -> Column:
        return self.columns[self.header.column(name, flag)]


def table_of(sheet: Sheet, header: Header, request: SampleRequest) -> Table:
    """A role that was given is taken from any other column. An ignored column shows no values."""
    columns = profile(sheet, header)
    roles = roles_of(columns)
    given = {
        header.column(name, "--column"): Role(role)
        for name, role in request.roles
        if name != "none"
        and not (request.exact and role in _OPTIONAL and header.find(name) is None)
    }
    flagged = [request.length_column, request.upper_column, request.measured_column]
    flagged += [*request.count_columns, *(request.raise_by or "").split("/")]
    in_use = {header.find(name) for name in flagged if name}
    # Which columns hold the fish of these shapes differs from one file to the next.
    open_ended = request.shape in ("samples", "wide") or not request.length_column
    for j, column in enumerate(columns):
        role = given.get(j, roles[j])
        if j not in given and j not in in_use:
            # A trip's own figures, such as its crew, are no fish's.
            of_the_trip = j >= sheet.source.inherited and role in _AMOUNTS
            if request.exact and open_ended and column.numbers and not of_the_trip:
                role = role if role in _AMOUNTS else Role.UNKNOWN
            elif request.exact or of_the_trip:
                role = Role.IGNORED
            elif request.gives(role.value) and role is not Role.LABEL:
                role = Role.DETAIL
        if role is Role.IGNORED:
            columns[j] = Column(header, j, [""] * len(column.texts))
        columns[j].role = role
    return Table(sheet, header, columns, request, [columns[j] for j in given])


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
    filled_down: list[Column] = field(default_factory=list)  # a blank in these is the cell above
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
