"""Pauly 1980, equations 1 to 8: a line, its correlation, and the length-weight relation."""

from math import exp, log, sqrt

from ._line import check_columns, least_squares
from ._numbers import MAX_EXPONENT
from .errors import InputError
from .result import Result
from .student import critical_t, two_sided_p


def line(xs: list[float], ys: list[float]) -> Result:
    """y = `a` + `b`·x, `r` and its chance `p`, and 95 % intervals (`a_low` ... `b_high`)."""
    fit = least_squares(xs, ys)
    a, b, df = fit.a, fit.b, fit.n - 2
    s = sqrt(fit.sse / df)
    se_b = s / sqrt(fit.sxx)
    lever = fit.mean_x / sqrt(fit.sxx)
    se_a = s * sqrt(1 / fit.n + lever * lever)
    t = critical_t(0.05, df)
    return Result(
        a=a, b=b, r=fit.r, n=fit.n, se_a=se_a, se_b=se_b,
        p=two_sided_p(b / se_b, df) if se_b else float(not b),
        a_low=a - t * se_a, a_high=a + t * se_a, b_low=b - t * se_b, b_high=b + t * se_b,
    )  # fmt: skip


def critical_r(points: float) -> Result:
    """The |r| that is significant at 5 % (`r_05`) and at 1 % (`r_01`): Appendix 1, computed."""
    if not 3 <= points <= 10000 or points % 1:
        raise InputError("points %g is not a whole number from 3 to 10000" % points)
    df = int(points) - 2
    t_05, t_01 = critical_t(0.05, df), critical_t(0.01, df)
    return Result(r_05=t_05 / sqrt(t_05 * t_05 + df), r_01=t_01 / sqrt(t_01 * t_01 + df), df=df)


def length_weight(lengths: list[float], weights: list[float]) -> Result:
    """W = `a`·L^`b`, by a line through the logarithms."""
    check_columns(length=lengths, weight=weights)
    fit = line([log(x) for x in lengths], [log(y) for y in weights])
    if fit.b <= 0 or abs(fit.a) > MAX_EXPONENT:
        raise InputError("weight does not rise as a power of length")
    result = Result(
        a=exp(fit.a), b=fit.b, r=fit.r, p=fit.p, n=fit.n, b_low=fit.b_low, b_high=fit.b_high
    )
    if not 2.5 <= fit.b <= 3.5:
        result.warnings.append("b is outside the usual 2.5 to 3.5")
    return result
