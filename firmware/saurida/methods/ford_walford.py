"""Pauly 1980, equations 10 and 11: L∞ and K from lengths at equal steps of age."""

from math import log

from saurida.messages import Message

from ._numbers import check
from ._regression.line import check_columns, least_squares
from .errors import InputError
from .result import Result

__all__ = ["FordWalford", "ford_walford"]


class FordWalford(Result):
    """L∞ and K, and the line next length = a + b·length."""

    linf: float
    k: float
    a: float
    b: float
    r: float


def ford_walford(lengths: list[float], interval: float = 1) -> FordWalford:
    """`linf`, and `k` in the time unit of `interval`, the step between two ages."""
    check_columns(length=lengths)
    check("interval", interval)
    if len(lengths) < 4:
        raise InputError(Message("growth.few_lengths", lengths=len(lengths)))
    fit = least_squares(lengths[:-1], lengths[1:])
    if lengths[-1] <= lengths[0] or fit.b <= 0 or fit.a <= 0:
        raise InputError(Message("growth.lengths_not_rising"))
    if fit.b > 0.9999:
        raise InputError(Message("growth.no_linf"))
    result = FordWalford(
        linf=fit.a / (1 - fit.b), k=-log(fit.b) / interval, a=fit.a, b=fit.b, r=fit.r
    )
    if result.linf > 2 * max(lengths):
        result.warn(Message("growth.long_extrapolation"))
    return result
