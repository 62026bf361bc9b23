"""Schaefer's surplus yield, as Pauly 1980 fits it: catch per effort falls in a line with effort."""

from saurida.messages import Message

from ._regression.line import check_columns, least_squares
from .errors import InputError
from .result import Result

__all__ = ["Schaefer", "schaefer"]


class Schaefer(Result):
    msy: float
    best_effort: float
    a: float
    b: float
    r: float
    n: int


def schaefer(efforts: list[float], catches: list[float]) -> Schaefer:
    """`msy` and `best_effort`, from yield = `a`·f - `b`·f²."""
    check_columns(0, effort=efforts, catch=catches)
    check_columns(effort=efforts)
    fit = least_squares(efforts, [catches[i] / efforts[i] for i in range(len(efforts))])
    if fit.b >= 0:
        raise InputError(Message("yields.cpue_not_falling"))
    best = -fit.a / (2 * fit.b)
    result = Schaefer(msy=fit.a * best / 2, best_effort=best, a=fit.a, b=-fit.b, r=fit.r, n=fit.n)
    if best > max(efforts):
        result.warn(Message("yields.effort_extrapolated"))
    return result
