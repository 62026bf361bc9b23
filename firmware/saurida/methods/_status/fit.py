"""LBSPR's fit: the F/M and the selection under which the sample is likeliest.

The unknowns are ln(Z/M), the length at 50 % selection, and the logarithm of the distance from
there to 95 %. They are found by Fisher scoring, damped as Marquardt damps Gauss-Newton.
"""

from math import exp, log

from .._fcurve.matrix import Symmetric
from .._numbers import EPS, dot
from .bins import Bins
from .per_recruit import Population

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._fcurve.matrix import Vector
    from ..slices import Work

LOWEST = 0.0, 0.01, log(0.005)
HIGHEST = log(51), 1.0, log(0.6)
NUDGE = 0.002, 0.0002, 0.002  # for derivatives: well above a single float's rounding
RARE = 1e-6  # is added to each expected share, so that no fish is impossible
MOST_STEPS = 25


class Fit:
    """The model of a sample, for one L∞ and M/K. `search` or `descend` sets the rest."""

    point: "Vector"
    expected: list[float]  # shares by bin
    loss: float
    information: Symmetric  # of one fish

    def __init__(
        self, limits: list[float], catches: list[float], linf: float, m_over_k: float
    ) -> None:
        self.linf = linf
        self.m = m_over_k
        self.bins = Bins(limits, catches, linf)
        self.population = Population(self.bins.edges)

    def fishing(self, point: "Vector") -> tuple[float, list[float]]:
        """F/K, and the selection in each cell."""
        return self.m * (exp(point[0]) - 1), self.population.selection(point[1], exp(point[2]))

    def search(self) -> "Work[None]":
        """Descend from the best of a few starts."""
        starts = []
        smallest = self.bins.quantile(0.02)
        for share in 0.1, 0.25, 0.5:
            half = self.bins.quantile(share)
            for z_over_m in 1.3, 2.5, 5:
                point = _bounded([log(z_over_m), half, log(max(half - smallest, 0.02))])
                starts.append((self._loss(self._expect(point)), point))
                yield
        yield from self.descend(min(starts)[1])

    def descend(self, start: "Vector", enough: float = 1e-7) -> "Work[None]":
        """Step until the log-likelihood of a fish has less than `enough` to gain."""
        self.point = _bounded(list(start))
        self.expected = self._expect(self.point)
        self.loss = self._loss(self.expected)
        damping = 0.001
        for _ in range(MOST_STEPS):
            score = self._score()
            while True:
                yield
                step = self._step(score, damping)
                point = _bounded([x + dx for x, dx in zip(self.point, step)])
                expected = self._expect(point)
                loss = self._loss(expected)
                gain = dot(step, score)
                if loss <= self.loss + 4 * EPS:
                    break
                if gain < enough:
                    return
                damping = max(10 * damping, 0.03)
            self.point, self.expected, self.loss = point, expected, loss
            if gain < enough:
                return
            damping = max(damping / 10, 0.001)

    def by_class(self, limits: list[float], catches: list[float], point: "Vector") -> list[float]:
        """The catch that the model expects in the sample's own classes, out of the same total."""
        cells, edges = self.population.catch(self.m, *self.fishing(point)), self.bins.edges
        scale = sum(catches) / sum(cells)
        expected = [0.0] * len(catches)
        cell = 0
        for i in range(len(catches)):
            lower = limits[i] / self.linf
            upper = limits[i + 1] / self.linf if i + 1 < len(limits) else edges[-1]
            while cell < len(cells):
                start, end = edges[cell], edges[cell + 1]
                overlap = max(min(upper, end) - max(lower, start), 0)
                expected[i] += scale * cells[cell] * overlap / (end - start)
                if end > upper:
                    break
                cell += 1
        return expected

    def _expect(self, point: "Vector") -> list[float]:
        return self.bins.gather(self.population.catch(self.m, *self.fishing(point)))

    def _loss(self, expected: list[float]) -> float:
        """Minus the log-likelihood of a fish, less a perfect fit's, which keeps its digits."""
        pairs = zip(self.bins.shares, expected)
        return sum([seen * log(seen / (share + RARE)) for seen, share in pairs if seen])

    def _score(self) -> "Vector":
        """The slope of the log-likelihood. Sets `information`, its expected curvature."""
        expected = self.expected
        a, b, c = [
            [
                (new - old) / NUDGE[i]
                for new, old in zip(self._expect(nudged(self.point, i)), expected)
            ]
            for i in range(3)
        ]
        wa, wb, wc = [[x / (share + RARE) for x, share in zip(by, expected)] for by in (a, b, c)]
        self.information = Symmetric(
            dot(wa, a), dot(wa, b), dot(wa, c), dot(wb, b), dot(wb, c), dot(wc, c)
        )
        # Slopes of shares add up to 0, so taking away the expected changes only the rounding.
        misses = [seen - share - RARE for seen, share in zip(self.bins.shares, expected)]
        return dot(wa, misses), dot(wb, misses), dot(wc, misses)

    def _step(self, score: "Vector", damping: float) -> "Vector":
        """An unknown that presses on its bound is held there, by a very stiff spring."""
        m, point = self.information, self.point
        diagonal = [m.aa, m.bb, m.cc]
        for i in range(3):
            held = point[i] <= LOWEST[i] if score[i] < 0 else point[i] >= HIGHEST[i]
            diagonal[i] = 1e9 if held else (diagonal[i] + 0.001) * (1 + damping) - 0.001 + 1e-6
        step = Symmetric(diagonal[0], m.ab, m.ac, diagonal[1], m.bc, diagonal[2])
        a, b, c = step.inverse().times(score)
        longest = max(1, abs(a), 5 * abs(b), abs(c))
        return a / longest, b / longest, c / longest


def nudged(point: "Vector", unknown: int) -> "Vector":
    moved = list(point)
    moved[unknown] += NUDGE[unknown]
    return moved[0], moved[1], moved[2]


def _bounded(point: list[float]) -> "Vector":
    a, b, c = [min(max(x, low), high) for x, low, high in zip(point, LOWEST, HIGHEST)]
    return a, b, c
