"""The values that follow from others: L∞ from maturity or the largest fish, and M from age."""

from math import exp, log, sqrt

from saurida.messages import Message

from ._numbers import check
from .units import in_a_year
from .values import BORROWED, FROM_SAMPLE, Value, Values

__all__ = []

M_TIMES_MAX_AGE, MAX_AGE_ERROR = 5.4, 0.44  # Hamel and Cope 2022
L50_OVER_LINF = 0.6  # where the family is unknown. In FishBase's, it runs from 0.5 to 0.7
FROM_L50_ERROR = 0.24  # of an L∞ from a local L50, measured on FishBase's studies
# Taylor's (1958) largest fish is 95 % of L∞. The error is that of the world's record in FishBase,
# as nobody has measured it for a local one.
LARGEST_OVER_LINF, FROM_LARGEST_ERROR = 0.95, 0.31


def derive(values: Values) -> Values:
    """The L∞ and M that are filled in, or made surer, by whatever else is known."""
    known = {}
    linf = _linf(values)
    if linf:
        known["linf"] = linf
    age = values.get("max_age")
    if age is not None and values.get("m") is None and values.get("m_over_k") is None:
        check("greatest age", age)
        m = M_TIMES_MAX_AGE / age / in_a_year(values.units.per or "year")
        known["m"] = _derived(values, "m", m, MAX_AGE_ERROR, Message("stock.m_from_age", age=age))
    return Values(known, values.units)


def _linf(values: Values) -> "Value | None":
    """None if it stands as it is. Only a borrowed one, or none, gives way to local knowledge."""
    linf, l50, largest = values.get("linf"), values.get("l50"), values.get("max_length")
    if linf is not None and values.known["linf"].source not in (BORROWED, FROM_SAMPLE):
        return None
    if values.error("linf") == 0 and linf is not None:
        return None
    estimates = []  # each with its error
    if linf is not None and linf > 0:
        estimates.append((linf, values.error("linf") or FROM_L50_ERROR))
    key = "stock.linf_from_largest"
    if l50 is not None and values.known["l50"].source != BORROWED:
        check("maturity L50", l50)
        error = sqrt(FROM_L50_ERROR**2 + (values.error("l50") or 0) ** 2)
        estimates.append((l50 / (values.get("l50_over_linf") or L50_OVER_LINF), error))
        key = "stock.linf_blended" if linf else "stock.linf_from_l50"
    elif largest is not None and linf is None:
        check("largest fish", largest)
        estimates.append((largest / LARGEST_OVER_LINF, FROM_LARGEST_ERROR))
    else:
        return None
    # The mean of their logarithms, each weighted by its precision.
    precision = sum([1 / error**2 for _, error in estimates])
    mean = exp(sum([log(length) / error**2 for length, error in estimates]) / precision)
    origin = Message(key, linf=mean, borrowed=linf, l50=l50, largest=largest)
    if linf:
        return Value(mean, 1 / sqrt(precision), values.known["linf"].source, origin)
    return _derived(values, "linf", mean, 1 / sqrt(precision), origin)


def _derived(values: Values, name: str, number: float, error: float, origin: Message) -> Value:
    """An error that the user gave stands."""
    given = values.error(name)
    return Value(number, error if given is None else given, BORROWED, origin)
