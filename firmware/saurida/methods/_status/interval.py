"""How wrong SPR may be.

Errors are taken as normal in the square root of -ln SPR, called the depletion here. It is 0 with
no fishing, and goes about as the square root of F. Posteriors drawn by Markov chain are close to
normal on that scale, and far from it in SPR or in ln F.
"""

from math import exp, log, sqrt


def depletion(spr: float) -> float:
    return sqrt(-log(spr))


class Interval:
    """What SPR may be. Each of `parts` is a chance, and a depletion with its standard error."""

    def __init__(self, parts: list[tuple[float, float, float]]) -> None:
        self.parts = parts

    def chance_under(self, spr: float) -> float:
        return self._chance_over(depletion(spr))

    def _chance_over(self, depleted: float) -> float:
        return sum([share * _normal((x - depleted) / error) for share, x, error in self.parts])

    def quantile(self, chance: float) -> float:
        """The SPR that the truth has this chance to be under."""
        if self._chance_over(0) <= chance:
            return 1.0
        low, high = 0.0, 8.0
        for _ in range(18):
            middle = (low + high) / 2
            low, high = (middle, high) if self._chance_over(middle) > chance else (low, middle)
        return exp(-high * high)

    def limits(self) -> tuple[float, float]:
        """The 90 % interval."""
        return self.quantile(0.05), self.quantile(0.95)

    def widened(self, times: float) -> "Interval":
        return Interval([(share, x, times * error) for share, x, error in self.parts])


def _normal(z: float) -> float:
    """The normal distribution function, within 0.0002 (Page 1977)."""
    z = max(-6, min(z, 6))
    return 1 / (1 + exp(-1.5957691 * z * (1 + 0.044715 * z * z)))
