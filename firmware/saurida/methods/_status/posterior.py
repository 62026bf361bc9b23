"""What the fit's curvature leaves uncertain: of today's SPR, or of that under other fishing."""

from math import exp, sqrt

from .._numbers import dot
from .._solver import NUDGE, nudged, solve
from .fit import Fit, grid_for
from .interval import Interval, depletion

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ..slices import Work
    from .assumptions import Assumptions
    from .per_recruit import Steady
    from .sample import Catch, Sample

    Fishings = list[Callable[[Steady], list[float]]]  # ways to fish a stock, as its F/K by cell

# Many more stocks fit a sample about as well with less fishing than with more. Posteriors drawn
# by Markov chain had their median this many standard errors under the likeliest depletion.
MEDIAN_SHIFT = 0.3
# Of the depletion, for all that the model leaves out: year classes, changing effort, two sexes.
MODEL_ERROR = 0.15  # chosen on real stocks
GILL_NET_ODDS = 1 / 3  # before the lengths are seen, where nobody says what the gear is
NEGLIGIBLE = 0.02  # a chance
SENSELESS_FIT_CHANCE = 0.9  # the most that such a fit may claim, either way


class Laplace:
    """One fit's posterior, taken as normal. `search` sets the rest.

    `median` is a point. `depleted` is the depletion there, and `slopes` how each unknown moves it.
    """

    median: list[float]
    depleted: float
    slopes: list[float]

    def __init__(self, fit: Fit) -> None:
        self.fit = fit
        self.chance = 1.0
        self._unfished_eggs: dict[int, float] = {}  # at each point of `slopes_of`

    def search(self) -> "Work[None]":
        fit = self.fit
        self.slopes = (yield from self.slopes_of([lambda stock: stock.total_fishing()]))[0]
        along = solve(fit.information, [fit.prior] * len(fit.point), self.slopes)
        shift = 0 if fit.given.plain else MEDIAN_SHIFT / sqrt(max(dot(along, self.slopes), 1e-9))
        self.median = [x - shift * dx for x, dx in zip(fit.point, along)]
        stock = self.stock()
        self.depleted = depletion(stock.spr(stock.total_fishing()))

    def stock(self) -> "Steady":
        """The median one. It is not kept, as a board has little room."""
        return self.fit.stock(self.median)

    def slopes_of(self, fishings: "Fishings") -> "Work[list[list[float]]]":
        point = self.fit.point
        rows = []
        for i in range(-1, len(point)):
            stock, row = self.fit.stock(nudged(point, i) if i >= 0 else point), []
            stock.unfished_eggs = self._unfished_eggs.get(i, 0)
            for fishing in fishings:
                yield
                row.append(depletion(stock.spr(fishing(stock))))
            self._unfished_eggs[i] = stock.unfished_eggs
            rows.append(row)
        return [[(x - each[0]) / NUDGE for x in each[1:]] for each in zip(*rows)]

    def error(self, slopes: list[float], known: dict[int, float], fish: float = 1) -> float:
        """Were some priors no wider than `known`, and the sample `fish` times its worth."""
        fit = self.fit
        priors = [fit.prior] * len(slopes)
        for i, error in known.items():
            priors[i] *= max(fit.priors[i][1] / error, 1) ** 2
        information = [[fish * x for x in row] for row in fit.information]
        model = 1e-4 if fit.given.plain else MODEL_ERROR
        return sqrt(max(dot(solve(information, priors, slopes), slopes), 0) + model * model)


class Posterior:
    """`fits` has the likeliest first. There are two if the gear may or may not be a gill net.

    A dome and heavy fishing look alike, and no one normal prior spans both a trawl and a net.
    """

    def __init__(self) -> None:
        self.fits: list[Laplace] = []
        self._widening = 1.0

    def search(self, sample: "Sample", gears: "list[Catch]", given: "Assumptions") -> "Work[None]":
        grid = grid_for(gears, given)
        unsaid = any([gear.may_be_a_net() for gear in gears])
        for kind in ("", "gillnet") if unsaid and not given.plain else ("",):
            self.fits.append(Laplace(Fit(sample, gears, given, grid, kind)))
            yield from self.fits[-1].fit.search()
        if self.fits[1:]:
            other, net = self.fits
            odds = GILL_NET_ODDS * exp(min(max(other.fit.cost - net.fit.cost, -40), 40) / 2)
            other.chance, net.chance = 1 / (1 + odds), odds / (1 + odds)
            self.fits.sort(key=lambda each: -each.chance)
            if self.fits[1].chance < NEGLIGIBLE:
                self.fits.pop()
                self.fits[0].chance = 1.0
        for each in self.fits:
            yield from each.search()

    def today(self, known: "dict[int, float] | None" = None, fish: float = 1) -> Interval:
        """`known` and `fish` are as `Laplace.error` takes them."""
        parts = [(x.chance, x.depleted, x.error(x.slopes, known or {}, fish)) for x in self.fits]
        return Interval(parts).widened(self._widening)

    def knowing_the_gear(self, known: dict[int, float]) -> Interval:
        best = self.fits[0]
        return Interval([(1, best.depleted, self._widening * best.error(best.slopes, known))])

    def under(self, fishings: "Fishings") -> "Work[list[Interval]]":
        """The SPR that each of several other ways of fishing would leave."""
        by_fit = []
        for each in self.fits:
            slopes = yield from each.slopes_of(fishings)
            stock = each.stock()
            depleted = [depletion(stock.spr(fishing(stock))) for fishing in fishings]
            by_fit.append([(each.chance, x, each.error(s, {})) for x, s in zip(depleted, slopes)])
        return [Interval(list(parts)).widened(self._widening) for parts in zip(*by_fit)]

    def distrust(self, limit: float) -> None:
        """Widen every interval from now on, until today's SPR could be either side of the limit."""
        today = self.today()
        while (
            abs(today.widened(self._widening).chance_under(limit) - 0.5)
            > SENSELESS_FIT_CHANCE - 0.5
        ):
            self._widening *= 1.1
