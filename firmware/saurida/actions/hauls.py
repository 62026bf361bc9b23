"""Which of a species' samples a result is of, and their fish. `gathering` reads them."""

from saurida.methods.trips import GEARS, Pooled, Trip

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from saurida.storage.catalog import Card
    from saurida.storage.sample import Sample

    Grid = tuple[int, int]  # the width of the classes, and their origin


class Choice:
    """Dates are YYYYMMDD, and 0 for no limit. `gear` is a place in GEARS, or None for any."""

    def __init__(self, first: int = 0, last: int = 0, gear: "int | None" = None) -> None:
        self.first = first
        self.last = last
        self.gear = gear

    def is_all(self) -> bool:
        return not (self.first or self.last) and self.gear is None

    def takes(self, card: "Card") -> bool:
        # Where the day or the month is not known, the sample goes with the first.
        date = card.date and card.date + (card.date % 100 == 0) + 100 * (card.date % 10000 < 100)
        in_period = self.first <= date <= (self.last or date) and bool(date or not self.last)
        return in_period and self.gear in (None, card.gear)


class Hauls:
    """Samples that were `pooled` on one `grid`. So many were `left_out`, as theirs did not fit."""

    def __init__(self, grid: "Grid", left_out: int = 0) -> None:
        self.grid = grid
        self.left_out = left_out
        self.pooled = Pooled()

    def catches(self) -> tuple[list[float], list[float]]:
        """The class limits, and the raised catches between them."""
        width, origin = self.grid
        classes, catches = self.pooled.classes(), self.pooled.catches
        limits = [(origin + i * width) / 1000 for i in range(classes.start, classes.stop + 1)]
        return limits, [catches.get(i, 0) for i in classes]


def alone(sample: "Sample") -> "Iterator[Trip]":
    """One sample by itself. Counts by class with no trip's name may be a whole year's."""
    by_class = sample.measured > len(sample._log)  # a fish that is keyed singly takes a slot
    name = "" if sample.members or (by_class and not sample.trip) else str(sample.number)
    yield as_trip(name, sample, sample.measured_counts(), sample.catches())


def as_trip(name: str, sample: "Sample", measured: dict[int, int], catches: dict[int, int]) -> Trip:
    """From catches in thousandths of a fish."""
    fish = {i: catch / 1000 for i, catch in catches.items()}
    return Trip(name, sample.date, GEARS[sample.gear], dict(measured.items()), fish)
