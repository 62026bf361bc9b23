"""Jones and van Zalinge: the catch above L goes as (L∞ - L)^(Z/K)."""

from math import log

from ._numbers import check
from ._regression.class_range import (
    NEAR_LINF,
    after_peak,
    below_linf,
    closed_midpoints,
    in_range,
    range_warnings,
)
from ._regression.line import least_squares
from .result import Result

__all__ = ["CumulatedCurve", "cumulated_curve"]


class CumulatedCurve(Result):
    """`points` holds each usable class's midpoint, y, and fitted y (None if unused)."""

    z: float
    z_over_k: float
    r: float
    n: int
    start: float
    end: float
    points: "list[tuple[float, float, float | None]]"


def cumulated_curve(
    limits: list[float],
    catches: list[float],
    linf: float,
    k: float,
    start: "float | None" = None,
    end: "float | None" = None,
) -> CumulatedCurve:
    """`z` and `z_over_k`. Cumulated points are not independent, so there is no interval."""
    middles = closed_midpoints(limits, catches)
    check("K", k)
    usable = below_linf(limits, catches, linf)
    safe = [i for i in usable if limits[i + 1] <= NEAR_LINF * linf]
    used = in_range(middles, usable, after_peak(safe, [catches[i] for i in safe]), start, end)
    xs = {i: log(linf - limits[i]) for i in usable}
    ys = {i: log(sum(catches[i:])) for i in usable}
    fit = least_squares([xs[i] for i in used], [ys[i] for i in used])
    check("Z/K", fit.b)
    fitted = {i: fit.a + fit.b * xs[i] for i in used}
    result = CumulatedCurve(
        z=fit.b * k, z_over_k=fit.b, r=fit.r, n=fit.n,
        start=middles[used[0]], end=middles[used[-1]],
        points=[(middles[i], ys[i], fitted.get(i)) for i in usable],
    )  # fmt: skip
    result.warn(*range_warnings(limits, linf, used, end))
    return result
