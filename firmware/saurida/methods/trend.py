"""Better or worse? The trend, over the years, in the mean length of the fish of mature size.

Small fish are left out, as their share follows the year class and the mesh more than the fishing.
"""

from math import sqrt

from saurida.messages import Message

from ._regression.line import least_squares
from .result import Result
from .student import critical_t

__all__ = []

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

    from .trips import Trip

FEWEST_YEARS, MOST_YEARS = 4, 15
FEWEST_FISH = 20  # of mature size, for a year to count
FISH_A_TRIP = 10  # where trips are unknown. A trip is worth about one fish picked at random
# A year class lasts, so one year's miss is like the last. With a correlation of 0.4 between them,
# a slope's standard error is √(1.4 / 0.6) times that of independent years.
YEAR_CLASSES = 1.5


class Trend(Result):
    """`direction` is 1 for gaining, -1 for losing, and 0 if chance could give as much.

    `change` is the line's rise from the first of `years` to the last, as a share of its mean.
    """

    direction: int
    change: "float | None"
    years: list[int]
    mean_lengths: list[float]
    message: Message


class _Year:
    """Sums over its fish of mature size. Lengths are counted from the length at maturity."""

    def __init__(self) -> None:
        self.measured = self.worth = self.catch = self.lengths = self.squares = 0.0

    def add(self, trip: "Trip", above: dict[int, float]) -> None:
        measured = sum([fish for i, fish in trip.counts.items() if i in above])
        self.measured += measured
        self.worth += min(measured, 1) if trip.name else measured / FISH_A_TRIP
        for i, catch in trip.catches.items():
            if i in above:
                self.catch += catch
                self.lengths += catch * above[i]
                self.squares += catch * above[i] ** 2

    def mean(self) -> float:
        return self.lengths / self.catch

    def variance_of_mean(self) -> float:
        return max(self.squares / self.catch - self.mean() ** 2, 0) / self.worth


def trend(limits: list[float], trips: "Iterable[Trip]", l50: float) -> Trend:
    """Give it one gear's trips, as a change of gear changes the sizes caught."""
    middles = [(x + limits[min(i + 1, len(limits) - 1)]) / 2 for i, x in enumerate(limits)]
    above = {i: middle - l50 for i, middle in enumerate(middles) if middle >= l50}
    sums: dict[int, _Year] = {}
    for trip in trips:
        if trip.date:
            sums.setdefault(trip.date // 10000, _Year()).add(trip, above)
    years = sorted([x for x in sums if sums[x].measured >= FEWEST_FISH and sums[x].catch])
    years = [year for year in years if year > years[-1] - MOST_YEARS]
    means = [l50 + sums[year].mean() for year in years]
    if len(years) < FEWEST_YEARS:
        message = Message("trend.few_years", years=FEWEST_YEARS)
        return Trend(direction=0, change=None, years=years, mean_lengths=means, message=message)
    line = least_squares([year - years[0] for year in years], means)
    # A few years can line up by luck, so their scatter is never taken as less than their trips'.
    by_trips = sum([sums[year].variance_of_mean() for year in years]) / len(years)
    error = YEAR_CLASSES * sqrt(max(line.sse / (len(years) - 2), by_trips) / line.sxx)
    direction = 0
    if abs(line.b) > critical_t(0.1, len(years) - 2) * error:
        direction = 1 if line.b > 0 else -1
    change = line.b * (years[-1] - years[0]) * len(means) / sum(means)
    key = ("trend.losing", "trend.no_change", "trend.gaining")[direction + 1]
    message = Message(key, first=years[0], last=years[-1], percent=abs(100 * change))
    return Trend(
        direction=direction, change=change, years=years, mean_lengths=means, message=message
    )
