"""Pauly 1980, equation 26 and Appendix 3: Z from the falling limb of a catch curve."""

from math import log

from saurida.messages import Message

from ._cohort.age import growth_time
from ._numbers import check, check_series
from ._regression.class_range import (
    NEAR_LINF,
    after_peak,
    below_linf,
    closed_midpoints,
    in_range,
    range_warnings,
)
from .errors import InputError
from .regression import line
from .result import Result

__all__ = ["CatchCurve", "by_age", "by_length"]


class CatchCurve(Result):
    """Z with its 95 % interval, and the line that gave it."""

    z: float
    z_low: float
    z_high: float
    se: float
    intercept: float
    r: float
    n: int
    start: float
    end: float
    points: "list[tuple[float, float, float | None, float]]"


def by_length(
    limits: list[float],
    catches: list[float],
    linf: float,
    k: float,
    start: "float | None" = None,
    end: "float | None" = None,
    uncorrected: bool = False,
) -> CatchCurve:
    """ln(C/Δt) on relative age: `z` with its 95 % interval, `intercept`, `r` and the range.

    The range proposed runs from the class after the highest point to the last under 90 % of
    L∞. `points` holds each usable class's midpoint, y, fitted y (None if unused) and age.
    """
    middles = closed_midpoints(limits, catches)
    check("K", k)
    usable = below_linf(limits, catches, linf)
    ages, ys = {}, {}
    for i in usable:
        ages[i] = growth_time(0, middles[i], linf, k)
        dt = 1 if uncorrected else growth_time(limits[i], limits[i + 1], linf, k)
        check("time in a class", dt)
        ys[i] = log(catches[i]) - log(dt)
    safe = [i for i in usable if limits[i + 1] <= NEAR_LINF * linf]
    result, used = _descend(middles, ages, ys, safe, start, end)
    result.warn(*range_warnings(limits, linf, used, end))
    beyond = sum([catch for lower, catch in zip(limits, catches) if lower >= linf])
    if beyond:
        result.warn(Message("mortality.left_out_at_linf", about=("linf",), fish=beyond, linf=linf))
    return result


def by_age(
    ages: list[float],
    catches: list[float],
    start: "float | None" = None,
    end: "float | None" = None,
) -> CatchCurve:
    """ln C on age. The range is in ages."""
    check_series(ages, catches, "catch", "age")
    usable = [i for i in range(len(ages)) if catches[i]]
    ys = {i: log(catches[i]) for i in usable}
    return _descend(ages, {i: ages[i] for i in usable}, ys, usable, start, end)[0]


def _descend(
    places: list[float],
    ages: dict[int, float],
    ys: dict[int, float],
    safe: list[int],
    start: "float | None",
    end: "float | None",
) -> tuple[CatchCurve, list[int]]:
    usable = sorted(ys)
    proposed = after_peak(safe, [ys[i] for i in safe])
    if start is None and len(safe) > 2 and len(proposed) < 3 and ys[safe[-1]] >= ys[safe[0]]:
        raise InputError(Message("mortality.no_falling_limb"))
    used = in_range(places, usable, proposed, start, end)
    fit = line([ages[i] for i in used], [ys[i] for i in used])
    if fit.b >= 0:
        raise InputError(Message("mortality.range_rises"))
    fitted = {i: fit.a + fit.b * ages[i] for i in used}
    result = CatchCurve(
        z=-fit.b, z_low=-fit.b_high, z_high=-fit.b_low, se=fit.se_b, intercept=fit.a, r=fit.r,
        n=fit.n, start=places[used[0]], end=places[used[-1]],
        points=[(places[i], ys[i], fitted.get(i), ages[i]) for i in usable],
    )  # fmt: skip
    if proposed and used[0] < proposed[0] - 1:
        result.warn(Message("mortality.rising_limb"))
    if result.z_low <= 0:
        result.warn(Message("mortality.z_not_significant"))
    return result, used
