"""A result as a plain record, which is what JSON shows of it, and its figures as text."""

import re
from typing import Any

Record = dict[str, Any]

# Control codes, which a terminal obeys; marks that turn the text round; and undecodable bytes.
_UNPRINTABLE = re.compile(
    r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)
_BREAKS = re.compile(r"[\t\n\r\u2028\u2029]+")


def printable(text: str) -> str:
    """Text from outside, as one line that is safe in a terminal, a page or a table."""
    return _UNPRINTABLE.sub("", _BREAKS.sub(" ", text))


def figure(value: object, places: int | None = None) -> str:
    """A value for reading: at fixed places where that shows it well, else to six digits."""
    if value is None:
        return "-"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, float):
        return str(value)
    if places is not None and (value == 0 or 10**-places <= abs(value) < 1e10):
        return f"{value:.{places}f}"
    return f"{value:.0f}" if 1e5 <= abs(value) < 1e13 else f"{value:.6g}"


def class_name(row: Record) -> str:
    lower = figure(row["lower"])
    return f"{lower}+" if row["upper"] is None else f"{lower}-{figure(row['upper'])}"


def significant(value: float) -> float:
    """To three digits, as an estimate is shown, so that typing it again repeats the result."""
    return float(f"{value:.3g}")
