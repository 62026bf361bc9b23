"""Pauly 1980, equations 35 to 37: M from growth and temperature, then F and E."""

from math import exp, log

from saurida.messages import Message

from ._numbers import check
from .errors import InputError
from .result import Result
from .units import in_a_year, in_cm

__all__ = ["Exploitation", "NaturalMortality", "by_length", "by_weight", "exploitation"]


class NaturalMortality(Result):
    m: float


class Exploitation(Result):
    f: float
    e: float
    reading: str


def by_length(
    linf: float,
    k: float,
    temperature: float,
    schooling: bool = False,
    unit: str = "cm",
    per: str = "year",
) -> NaturalMortality:
    """`m`, in the time unit of K. The equation is in centimetres and years."""
    check("Linf", linf)
    size = -0.0066 * log(10) - 0.279 * log(linf * in_cm(unit))
    result = _pauly(size, 0.6543, 0.4634, k, temperature, schooling, per)
    if linf * in_cm(unit) > 400:
        result.warn(Message("mortality.linf_over_4_m"))
    return result


def by_weight(
    winf: float, k: float, temperature: float, schooling: bool = False, per: str = "year"
) -> NaturalMortality:
    """`m` from W∞ in grams."""
    check("Winf", winf)
    size = -0.2107 * log(10) - 0.0824 * log(winf)
    return _pauly(size, 0.6757, 0.4687, k, temperature, schooling, per)


def _pauly(
    size: float, by_k: float, by_t: float, k: float, temperature: float, schooling: bool, per: str
) -> NaturalMortality:
    check("K", k)
    check("temperature", temperature)
    if temperature > 45:
        raise InputError(Message("mortality.not_celsius", temperature=temperature))
    times = in_a_year(per)
    m = exp(size + by_k * log(k * times) + by_t * log(temperature)) / times
    result = NaturalMortality(m=0.8 * m if schooling else m)
    if not 5 <= temperature <= 30:
        result.warn(Message("mortality.temperature_outside", temperature=temperature))
    if not 0.03 <= k * times <= 10:
        result.warn(Message("mortality.unusual_k", k=k * times, per=per))
    return result


def exploitation(z: float, m: float) -> Exploitation:
    """`f`, `e`, and a `reading` against Gulland's E = 0.5, which is only a rule of thumb."""
    check("Z", z)
    check("M", m)
    if m > z:
        raise InputError(Message("mortality.m_above_z", m=m, z=z))
    e = (z - m) / z
    key = "mortality.e_near_half"
    if not 0.4 <= e <= 0.6:
        key = "mortality.e_above_half" if e > 0.5 else "mortality.e_below_half"
    return Exploitation(f=z - m, e=e, reading=str(Message(key)))
