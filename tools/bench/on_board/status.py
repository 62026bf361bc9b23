"""Times a status and its advice, and weighs their heap. Prints one dict, in seconds and bytes."""

import gc
from time import ticks_diff, ticks_us  # type: ignore[attr-defined]

from sample import SAMPLE  # type: ignore[import-not-found]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Generator

    from saurida.methods.slices import T

FIGURES = "spr", "spr_low", "spr_high", "p_too_heavy", "f_over_m", "effort_40", "first_capture_40"


def live() -> int:
    gc.collect()
    return int(gc.mem_alloc())  # type: ignore[attr-defined]


def timed(work: "Generator[None, None, T]") -> "tuple[T, list[int], int]":
    """Its result, each slice's microseconds, and the most that was live."""
    slices: list[int] = []
    most = 0
    while True:
        start = ticks_us()
        try:
            next(work)
        except StopIteration as end:
            return end.value, slices + [ticks_diff(ticks_us(), start)], max(most, live())
        slices.append(ticks_diff(ticks_us(), start))
        if len(slices) % 10 == 0:
            most = max(most, live())


def measure() -> dict[str, object]:
    empty, start = live(), ticks_us()
    from saurida.methods import status
    from saurida.methods.stock import Stock

    loading = ticks_diff(ticks_us(), start)
    loaded = live()
    limits, catches, linf = SAMPLE
    stock = Stock(linf, 0.5)  # with no gear it is fitted twice
    found, slices, most = timed(status.estimating(limits, catches, stock))
    start = ticks_us()
    from saurida.methods import advice

    loading_advice = ticks_diff(ticks_us(), start)
    advised, later, with_advice = timed(advice.advising(found, stock))
    return {
        "loading": loading / 1e6,
        "work": sum(slices) / 1e6,
        "slice": max(slices + later) / 1e6,
        "advice": (loading_advice + sum(later)) / 1e6,
        "with_advice": with_advice - empty,
        "size": advised.minimum_size,
        "code": loaded - empty,
        "data": most - loaded,
        "figures": {name: getattr(found, name) for name in FIGURES},
    }


print(measure())
