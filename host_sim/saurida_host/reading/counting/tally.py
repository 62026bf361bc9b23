"""The fish of one group, by length. Its size grows with the trips, and not with the rows."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from ...messages import Message, Refusal
from .. import cells
from ..cells import Counts, Span
from ..dates import When
from ..detection.roles import Role

MAX_VALUES = 40  # remembered for each column


class TripKey(NamedTuple):
    """All that a row says of its trip. `pooling.trips` decides which of these are one trip."""

    when: When
    labels: tuple[tuple[str, str], ...]  # each with its kind, as in `Layout.trips`
    gear: str  # as the file has it


class LengthCounts:
    """The fish of one trip. Raised counts are kept apart, beside the fish measured for them."""

    def __init__(self) -> None:
        self.plain: Counts = defaultdict(float)
        self.raised: Counts = defaultdict(float)
        self.measured: Counts = defaultdict(float)


class LabelColumn(NamedTuple):
    """A column by whose values the fish are also tallied, to check what is pooled."""

    name: str  # as --where takes it
    role: Role
    is_source: bool = True  # whether its values may be fleets or surveys, each with its own classes


class CountsByLabel(dict[str, Counts]):
    """The fish under each of the first values of a column, before any raising."""

    def __init__(self) -> None:
        self.overflowed = False
        self.others: Counts = defaultdict(float)

    def __missing__(self, value: str) -> Counts:
        if len(self) < MAX_VALUES:
            return self.setdefault(value, defaultdict(float))
        self.overflowed = True
        return self.others

    def by_label(self) -> dict[str, Counts]:
        """Values that differ only in case or spacing are one. Missing ones are left out."""
        alike = defaultdict(list)
        for value in sorted(self, key=cells.label):
            if not cells.is_missing(value):
                alike[cells.clean(value)].append(value)
        return {
            cells.label(values[-1]): added(self[value] for value in values)
            for values in alike.values()
        }


class Tally:
    def __init__(self, values: tuple[str, ...]) -> None:
        self.values = values  # one for each --by
        self.by_trip: dict[TripKey, LengthCounts] = defaultdict(LengthCounts)
        self.seen: dict[LabelColumn, CountsByLabel] = defaultdict(CountsByLabel)
        # The fish measured, by the cells that give their sex and their maturity stage.
        self.staged: dict[tuple[str, str], Counts] = defaultdict(lambda: defaultdict(float))
        self.first_rows: dict[
            Span, tuple[int, str]
        ] = {}  # of each length; with its file, if several
        self.length_types: set[str] = set()  # that the headings name
        self.relative = False  # whether some counts are shares or rates
        self.error: Message | str | None = None
        self.date_error: Refusal | None = None

    def counts(self) -> Counts:
        return added(
            counts for fish in self.by_trip.values() for counts in (fish.plain, fish.raised)
        )

    def labels(self, role: Role) -> list[str]:
        """The values in the first column with this role."""
        columns = (seen for label_column, seen in self.seen.items() if label_column.role is role)
        return sorted(next(columns, CountsByLabel()).by_label())


def added(several: Iterable[Counts]) -> Counts:
    total: Counts = defaultdict(float)
    for counts in several:
        for span, count in counts.items():
            total[span] += count
    return total


def merged(tallies: list[Tally]) -> Tally:
    whole = Tally(())
    for tally in tallies:
        for key, fish in tally.by_trip.items():
            own = whole.by_trip[key]
            own.plain, own.raised = added([own.plain, fish.plain]), added([own.raised, fish.raised])
            own.measured = added([own.measured, fish.measured])
        for label_column, seen in tally.seen.items():
            whole.seen[label_column].overflowed |= seen.overflowed
            for value, counts in seen.items():
                known = whole.seen[label_column][value]
                known.update(added([known, counts]))
        for stage, counts in tally.staged.items():
            whole.staged[stage] = added([whole.staged[stage], counts])
        whole.first_rows |= tally.first_rows
        whole.length_types |= tally.length_types
        whole.relative |= tally.relative
        whole.error = whole.error or tally.error
        whole.date_error = whole.date_error or tally.date_error
    return whole
