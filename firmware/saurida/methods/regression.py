"""Pauly 1980, equations 1 to 5: a line and its correlation."""

from math import sqrt

from ._regression.line import least_squares
from .result import Result
from .student import critical_t, two_sided_p

__all__ = ["Line", "line"]


class Line(Result):
    a: float
    a_low: float
    a_high: float
    se_a: float
    b: float
    b_low: float
    b_high: float
    se_b: float
    r: float
    p: float
    n: int


def line(xs: list[float], ys: list[float]) -> Line:
    """y = `a` + `b`·x, `r` and its chance `p`, and 95 % intervals (`a_low` ... `b_high`)."""
    fit = least_squares(xs, ys)
    a, b, df = fit.a, fit.b, fit.n - 2
    s = sqrt(fit.sse / df)
    se_b = s / sqrt(fit.sxx)
    lever = fit.mean_x / sqrt(fit.sxx)
    se_a = s * sqrt(1 / fit.n + lever * lever)
    t = critical_t(0.05, df)
    return Line(
        a=a, b=b, r=fit.r, n=fit.n, se_a=se_a, se_b=se_b,
        p=two_sided_p(b / se_b, df) if se_b else float(not b),
        a_low=a - t * se_a, a_high=a + t * se_a, b_low=b - t * se_b, b_high=b + t * se_b,
    )  # fmt: skip
