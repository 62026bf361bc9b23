"""Each sample's residuals from the pooled shares. They mark its modes, in any gear."""

from math import cos, log, pi, sin, sqrt

from .._numbers import dot

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..series import Series

WIDEST_MODE = 7  # classes, from its top to its foot


class Residuals:
    """`rows` has each sample's Pearson residuals.

    `chi2_score` is how many standard deviations their χ² is over chance.
    """

    def __init__(self, series: "Series") -> None:
        self.series = series
        pooled = series.pooled()
        total = sum(pooled)
        self.rows = []
        chi2 = by_chance = 0.0
        for row, fish in zip(series.catches, series.fish):
            unraising = fish / sum(row)
            residuals = []
            for catch, in_class in zip(row, pooled):
                expected = fish * in_class / total
                # In a nearly empty class, one fish must not count for many standard deviations.
                residuals.append((catch * unraising - expected) / sqrt(max(expected, 1)))
                by_chance += min(expected, 1) * (1 - in_class / total) * (1 - fish / total)
            self.rows.append(residuals)
            chi2 += dot(residuals, residuals)
        self.chi2_score = (chi2 - by_chance) / sqrt(2 * by_chance + 1)

    def mode_reach(self) -> float:
        """The classes from a mode's top to its foot: the lag at which residuals stop agreeing."""
        before = 0.0
        for lag in range(WIDEST_MODE + 1):
            agreement = sum([dot(row, row[lag:]) for row in self.rows])
            if agreement < 0:
                return lag - agreement / (agreement - before)
            before = agreement
        return WIDEST_MODE


class Timing:
    """When in the year each class is at its fullest, which is when the broods pass through it."""

    def __init__(self, residuals: Residuals, linf: float) -> None:
        series = residuals.series
        turns = [2 * pi * (time % 1) for time in series.times]
        cosines, sines = [cos(turn) for turn in turns], [sin(turn) for turn in turns]
        self._classes = []  # the age times K, and the yearly wave's two parts
        for i in range(len(series.limits) - 1):
            middle = (series.limits[i] + series.limits[i + 1]) / 2
            if middle < 0.97 * linf:  # fish of every age are above
                column = [row[i] for row in residuals.rows]
                wave = dot(column, cosines), dot(column, sines)
                self._classes.append((-log(1 - middle / linf), wave))

    def agreement(self, k: float) -> float:
        """How well the classes agree on a birthday, when each is set back by its age."""
        x = y = 0.0
        for scaled_age, (wave_x, wave_y) in self._classes:
            turn = 2 * pi * scaled_age / k
            x += wave_x * cos(turn) + wave_y * sin(turn)
            y += wave_y * cos(turn) - wave_x * sin(turn)
        return x * x + y * y
