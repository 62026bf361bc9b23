"""How long a stock takes to answer a change of rule, if its recruits stay the same.

It follows fish of the mean L∞ by age. One that is alive some time after the change has lived
that long under the new rule, and the rest of its life under the old.
"""

from math import exp

from .._status.per_recruit import logistic

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._status.per_recruit import Steady
    from .rule import Rule

AGES = 40
OLDEST = 5.0  # over M, or over K if that is larger. The last age holds all the older fish


class Recovery:
    """Times are in units of 1/K."""

    def __init__(self, stock: "Steady", rule: "Rule") -> None:
        self._step = step = OLDEST / max(stock.m, 1) / AGES
        l50, l95 = stock.maturity
        self._catch: list[float] = []  # by age, at the moment of the change
        self._eggs: list[float] = []
        self._spared: list[float] = []  # the mortality that a life under the new rule has escaped
        died = spared = 0.0
        for age in range(AGES):
            grown = 1 - exp(-step * (age + 0.5))
            length = stock.linf * grown
            f = stock.m * sum([gear.f * gear.selection(length) for gear in stock.gears])
            dying, sparing = step * (stock.m + f), step * (f - rule.killing(f, length))
            weight = exp(-min(died + dying / 2, 60)) * grown**3
            weight /= 1 - exp(-dying) if age == AGES - 1 else 1
            self._catch.append(weight * rule.landing(f, length))
            self._eggs.append(weight * logistic(length, l50, l95 - l50))
            self._spared.append(spared + sparing / 2)
            died, spared = died + dying, spared + sparing

    def of_catch(self, share: float) -> float:
        """Until the catch has made this share of its way to the long run."""
        return self._time(self._catch, share)

    def of_spawning(self, share: float) -> float:
        return self._time(self._eggs, share)

    def _time(self, by_age: list[float], share: float) -> float:
        goal = sum(by_age) + share * (self._after(by_age, AGES) - sum(by_age))
        low, high = 0, AGES
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (middle, high) if self._after(by_age, middle) < goal else (low, middle)
        before, after = self._after(by_age, low), self._after(by_age, high)
        part = (goal - before) / (after - before) if before < goal < after else 1
        return self._step * (low + part)

    def _after(self, by_age: list[float], steps: int) -> float:
        total = 0.0
        for age, amount in enumerate(by_age):
            earlier = self._spared[age - steps] if age >= steps else 0
            total += amount * exp(min(max(self._spared[age] - earlier, -60), 60))
        return total
