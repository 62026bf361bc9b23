"""Von Bertalanffy's curve, and Pauly's rules of thumb for its parameters."""

from math import exp, log

from saurida.messages import Message

from ._cohort.age import growth_time
from ._numbers import BIG, check, exprel
from .errors import InputError
from .result import Result
from .units import in_a_year, in_cm

__all__ = [
    "AgeAtLength",
    "CarriedK",
    "LengthAtAge",
    "LinfFromLargest",
    "Longevity",
    "TZero",
    "age_at_length",
    "carry_k",
    "length_at_age",
    "linf_from_largest",
    "longevity",
    "t_zero",
]


class LengthAtAge(Result):
    length: float


class AgeAtLength(Result):
    age: float


class LinfFromLargest(Result):
    linf: float


class TZero(Result):
    t0: float


class Longevity(Result):
    longevity: float


class CarriedK(Result):
    linf: float
    k: float


def length_at_age(linf: float, k: float, age: float, t0: float = 0) -> LengthAtAge:
    """Equation 9."""
    _check(linf, k, t0)
    check("age", age, -BIG)
    if age < t0:
        raise InputError(Message("growth.age_before_t0", age=age, t0=t0))
    x = min(k * (age - t0), 50)
    return LengthAtAge(length=linf * x * exprel(-x))


def age_at_length(linf: float, k: float, length: float, t0: float = 0) -> AgeAtLength:
    """Equation 32. With t0 = 0 the `age` is a relative one."""
    _check(linf, k, t0)
    check("length", length, 0)
    if length >= linf:
        raise InputError(Message("growth.length_above_linf", length=length, linf=linf))
    return AgeAtLength(age=t0 + growth_time(0, length, linf, k))


def linf_from_largest(largest: float) -> LinfFromLargest:
    """Equation 16."""
    check("largest length", largest)
    return LinfFromLargest(linf=largest / 0.95)


def t_zero(linf: float, k: float, unit: str = "cm", per: str = "year") -> TZero:
    """Equation 17, which is in centimetres and years. `t0` comes in the time unit of K."""
    _check(linf, k, 0)
    times = in_a_year(per)
    power = -0.3922 * log(10) - 0.2752 * log(linf * in_cm(unit)) - 1.038 * log(k * times)
    return TZero(t0=-exp(power) * times)


def longevity(k: float, t0: float = 0) -> Longevity:
    """Equation 33: the age at 95 % of L∞, about 3/K."""
    _check(1, k, t0)
    return Longevity(longevity=t0 + log(20) / k)


def carry_k(linf: float, k: float, new_linf: float) -> CarriedK:
    """Appendix 2: within a species K·L∞² stays about the same."""
    _check(linf, k, 0)
    check("new Linf", new_linf)
    return CarriedK(linf=new_linf, k=k * (linf / new_linf) * (linf / new_linf))


def _check(linf: float, k: float, t0: float) -> None:
    check("Linf", linf)
    check("K", k)
    check("t0", t0, -BIG)
