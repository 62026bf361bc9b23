"""Times the methods. Prints one dict."""

import gc
from math import exp
from time import ticks_diff, ticks_us  # type: ignore[attr-defined]

from saurida.methods import fcurve
from saurida.methods import lizardfish as fish
from saurida.methods._cohort.age import growth_time
from saurida.methods.cohort import Table, back_calculate
from saurida.methods.fstats import statistics
from saurida.methods.midpoints import midpoints

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    Work = Callable[[list[float], list[float]], object]


def table(lowers: list[float], catches: list[float]) -> Table:
    return back_calculate(lowers, catches, fish.LINF, fish.K, fish.K, fish.TERMINAL_F)


def everything(lowers: list[float], catches: list[float]) -> object:
    solved = table(lowers, catches)
    curve = fcurve.fit(midpoints(lowers), solved.f[:-1])
    return solved, curve, statistics(curve), curve.at(fish.LINF)


def simulated(classes: int) -> tuple[list[float], list[float]]:
    """The lizardfish's range and curve in narrower classes, with a 5 % ripple in F."""
    width = 20 / (classes - 1)
    lowers = [10 + width * i for i in range(classes)]
    catches, n = [], 9000.0
    for i in range(classes - 1):
        f = 0.61 * exp(-4.2 / (lowers[i] + width / 2 - 9.4)) * (0.95 + i % 3 / 20)
        left = n * exp(-(f + fish.K) * growth_time(lowers[i], lowers[i + 1], fish.LINF, fish.K))
        catches.append((n - left) * f / (f + fish.K))
        n = left
    return lowers, catches + [n * 0.8]


def ms(work: "Work", sample: tuple[list[float], list[float]]) -> float:
    """The median of three runs, each on a collected heap."""
    times = []
    for _ in range(3):
        gc.collect()
        start = ticks_us()
        work(*sample)
        times.append(ticks_diff(ticks_us(), start) / 1000)
    return float(sorted(times)[1])


figures = {}
for name, sample in (11, (fish.LOWERS, fish.CATCHES)), (20, simulated(20)), (200, simulated(200)):
    figures["table", name] = ms(table, sample)
    figures["everything", name] = ms(everything, sample)
f = table(fish.LOWERS, fish.CATCHES).f[:-1]
figures["equal weights", 11] = ms(
    lambda lengths, f: fcurve.fit(lengths, f, "equal"), (midpoints(fish.LOWERS), f)
)
print(figures)
