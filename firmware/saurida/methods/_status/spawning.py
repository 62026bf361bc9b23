"""The spawning potential ratio of a fitted stock, and the fishing that would give another."""

from math import exp, log

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from .._fcurve.matrix import Vector
    from ..slices import Work
    from .fit import Fit

MOST_EFFORT = 16  # times today's
HALVINGS = 10


class Spawning:
    def __init__(self, fit: "Fit", l50: float, l95: float) -> None:
        self._fit = fit
        self._fecundity = fit.population.fecundity(l50 / fit.linf, l95 / fit.linf)
        self._unfished = fit.population.eggs(fit.m, 0, fit.population.middles, self._fecundity)

    def ratio(self, point: "Vector | None" = None, effort: float = 1) -> float:
        """SPR at the fit's estimates, or at another point. Never 0, so it has a logarithm."""
        fit = self._fit
        f, selection = fit.fishing(point or fit.point)
        eggs = fit.population.eggs(fit.m, effort * f, selection, self._fecundity)
        return min(max(eggs / self._unfished, 1e-6), 1.0) if eggs else 1e-6

    def effort_for(self, target: float) -> "Work[float | None]":
        """As a multiple of today's. None if even MOST_EFFORT leaves more."""
        if self.ratio(None, MOST_EFFORT) > target:
            return None
        found = yield from _bisect(
            lambda x: self.ratio(None, exp(x)) < target, -6, log(MOST_EFFORT)
        )
        return exp(found)

    def first_capture_for(self, target: float) -> "Work[float | None]":
        """Today's selection, moved up until SPR is the target: its length at 50 %.

        None if SPR is there already, or if L∞ would not be enough.
        """
        rate, half, spread = self._fit.point

        def enough(length: float) -> bool:
            return self.ratio((rate, length, spread)) >= target

        if enough(half) or not enough(1):
            return None
        return (yield from _bisect(enough, half, 1)) * self._fit.linf


def _bisect(past: "Callable[[float], bool]", low: float, high: float) -> "Work[float]":
    for _ in range(HALVINGS):
        yield
        middle = (low + high) / 2
        low, high = (low, middle) if past(middle) else (middle, high)
    return (low + high) / 2
