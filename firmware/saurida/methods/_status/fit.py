"""The joint fit: L∞, M/K, the CV of L∞, and each gear's F/M and selection, all with priors.

The logarithm of every unknown has a normal prior. A `point` counts each in standard deviations
from that prior's mean: L∞, M/K and the CV, then four for each gear, and last the maturity, of
which lengths say nothing.
"""

from math import exp, log

from .._solver import minimise
from .per_recruit import HALF_NORMAL, Gear, Grid, Steady

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._solver import Matrix
    from ..slices import Work
    from .assumptions import Assumptions
    from .sample import Catch, Sample

LINF, M, CV, FIRST_GEAR, L50 = 0, 1, 2, 3, -1
F, SL50, SPREAD, DOME, BY_GEAR = 0, 1, 2, 3, 4  # from a gear's first

# Priors, as a median and the standard deviation of its logarithm. They are round figures that
# real stocks bore out: docs/methods/accuracy.md shows how little the answers hang on each.
CV_ERROR = 0.25
F_OVER_M = 1.0, 1.0
SL50_ERROR = 0.3  # about the catch's lower quartile
RISE = 0.25, 0.7  # from SL50 to SL95, over SL50
# Towed and encircling nets keep any large fish that they meet. Hooks, traps and spears miss some.
# A gill net's curve falls with a standard deviation of a fifth to a half of its best length.
DOMES = {"trawl": (0.3, 0.9), "seine": (0.3, 0.9), "gillnet": (2.7, 0.4)}
OTHER_DOME = 0.5, 0.9
KNOWN_CURVE = 0.05, 0.2, 0.15  # the errors of its SL50, its rise and its dome
SHARPEST_RISE = 0.04  # that the cells can follow
# Of the ratio of two gears' landings: as given, and as the sample happens to hold them.
SHARE_ERROR, SAMPLED_SHARE_ERROR = 0.1, 0.7

STEP, PLAIN_STEP = 0.07, 0.02  # a cell's width. Halving the first moves SPR by under 0.01
SMALLEST_CELL = 0.04  # of L∞
NO_PRIOR = 0.001  # a weight that only keeps an unknown finite, where the sample cannot see it


def step_of(given: "Assumptions") -> float:
    return PLAIN_STEP if given.plain else STEP


def grid_for(gears: "list[Catch]", given: "Assumptions") -> Grid:
    """The cells start under the smallest fish and spawners, even if L∞ should grow."""
    smallest = min([0.8 * gear.smallest for gear in gears] + [0.7 * given.l50])
    start, step = smallest / given.linf / exp(1.5 * given.linf_error), step_of(given)
    under = int(-log(max(start, SMALLEST_CELL)) / step) + 1
    return Grid(step, under, round(3 * given.cv / step), 2 if given.plain else 4)


class Fit:
    """`search` finds the likeliest `point`, and the `information` that the sample holds there."""

    point: list[float]
    information: "Matrix"
    cost: float  # minus twice the logarithm of the posterior there

    def __init__(
        self, sample: "Sample", gears: "list[Catch]", given: "Assumptions", grid: Grid, kind: str
    ) -> None:
        """`kind` is what to take a gear for, if its own is not known."""
        self.grid = grid
        self.gears = gears
        self.given = given
        self.prior = NO_PRIOR if given.plain else 1.0
        self._share_error = SHARE_ERROR if sample.shares_given else SAMPLED_SHARE_ERROR
        self.priors = [
            (given.linf, given.linf_error),
            (given.m_over_k, given.m_error),
            (given.cv, 0.0 if given.plain else CV_ERROR),
        ]
        for gear in gears:
            self.priors += self._gear_priors(gear, gear.kind or kind)
        self.priors.append((given.l50, given.l50_error))

    def _gear_priors(self, gear: "Catch", kind: str) -> list[tuple[float, float]]:
        f = F_OVER_M[0] / len(self.gears), F_OVER_M[1]
        sl50, rise = (gear.quartile, SL50_ERROR), RISE
        dome = (0.0, 0.0) if self.given.plain else DOMES.get(kind, OTHER_DOME)
        if gear.curve:
            half, most, falling = gear.curve
            sl50, rise = (
                (half, KNOWN_CURVE[0]),
                (max(most / half - 1, SHARPEST_RISE), KNOWN_CURVE[1]),
            )
            if falling:
                dome = HALF_NORMAL * most / (falling - most), KNOWN_CURVE[2]
        return [f, sl50, rise, dome]

    def search(self) -> "Work[None]":
        start = [0.0] * (len(self.priors) - 1)
        point, information, self.cost = yield from minimise(self._residuals, start, self.prior)
        self.point = point + [0.0]
        self.information = information + [[0.0] * len(self.point)]

    def stock(self, point: list[float]) -> Steady:
        # No prior's reach is so wide that it needs more, and a single float would overflow.
        values = [
            median * exp(min(max(error * x, -7), 7))
            for (median, error), x in zip(self.priors, point)
        ]
        given, linf = self.given, values[LINF]
        # A measured maturity is so many cm whatever L∞ is, but a guessed one is a share of it.
        l50 = values[L50] * (linf / given.linf if given.l50_is_a_guess else 1)
        gears = [Gear(*values[i : i + BY_GEAR]) for i in self.firsts()]
        maturity = l50, l50 * given.l95 / given.l50
        return Steady(self.grid, linf, values[M], values[CV], maturity, gears)

    def firsts(self) -> range:
        """The place in a point of each gear's first unknown."""
        return range(FIRST_GEAR, len(self.priors) - 1, BY_GEAR)

    def _residuals(self, point: list[float]) -> list[float]:
        stock = self.stock(point + [0.0])
        found, landed = [], []
        for gear, caught in zip(self.gears, _catch_by_gear(stock)):
            found += gear.bins.residuals(stock.shares(caught, gear.bins.limits), gear.worth)
            if len(self.gears) > 1:
                landed.append(log(max(stock.weight(caught), 1e-30) / gear.share))
        return found + [(each - landed[0]) / self._share_error for each in landed[1:]]

    def misplaced(self) -> list[float]:
        """For each gear, the share of its fish that are in other bins than the model expects."""
        stock = self.stock(self.point)
        pairs = zip([gear.bins for gear in self.gears], _catch_by_gear(stock))
        return [bins.misplaced(stock.shares(caught, bins.limits)) for bins, caught in pairs]

    def by_class(self, fished: bool) -> list[float]:
        """The model's catch in the sample's own classes, with each gear's total as it was."""
        stock = self.stock(self.point)
        found = [0.0] * len(self.gears[0].catches)
        for gear, caught in zip(self.gears, _catch_by_gear(stock, fished)):
            total, shares = sum(gear.catches), stock.shares(caught, gear.limits)
            next(shares)  # under the first class
            for i in range(len(found)):
                found[i] += total * next(shares)
        return found


def _catch_by_gear(stock: Steady, fished: bool = True) -> list[list[float]]:
    """By cell, in proportion, from the stock as it is, or as it would be unfished."""
    present = stock.present(stock.total_fishing() if fished else [0.0] * len(stock.lengths))
    return [[f * fish for f, fish in zip(fishing, present)] for fishing in stock.fishing]
