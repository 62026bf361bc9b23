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
    `date` is YYYYMMDD, with 00 for a month or day that is not known, or 0. `gear` may be "".
    With no `name` it is not one trip but fish from an unknown number of them, such as a year's.
    """

    def __init__(
        self, name: str, date: int, gear: str, counts: dict[int, float], catches: dict[int, float]
    ) -> None:
        self.name = name
        self.date = date
        self.gear = gear
        self.counts = counts
        self.catches = catches


class Stratum:
    """Sums over the trips of one gear in one year. Lengths are in class numbers.

    Those from `trips` on are of the named trips alone.
    """

    def __init__(self) -> None:
        self.catches: dict[int, float] = {}
        self.measured = self.unnamed = 0.0  # fish measured: all, and those of no named trip
        self.trips = 0
        self.raised = 0.0  # the sum of the trips' catches
        self.lengths = 0.0  # of each catch times its mean length
        self.squares = 0.0  # of each catch squared
        self.within = 0.0  # of each square over the fish measured
        # The mean of the trips' mean lengths, and their sum of squares about it, both weighted
        # by those squares. They are updated as West (1979) does, which a single float can bear.
        self.mean = self.scatter = 0.0

    def add(self, trip: Trip) -> None:
        catch = lengths = 0.0
        for i, fish in trip.catches.items():
            self.catches[i] = self.catches.get(i, 0) + fish
            catch += fish
            lengths += i * fish
        measured = sum(trip.counts.values())
        self.measured += measured
        if not (trip.name and catch and measured):
            self.unnamed += measured
            return
        square, apart = catch * catch, lengths / catch - self.mean
        self.trips += 1
        self.raised += catch
        self.lengths += lengths
        self.squares += square
        self.within += square / measured
        self.mean += apart * square / self.squares
        self.scatter += square * apart * (lengths / catch - self.mean)


class Pooled:
    """Sums over trips. It keeps no trip, so that a board can read them from flash one at a time.

    `trips` is how many had fish. `first_date` and `last_date` are 0 if none of those had a date.
    `strata` are by gear and year, where 0 is no year.
    """

    def __init__(self) -> None:
        self.trips = self.first_date = self.last_date = 0
        self.strata: dict[tuple[str, int], Stratum] = {}

    def add(self, trip: Trip) -> None:
        if not trip.catches:
            return
        self.trips += 1
        if trip.date:
            self.first_date = min(self.first_date or trip.date, trip.date)
            self.last_date = max(self.last_date, trip.date)
        key = trip.gear, trip.date // 10000
        if key not in self.strata:
            self.strata[key] = Stratum()
        self.strata[key].add(trip)

    def measured(self) -> float:
        return sum([stratum.measured for stratum in self.strata.values()])

    @property
    def catches(self) -> dict[int, float]:
        """Summed when asked for, as a board has no room to keep them twice."""
        total: dict[int, float] = {}
        for stratum in self.strata.values():
            for i, fish in stratum.catches.items():
                total[i] = total.get(i, 0) + fish
        return total

    def classes(self) -> range:
        """From the smallest with fish to the largest."""
        catches = self.catches
        return range(min(catches), max(catches) + 1) if catches else range(0)


def pool(trips: "Iterable[Trip]") -> Pooled:
    pooled = Pooled()
    for trip in trips:
        pooled.add(trip)
    return pooled
