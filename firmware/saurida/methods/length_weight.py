"""Pauly 1980, equations 6 to 8: weight as a power of length."""

from math import exp, log

from saurida.messages import Message

from ._numbers import MAX_EXPONENT
from ._regression.line import check_columns
from .errors import InputError
from .regression import line
from .result import Result

__all__ = ["LengthWeight", "length_weight"]


class LengthWeight(Result):
    a: float
    b: float
    b_low: float
    b_high: float
    r: float
    p: float
    n: int


def length_weight(lengths: list[float], weights: list[float]) -> LengthWeight:
    """W = `a`·L^`b`, by a line through the logarithms."""
    check_columns(length=lengths, weight=weights)
    fit = line([log(x) for x in lengths], [log(y) for y in weights])
    if fit.b <= 0 or abs(fit.a) > MAX_EXPONENT:
        raise InputError(Message("growth.weight_not_a_power"))
    result = LengthWeight(
        a=exp(fit.a), b=fit.b, r=fit.r, p=fit.p, n=fit.n, b_low=fit.b_low, b_high=fit.b_high
    )
    if not 2.5 <= fit.b <= 3.5:
        result.warn(Message("growth.unusual_b"))
    return result
