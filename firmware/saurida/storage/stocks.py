"""A stock's parameters, kept by species, or by species and sex."""

from ..methods.units import in_cm
from . import _files, notes


def _path(root: str, species: int, sex: int) -> str:
    return "%s/stocks/%d-%d" % (root, species, sex)


def load(root: str, species: int, sex: int) -> dict[str, str]:
    """Any of name, linf, unit, k, m, terminal_f and per; `sex` if they are for this sex alone."""
    return notes.read(_path(root, species, sex)) or notes.read(_path(root, species, 0))


def save(root: str, species: int, sex: int, stock: dict[str, str]) -> None:
    own = _path(root, species, sex)
    notes.read(own)  # refuses a newer format
    notes.write(own if "sex" in stock else _path(root, species, 0), stock)
    if sex and "sex" not in stock:
        _files.remove(own)


def number(stock: dict[str, str], name: str) -> "float | None":
    return float(stock[name]) if name in stock else None


def linf(stock: dict[str, str], unit: str) -> float:
    """L∞ in a sample's unit, or 0 if it is not known."""
    value = float(stock.get("linf", "0"))
    own = stock.get("unit", unit)
    return value if own == unit else value * in_cm(own) / in_cm(unit)
