"""How wrong SPR may be, and why.

Each source of error is taken to its own 5 % and 95 % points, and the changes are added in
quadrature: the falls apart from the rises, because they are far from equal. A fall is measured
in ln SPR. A rise is measured in the logarithm of SPR's odds, as there is no room above 100 %.
"""

from math import exp, log, sqrt

from .._fcurve.matrix import Symmetric
from .._numbers import dot
from .fit import HIGHEST, LOWEST, NUDGE, Fit, nudged
from .spawning import Spawning

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..slices import Work
    from .assumptions import Assumptions

Z_90 = 1.645
FALL, RISE = 0, 1
CEILING = 1.02  # just over 1, so that an unfished stock has odds
MODEL_ERROR = 0.08  # of ln SPR: no stock is quite steady, and the CV of L∞ is assumed
UNINFORMATIVE_FISH = 15  # so few fish leave ln SPR with a standard error as large as itself


class Interval:
    """`ends` holds the lowest and the highest SPR that each source of error allows by itself."""

    def __init__(self, spr: float) -> None:
        self.spr = spr
        self.ends: dict[str, tuple[float, float]] = {}

    def add(self, source: str, one: float, other: float) -> None:
        """SPR at the two ends of a source's own interval."""
        self.ends[source] = min(one, other, self.spr), min(max(one, other, self.spr), 1)

    def limits(self) -> tuple[float, float]:
        odds = _odds(self.spr) * exp(self._reach(RISE))
        return self.spr * exp(-self._reach(FALL)), min(CEILING * odds / (1 + odds), 1)

    def chance_under(self, limit: float) -> float:
        side = RISE if limit > self.spr else FALL
        beyond = _normal(-Z_90 * self._distance(limit) / self._reach(side))
        return 1 - beyond if side == RISE else beyond

    def what_would_settle(self, limit: float) -> list[str]:
        """The fewest sources without whose errors the limit would lie outside the interval."""
        side = RISE if limit > self.spr else FALL
        ranked = sorted([(-self._distance(ends[side]), x) for x, ends in self.ends.items()])
        sources = [source for _, source in ranked if source != "model"]
        for count in range(1, len(sources) + 1):
            if self._reach(side, sources[:count]) < self._distance(limit):
                return sources[:count]
        return []

    def _distance(self, other: float) -> float:
        return log(_odds(other) / _odds(self.spr) if other > self.spr else self.spr / other)

    def _reach(self, side: int, without: "list[str] | None" = None) -> float:
        sources = [source for source in sorted(self.ends) if source not in (without or ())]
        return sqrt(sum([self._distance(self.ends[source][side]) ** 2 for source in sources]))


def _odds(spr: float) -> float:
    return spr / (CEILING - spr)


def of_the_sample(fit: Fit, spawning: Spawning, fish: float) -> Interval:
    """The interval if every input were exact, for a sample that is worth so many fish."""
    spr = spawning.ratio()
    a, b, c = [log(spawning.ratio(nudged(fit.point, i)) / spr) / NUDGE[i] for i in range(3)]
    # An unknown that the sample cannot see, as in a knife-edge selection, is still within bounds.
    known = [12 / (high - low) ** 2 / fish for low, high in zip(LOWEST, HIGHEST)]
    m = fit.information
    aa, bb, cc = [x * 1.0001 + y for x, y in zip((m.aa, m.bb, m.cc), known)]
    covariance = Symmetric(aa, m.ab, m.ac, bb, m.bc, cc).inverse()
    sampling = Z_90 * sqrt(max(dot((a, b, c), covariance.times((a, b, c))), 0) / fish)
    scale = Z_90 * max(1, -log(spr))
    # Curvature is no guide to the error of very few fish, which any selection can fit.
    sampling = sqrt(sampling**2 + (scale * UNINFORMATIVE_FISH / fish) ** 2)
    interval = Interval(spr)
    for source, reach in ("sample", min(sampling, 20)), ("model", scale * MODEL_ERROR):
        interval.add(source, spr * exp(-reach), spr * exp(reach))
    return interval


def add_inputs(
    interval: Interval, fit: Fit, limits: list[float], catches: list[float], given: "Assumptions"
) -> "Work[None]":
    """Add the errors of L∞, of M, and of a maturity that was assumed."""

    def refitted(by_linf: float, by_m: float) -> "Work[float]":
        rate, half, spread = fit.point
        other = Fit(limits, catches, fit.linf * by_linf, fit.m * by_m)
        # Start from the same selection, and about the Z that gives the same fall in the catch.
        start = rate + log(by_linf * by_linf / by_m), half / by_linf, spread - log(by_linf)
        yield from other.descend(start, 1e-4)
        by_maturity = by_linf if given.maturity_error else 1
        return Spawning(other, given.l50 * by_maturity, given.l95 * by_maturity).ratio()

    if given.linf_error:
        times = exp(Z_90 * given.linf_error)
        interval.add("linf", (yield from refitted(times, 1)), (yield from refitted(1 / times, 1)))
    if given.m_error:
        times = exp(Z_90 * given.m_error)
        source = "guessed m" if given.m_is_a_guess else "m"
        interval.add(source, (yield from refitted(1, times)), (yield from refitted(1, 1 / times)))
    if given.maturity_error:
        yield
        times = exp(Z_90 * given.maturity_error)
        ends = [Spawning(fit, given.l50 * x, given.l95 * x).ratio() for x in (times, 1 / times)]
        interval.add("maturity", *ends)


def _normal(z: float) -> float:
    """The normal distribution function, within 0.0002 (Page 1977)."""
    z = max(-6, min(z, 6))
    return 1 / (1 + exp(-1.5957691 * z * (1 + 0.044715 * z * z)))
