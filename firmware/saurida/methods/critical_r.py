"""Pauly 1980, Appendix 1: the smallest correlation that is significant."""

from math import sqrt

from saurida.messages import Message

from .errors import InputError
from .result import Result
from .student import critical_t

__all__ = ["CriticalR", "critical_r"]


class CriticalR(Result):
    r_05: float
    r_01: float
    df: int


def critical_r(points: float) -> CriticalR:
    """The |r| that is significant at 5 % (`r_05`) and at 1 % (`r_01`)."""
    if not 3 <= points <= 10000 or points % 1:
        raise InputError(Message("regression.critical_r_points", points=points))
    df = int(points) - 2
    t_05, t_01 = critical_t(0.05, df), critical_t(0.01, df)
    return CriticalR(r_05=t_05 / sqrt(t_05 * t_05 + df), r_01=t_01 / sqrt(t_01 * t_01 + df), df=df)
