"""The fishing that would give a fitted stock another SPR."""

from math import exp, log

from .._numbers import MAX_EFFORT

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ..slices import Work
    from .per_recruit import Steady

HALVINGS = 9


def effort_for(stock: "Steady", target: float) -> "Work[float | None]":
    """As a multiple of today's. None if even MAX_EFFORT leaves more."""
    fishing = stock.total_fishing()

    def too_much(ln_effort: float) -> bool:
        effort = exp(ln_effort)
        return stock.spr([effort * f for f in fishing]) < target

    if not too_much(log(MAX_EFFORT)):
        return None
    return exp((yield from _bisect(too_much, -5, log(MAX_EFFORT))))


def first_capture_for(stock: "Steady", target: float) -> "Work[float | None]":
    """The main gear's length at 50 %, with every gear's curve stretched until SPR is the target.

    None if SPR is there already, or if L∞ would not be enough.
    """
    sl50 = stock.gears[0].sl50

    def enough(length: float) -> bool:
        return stock.spr(stock.total_fishing(length / sl50)) >= target

    if enough(sl50) or sl50 > stock.linf or not enough(stock.linf):
        return None
    return (yield from _bisect(enough, sl50, stock.linf))


def _bisect(past: "Callable[[float], bool]", low: float, high: float) -> "Work[float]":
    for _ in range(HALVINGS):
        yield
        middle = (low + high) / 2
        low, high = (low, middle) if past(middle) else (middle, high)
    return (low + high) / 2
