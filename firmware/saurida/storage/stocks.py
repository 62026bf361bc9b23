"""A stock's parameters, kept by species, or by species and sex."""

from saurida.methods.values import RATE, TABLE, Units

from . import _files, notes

__all__ = ["load", "save", "stored"]


def _path(root: str, species: int, sex: int) -> str:
    return "%s/stocks/%d-%d" % (root, species, sex)


def stored(root: str) -> list[tuple[int, int]]:
    """The species and sex of each stock."""
    names = [name.split("-") for name in _files.names(root + "/stocks")]
    return sorted([(int(n[0]), int(n[1])) for n in names if len(n) == 2 and "".join(n).isdigit()])


def load(root: str, species: int, sex: int) -> dict[str, str]:
    """Its values as typed, named as in docs/internals/storage.md; `sex` if for this sex alone."""
    return notes.read(_path(root, species, sex)) or notes.read(_path(root, species, 0))


def save(root: str, species: int, sex: int, stock: dict[str, str]) -> None:
    own = _path(root, species, sex)
    notes.read(own)  # refuses a newer format
    notes.write(own if "sex" in stock else _path(root, species, 0), stock)
    if sex and "sex" not in stock:
        _files.remove(own)


def overlay(under: dict[str, str], over: dict[str, str]) -> dict[str, str]:
    """Stored values with others laid over them. "" removes one.

    Those that stay are converted to the new units. But a time unit that comes with no rate only
    says what the stored rates were meant in.
    """
    has_rates = any([quantity.dimension == RATE and over.get(quantity.key) for quantity in TABLE])
    old = Units(under.get("unit"), under.get("per", "year"))
    new = Units(over.get("unit"), over.get("per") if has_rates else None)
    values = dict(under)
    for quantity in TABLE:
        key = quantity.key
        if over.get(key, under.get(key)) != under.get(key):
            values[key + "_error"] = values[key + "_source"] = ""  # those of another estimate
        elif key in under and key not in over:
            number = float(under[key])
            converted = quantity.converted(number, old, new)
            values[key] = under[key] if converted == number else "%g" % converted
    values.update(over)
    return {key: value for key, value in values.items() if value}
