"""Lengths into classes. They are binned as whole thousandths of their unit, never as floats,
so 12.3 with width 0.1 lands in the same class on every runtime."""

from saurida.messages import Message

from .errors import InputError

__all__ = ["as_typed", "class_of", "classes", "thousandths"]


def thousandths(typed: str) -> int:
    """ "12.3" is 12300."""
    whole, _, part = typed.partition(".")
    if not (whole + part).isdigit() or len(part) > 3:
        raise InputError(Message("inputs.not_a_number" if len(part) <= 3 else "inputs.decimals"))
    return int(whole + (part + "000")[:3])


def as_typed(milli: int) -> str:
    """12300 is "12.3"."""
    return ("%d.%03d" % divmod(milli, 1000)).rstrip("0").rstrip(".")


def class_of(length: int, width: int, origin: int = 0) -> int:
    """The class that holds a length. Class i has the lower limit origin + i·width."""
    return (length - origin) // width


def classes(counts: dict[int, int], width: int, origin: int = 0) -> tuple[list[float], list[float]]:
    """Lower limits and catches from the smallest class to the largest, with the gaps as zeros."""
    span = range(min(counts), max(counts) + 1) if counts else range(0)
    return [(origin + i * width) / 1000 for i in span], [counts.get(i, 0) for i in span]
