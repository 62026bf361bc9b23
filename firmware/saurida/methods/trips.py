"""Lengths by trip, as every front end hands them to the methods, which pool them last."""

__all__ = ["GEARS", "Pooled", "Trip", "pool"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

# A stored sample has its gear's place here: add at the end only.
GEARS = "", "trawl", "seine", "hook", "gillnet", "trap", "spear", "mixed"


class Trip:
    """One trip or haul. Trips that are pooled together share one set of class numbers.

    `counts` has the fish measured in each class, and `catches` the same raised to the whole catch.
    `date` is YYYYMMDD, with 00 for a month or day that is not known, or 0. `name` and `gear` may
    be "".
    """

    def __init__(
        self, name: str, date: int, gear: str, counts: dict[int, float], catches: dict[int, float]
    ) -> None:
        self.name = name
        self.date = date
        self.gear = gear
        self.counts = counts
        self.catches = catches


class Pooled:
    """Sums over trips. It keeps no trip, so that a board can read them from flash one at a time.

    `trips` is how many had fish. `first_date` and `last_date` are 0 if none of those had a date.
    """

    def __init__(self) -> None:
        self.trips = self.first_date = self.last_date = 0
        self.counts: dict[int, float] = {}
        self.catches: dict[int, float] = {}

    def add(self, trip: Trip) -> None:
        if not trip.catches:
            return
        self.trips += 1
        if trip.date:
            self.first_date = min(self.first_date or trip.date, trip.date)
            self.last_date = max(self.last_date, trip.date)
        for total, own in (self.counts, trip.counts), (self.catches, trip.catches):
            for i, fish in own.items():
                total[i] = total.get(i, 0) + fish

    def measured(self) -> float:
        return sum(self.counts.values())

    def classes(self) -> range:
        """From the smallest with fish to the largest."""
        return range(min(self.catches), max(self.catches) + 1) if self.catches else range(0)


def pool(trips: "Iterable[Trip]") -> Pooled:
    pooled = Pooled()
    for trip in trips:
        pooled.add(trip)
    return pooled
