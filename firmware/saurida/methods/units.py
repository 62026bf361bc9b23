"""The units that lengths and rates may come in."""

from .errors import InputError

__all__ = ["in_a_year", "in_cm"]


def in_cm(unit: str) -> float:
    """The size of a length unit, in centimetres."""
    if unit not in ("cm", "mm"):
        raise InputError("the unit is cm or mm, not %s" % unit)
    return 1 if unit == "cm" else 0.1


def in_a_year(per: str) -> int:
    """How many of a time unit make a year."""
    if per not in ("year", "month"):
        raise InputError("rates are per year or month, not %s" % per)
    return 1 if per == "year" else 12
