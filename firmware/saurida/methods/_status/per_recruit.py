"""The steady stock of LBSPR (Hordyk and others 2016): its catch by length, and its spawning.

Fish fall into groups that differ in L∞. Lengths are shares of the mean L∞ and rates are
multiples of K, so neither appears.
"""

from math import exp, log

CV = 0.1  # of L∞ among fish
GROUPS = 7  # evenly from -2 to 2 standard deviations
OUTERMOST = 0.75  # these two reach a quarter step past their L∞, as those of the usual 13 do
LONGEST = 1 + 2 * CV
LN_19 = log(19)


def logistic(length: float, half: float, spread: float) -> float:
    """0.5 at the length `half`, and 0.95 at `spread` above it."""
    x = LN_19 * (half - length) / spread
    return 1 / (1 + exp(x)) if x < 40 else 0.0


class Population:
    """Fish per recruit in the cells between `edges`, which run from 0 to LONGEST."""

    def __init__(self, edges: list[float]) -> None:
        self.middles = [(edges[i] + edges[i + 1]) / 2 for i in range(len(edges) - 1)]
        self._groups: list[tuple[float, float, list[float]]] = []
        for group in range(GROUPS):
            deviate = 4 * group / (GROUPS - 1) - 2
            linf = 1 + CV * deviate
            # The share X^(Z/K) lives through a cell. The group ends its life in the next.
            ln_xs = [
                log((linf - edges[i + 1]) / (linf - edges[i]))
                for i in range(len(edges) - 1)
                if edges[i + 1] < linf - 0.00001
            ]
            recruits = exp(-deviate * deviate / 2) * (1 if 0 < group < GROUPS - 1 else OUTERMOST)
            self._groups.append((linf, recruits, ln_xs))

    def selection(self, half: float, spread: float) -> list[float]:
        return [logistic(length, half, spread) for length in self.middles]

    def catch(self, m: float, f: float, selection: list[float]) -> list[float]:
        """The catch in each cell, in proportion."""
        z = [m + f * selected for selected in selection]
        deaths = [0.0] * len(z)
        for _, recruits, ln_xs in self._groups:
            dying = _deaths(recruits, ln_xs, z)
            for i in range(len(dying)):
                deaths[i] += dying[i]
        return [selection[i] * deaths[i] / z[i] for i in range(len(z))]

    def fecundity(self, l50: float, l95: float) -> list[list[float]]:
        """The eggs of a fish, by group and cell. A group matures at its share of its own L∞."""
        return [
            [
                logistic(length, l50 * linf, (l95 - l50) * linf) * length**3
                for length in self.middles[: len(ln_xs) + 1]
            ]
            for linf, _, ln_xs in self._groups
        ]

    def eggs(
        self, m: float, f: float, selection: list[float], fecundity: list[list[float]]
    ) -> float:
        z = [m + f * selected for selected in selection]
        total = 0.0
        for (_, recruits, ln_xs), eggs in zip(self._groups, fecundity):
            dying = _deaths(recruits, ln_xs, z)
            for i in range(len(dying)):
                total += dying[i] / z[i] * eggs[i]
        return total


def _deaths(alive: float, ln_xs: list[float], z: list[float]) -> list[float]:
    """Those of a group that die in each cell. Over Z, it is the number there at any time."""
    deaths = []
    for i in range(len(ln_xs)):
        left = alive * exp(z[i] * ln_xs[i])  # a Pico is slow at powers
        deaths.append(alive - left)
        alive = left
    deaths.append(alive)
    return deaths
