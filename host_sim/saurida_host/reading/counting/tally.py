"""The fish of one group, by length. Its size grows with the trips, and not with the rows."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import NamedTuple, TypeVar

from ...messages import Message, Refusal
from .. import cells
from ..cells import Counts, Span
from ..dates import When
from ..detection.columns import Role

MAX_VALUES = 40  # remembered for each column
Key = TypeVar("Key")


class TripKey(NamedTuple):
    """All that a row says of its trip. `pooling.trips` decides which of these are one trip."""

    when: When
    labels: tuple[tuple[str, str], ...]  # each with its kind, as in `Layout.trips`
    gear: str  # as the file has it
    raised: bool  # whether its table raises its counts, or gives the fish measured beside them


class LabelColumn(NamedTuple):
    """A column by whose values the fish are also tallied, to check what is pooled."""

    name: str  # as --where takes it
    role: Role
    is_source: bool = True  # whether its values may be fleets or surveys, each with its own classes


FILE = LabelColumn("file", Role.LABEL)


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


def _by_key() -> dict[Key, Counts]:
    return defaultdict(lambda: defaultdict(float))


class Tally:
    def __init__(self, values: tuple[str, ...]) -> None:
        self.values = values  # one for each --by
        self.catches: dict[TripKey, Counts] = _by_key()
        self.measured: dict[TripKey, Counts] = _by_key()  # of those that are `raised`
        self.seen: dict[LabelColumn, CountsByLabel] = defaultdict(CountsByLabel)
        # The fish measured, by their trip and the cells that give their sex and maturity stage.
        self.staged: dict[tuple[TripKey, str, str], Counts] = _by_key()
        self.first_rows: dict[Span, tuple[int, str]] = {}  # with the file, if there are several
        self.length_types: set[str] = set()  # that the headings name
        self.relative = False  # whether some counts are shares or rates
        self.error: Message | str | None = None
        self.date_error: Refusal | None = None

    @cached_property
    def counts(self) -> Counts:
        """Once all are counted."""
        return added(self.catches.values())

    def labels(self, role: Role) -> list[str]:
        """The values in the first column with this role."""
        columns = (seen for label_column, seen in self.seen.items() if label_column.role is role)
        return sorted(next(columns, CountsByLabel()).by_label())


def added(several: Iterable[dict[Key, float]]) -> dict[Key, float]:
    total: dict[Key, float] = defaultdict(float)
    for counts in several:
        for key, count in counts.items():
            total[key] += count
    return total


def moved(counts: Counts, places: Mapping[Span, Key]) -> dict[Key, float]:
    """The fish in each place. Those of a length that has none are left out."""
    found: dict[Key, float] = {}
    for span, count in counts.items():
        if (place := places.get(span)) is not None:
            found[place] = found.get(place, 0) + count
    return found


def merged(tallies: list[Tally]) -> Tally:
    def add(to: dict[Key, Counts], more: dict[Key, Counts]) -> None:
        for key, counts in more.items():
            to[key].update(added([to[key], counts]))

    whole = Tally(())
    for tally in tallies:
        add(whole.catches, tally.catches)
        add(whole.measured, tally.measured)
        add(whole.staged, tally.staged)
        for column, seen in tally.seen.items():
            whole.seen[column].overflowed |= seen.overflowed
            add(whole.seen[column], seen)
        whole.first_rows |= tally.first_rows
        whole.length_types |= tally.length_types
        whole.relative |= tally.relative
        whole.error = whole.error or tally.error
        whole.date_error = whole.date_error or tally.date_error
    return whole
