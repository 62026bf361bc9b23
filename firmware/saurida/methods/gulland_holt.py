"""Pauly 1980, equations 12 to 15: L∞ and K from growth rate against length."""

from saurida.messages import Message

from ._numbers import BIG, check
from ._regression.line import check_columns, least_squares
from .errors import InputError
from .result import Result
from .units import in_a_year

__all__ = ["GullandHolt", "from_rates", "from_tags"]


class GullandHolt(Result):
    """A forced plot has no `r`."""

    linf: float
    k: float
    r: "float | None"
    n: int


def from_rates(
    lengths: list[float], rates: list[float], set_linf: "float | None" = None
) -> GullandHolt:
    """`linf`, and `k` in the time unit of the rates. With `set_linf` the plot is forced."""
    check_columns(length=lengths)
    check_columns(-BIG, length=lengths, rate=rates)
    if not sum(rates) > 0:
        raise InputError(Message("growth.no_growth"))
    if set_linf is not None:
        check("set Linf", set_linf)
        mean = sum(lengths) / len(lengths)
        if mean >= set_linf:
            raise InputError(Message("growth.mean_above_linf", mean=mean, linf=set_linf))
        k = sum(rates) / len(rates) / (set_linf - mean)
        return GullandHolt(linf=set_linf, k=k, r=None, n=len(rates))
    fit = least_squares(lengths, rates)
    if fit.b >= 0:
        raise InputError(Message("growth.not_slowing"))
    result = GullandHolt(linf=-fit.a / fit.b, k=-fit.b, r=fit.r, n=fit.n)
    if result.linf > 2 * max(lengths):
        result.warn(Message("growth.try_set_linf"))
    return result


def from_tags(
    tagged: list[float],
    recaptured: list[float],
    days: list[float],
    set_linf: "float | None" = None,
    per: str = "year",
) -> GullandHolt:
    """The same from lengths at tagging and at recapture, and the days between."""
    check_columns(tagged=tagged, recaptured=recaptured, days=days)
    unit = 365 / in_a_year(per)
    fish = range(len(days))
    rates = [(recaptured[i] - tagged[i]) / days[i] * unit for i in fish]
    return from_rates([(recaptured[i] + tagged[i]) / 2 for i in fish], rates, set_linf)
