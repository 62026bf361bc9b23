"""The steady stock of LBSPR (Hordyk and others 2016): its fish, catch and spawning by length.

Fish fall into groups that differ in L∞. Rates are multiples of K, so K does not appear.

Lengths are cut into cells of equal width in their logarithm, and each group's L∞ is the middle
of a cell. The cells therefore move with L∞, so that the model is smooth in it, and the time that
a fish takes to cross a cell depends only on how many cells it is from its own L∞.
"""

from math import exp, log

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

LN_19 = log(19)
HALF_NORMAL = 1.1774  # standard deviations from a normal curve's top to half of its height
NEVER = 1e-12  # stands for a selection of 0, so that every gear has some catch


def logistic(length: float, half: float, spread: float) -> float:
    """0.5 at the length `half`, and 0.95 at `spread` above it."""
    x = LN_19 * (half - length) / spread
    return 1 / (1 + exp(x)) if x < 25 else NEVER


def added(rows: list[list[float]]) -> list[float]:
    """Place by place. A single row is not copied, as a board has little room or time."""
    return [sum(each) for each in zip(*rows)] if rows[1:] else rows[0]


class Grid:
    """Cells `step` wide: `under` of them below that of the mean L∞, and `over` above it.

    No group's L∞ is over `deviates` standard deviations from the mean.
    """

    def __init__(self, step: float, under: int, over: int, deviates: float) -> None:
        self.step = step
        self.under = under
        self.deviates = deviates
        self.middles = [exp(step * i) for i in range(-under, over + 1)]  # as shares of L∞
        self.groups = range(max(under - over, 0), under + over + 1)  # each ends in this cell
        # These go by the number of cells that a fish has still to grow.
        self.ages = [-log(1 - exp(-step * (i + 0.5))) for i in range(len(self.middles))]
        self.crossing = [0.0] + [b - a for a, b in zip(self.ages, self.ages[1:])]  # minus the time

    def recruits(self, cv: float) -> list[float]:
        """By group: L∞ is normal among fish."""
        found = []
        for last in self.groups:
            linf = self.middles[last]
            inside = (self.deviates * cv - abs(linf - 1)) / (self.step * linf) + 0.5
            found.append(linf * exp(-(((linf - 1) / cv) ** 2) / 2) * min(max(inside, 0), 1))
        return found


class Gear:
    """`f` is its F/M where it selects fully. Selection rises as a logistic curve.

    Past `sl95` it falls as a normal curve, whose standard deviation is `sl95` over `dome`.
    """

    def __init__(self, f: float, sl50: float, spread: float, dome: float) -> None:
        self.f = f
        self.sl50 = sl50
        self.sl95 = sl50 * (1 + spread)
        self.dome = dome

    def selection(self, length: float) -> float:
        rise = logistic(length, self.sl50, self.sl95 - self.sl50)
        past = self.dome * (length / self.sl95 - 1)
        return rise * exp(-min(past * past / 2, 25)) if past > 0 else rise


class Steady:
    """One stock and its gears. `m` is M/K, and `fishing` has each gear's F/K by cell."""

    def __init__(
        self,
        grid: Grid,
        linf: float,
        m: float,
        cv: float,
        maturity: tuple[float, float],
        gears: list[Gear],
    ) -> None:
        self.grid = grid
        self.linf = linf
        self.m = m
        self.cv = cv
        self.maturity = maturity
        self.gears = gears
        self.lengths = [linf * middle for middle in grid.middles]
        self.fishing = [self.fishing_by(gear, 1) for gear in gears]
        # Nothing fishes below the first cell, which each group reaches at its own age.
        self.recruits = [
            recruits * exp(-m * grid.ages[last])
            for last, recruits in zip(grid.groups, grid.recruits(cv))
        ]
        self._mature: list[float] = []  # the share, by the cells that a fish has still to grow
        self.unfished_eggs = 0.0  # until it is needed

    def fishing_by(self, gear: Gear, mesh: float) -> list[float]:
        """F/K by cell, were the gear's whole curve at `mesh` times its lengths."""
        f = self.m * gear.f
        return [f * gear.selection(length / mesh) for length in self.lengths]

    def total_fishing(self, mesh: float = 1) -> list[float]:
        each = self.fishing if mesh == 1 else [self.fishing_by(gear, mesh) for gear in self.gears]
        return added(each)

    def f_over_m(self) -> float:
        """Of the most heavily fished length."""
        return max(self.total_fishing()) / self.m if self.gears[1:] else self.gears[0].f

    def present(self, fishing: list[float]) -> list[float]:
        """The fish in each cell at any time: those that die there, over Z."""
        crossing, z = self.grid.crossing, [self.m + f for f in fishing]
        entering = [0.0] * (len(z) + 1)
        for last, alive in zip(self.grid.groups, self.recruits):
            entering[0] += alive
            for i in range(last):
                alive *= exp(z[i] * crossing[last - i])
                entering[i + 1] += alive
        return [(entering[i] - entering[i + 1]) / z[i] for i in range(len(z))]

    def weight(self, fish: list[float]) -> float:
        """Of fish by cell, in proportion. Eggs go as weight."""
        return sum([n * x * x * x for n, x in zip(fish, self.grid.middles)])

    def spr(self, fishing: list[float]) -> float:
        """Never 0, so that it has a logarithm."""
        self.unfished_eggs = self.unfished_eggs or self._eggs([0.0] * len(fishing))
        return min(max(self._eggs(fishing) / self.unfished_eggs, 1e-9), 1.0)

    def _eggs(self, fishing: list[float]) -> float:
        """As `present`, but of mature fish. A group matures at its share of its own L∞."""
        if not self._mature:
            l50, l95 = self.maturity
            lengths = [self.linf * exp(-self.grid.step * i) for i in range(len(fishing))]
            self._mature = [logistic(length, l50, l95 - l50) for length in lengths]
        crossing, z = self.grid.crossing, [self.m + f for f in fishing]
        deaths = [0.0] * len(z)
        for last, alive in zip(self.grid.groups, self.recruits):
            for i in range(last):
                left = alive * exp(z[i] * crossing[last - i])
                deaths[i] += (alive - left) * self._mature[last - i]
                alive = left
            deaths[last] += alive * self._mature[0]
        return self.weight([dying / rate for dying, rate in zip(deaths, z)])

    def shares(self, fish: list[float], limits: list[float]) -> "Iterator[float]":
        """Fish by cell, as the shares under the first limit, between each two, and over the last.

        Their running sum is a cubic within a cell, which never falls (Fritsch and Butland 1984).
        """
        total = sum(fish) or 1
        padded = [0.0] + [n / total for n in fish] + [0.0]
        slopes = [2 * a * b / (a + b) if a + b else 0.0 for a, b in zip(padded, padded[1:])]
        cell, passed, before = 0, 0.0, 0.0
        for limit in limits:
            place = log(max(limit / self.lengths[0], NEVER)) / self.grid.step + 0.5
            while cell < len(fish) - 1 and cell + 1 <= place:
                cell += 1
                passed += padded[cell]
            t = min(max(place - cell, 0), 1)
            bend = (1 - t) * (slopes[cell] * (1 - t) - slopes[cell + 1] * t)
            under = passed + t * (padded[cell + 1] * t * (3 - 2 * t) + bend)
            yield max(under - before, 0)
            before = under
        yield max(1 - before, 0)
