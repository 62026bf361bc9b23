"""The units that lengths and rates may come in."""

from saurida.messages import Message

from .errors import InputError

__all__ = ["in_a_year", "in_cm"]


def in_cm(unit: str) -> float:
    """The size of a length unit, in centimetres."""
    if unit not in ("cm", "mm"):
        raise InputError(Message("inputs.unknown_unit", unit=unit))
    return 1 if unit == "cm" else 0.1


def in_a_year(per: str) -> int:
    """How many of a time unit make a year."""
    if per not in ("year", "month"):
        raise InputError(Message("inputs.unknown_time_unit", per=per))
    return 1 if per == "year" else 12
