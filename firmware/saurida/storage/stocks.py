"""A stock's parameters, kept by species, or by species and sex."""

from . import _files, notes


def _path(root: str, species: int, sex: int) -> str:
    return "%s/stocks/%d-%d" % (root, species, sex)


def load(root: str, species: int, sex: int) -> dict[str, str]:
    """Any of name, linf, unit, k, m, terminal_f, plus and per; `sex` if for this sex alone."""
    return notes.read(_path(root, species, sex)) or notes.read(_path(root, species, 0))


def save(root: str, species: int, sex: int, stock: dict[str, str]) -> None:
    own = _path(root, species, sex)
    notes.read(own)  # refuses a newer format
    notes.write(own if "sex" in stock else _path(root, species, 0), stock)
    if sex and "sex" not in stock:
        _files.remove(own)
