"""Pauly 1980, equations 35 to 37: M from growth and temperature, then F and E."""

from math import exp, log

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
        result.warnings.append("Linf is over 4 m: is it in mm?")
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
        raise InputError("temperature %g is too high: give it in Celsius" % temperature)
    times = in_a_year(per)
    m = exp(size + by_k * log(k * times) + by_t * log(temperature)) / times
    result = NaturalMortality(m=0.8 * m if schooling else m)
    if not 5 <= temperature <= 30:
        result.warnings.append("temperature %g is outside the equation's 5 to 30 C" % temperature)
    if not 0.03 <= k * times <= 10:
        result.warnings.append("K is %.3g a year: is it really per %s?" % (k * times, per))
    return result


def exploitation(z: float, m: float) -> Exploitation:
    """`f`, `e`, and a `reading` against Gulland's E = 0.5, which is only a rule of thumb."""
    check("Z", z)
    check("M", m)
    if m > z:
        raise InputError("M %g is above Z %g: one of them is wrong" % (m, z))
    e = (z - m) / z
    reading = "near 0.5: perhaps fully fished"
    if not 0.4 <= e <= 0.6:
        reading = "above 0.5: may be overfished" if e > 0.5 else "below 0.5: may be lightly fished"
    return Exploitation(
        f=z - m, e=e, reading="E is %s. A rough sign only, as M is uncertain." % reading
    )
