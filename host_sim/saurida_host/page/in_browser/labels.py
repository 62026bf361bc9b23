"""A loaded sample's date, station, species, sex and unit: from its columns, or from the user."""

from saurida.methods.trips import GEARS
from saurida.storage.sample import MAX_CODE, SEXES, UNITS

from . import dates
from .questions import Questions
from .table import Row, Table, TooHard

COLUMNS = "sample", "date", "station", "species", "sex", "unit", "id", "trip", "gear"
_MAX_SAMPLES = 500
_SEX_WORDS = {"": "", "m": "M", "male": "M", "f": "F", "female": "F"}
_SEX_OPTIONS = ("", "any"), ("M", "males"), ("F", "females")


class Group:
    """The rows of one sample, and its fields as the store takes them."""

    def __init__(self, fields: dict[str, int], rows: list[Row]) -> None:
        self.fields = fields
        self.rows = rows


def groups(table: Table, species: dict[int, str], questions: Questions) -> list[Group]:
    """In the file's order. `species` names the codes that the store has."""
    given = _ask(table, species, questions)
    columns = [column for column in COLUMNS if column in table.columns]
    by_labels: dict[str, list[Row]] = {}
    found = []
    for row in table.rows():
        if row["counted"].lower() != "no":
            labels = "\n".join([row[column] for column in columns]) if columns else ""
            if labels not in by_labels:
                by_labels[labels] = []
                found.append(by_labels[labels])
            by_labels[labels].append(row)
    if not 0 < len(found) <= _MAX_SAMPLES:
        raise TooHard(f"it holds {len(found)} samples")
    days = dates.read([given.get("date", rows[0]["date"]) for rows in found], questions)
    return _joined([Group(_fields(rows[0], given, days), rows) for rows in found])


def _joined(found: list[Group]) -> list[Group]:
    """Labels that are only spelt differently, as F and female, are of one sample."""
    first: dict[str, Group] = {}
    kept = []
    for group in found:
        key = str([group.rows[0][x] for x in ("sample", "id", "trip")]) + str(
            sorted(group.fields.items())
        )
        if first.setdefault(key, group) is group:
            kept.append(group)
        else:
            first[key].rows += group.rows
    return kept


def _ask(table: Table, species: dict[int, str], questions: Questions) -> dict[str, str]:
    """The cells of the columns that the table lacks."""
    given = {}
    if "species" not in table.columns:
        # An unused code by default, or these fish would take another species' Linf.
        unused = str(max(list(species) + [0]) + 1)
        known = [(str(code), species[code]) for code in sorted(species)]
        given["species"] = questions.ask("species", "Species code", "number", unused, known)
    if "date" not in table.columns:
        given["date"] = questions.ask("date", "Date", "date")
    if "station" not in table.columns:
        given["station"] = questions.ask("station", "Station", "number")
    if "sex" not in table.columns:
        given["sex"] = questions.choose("sex", "Sex", _SEX_OPTIONS)
    if "unit" not in table.columns:
        options = [(unit, unit) for unit in UNITS]
        given["unit"] = table.unit or questions.choose("unit", "Lengths are in", options)
    for name in "species", "station":
        if not _is_code(given.get(name, "")):
            raise ValueError(f"the {name} must be a whole number, up to {MAX_CODE}")
    return given


def _is_code(cell: str) -> bool:
    return not cell or (cell.isdigit() and int(cell) <= MAX_CODE)


def _fields(row: Row, given: dict[str, str], days: dict[str, int]) -> dict[str, int]:
    cells = {column: given.get(column, row[column]) for column in COLUMNS}
    fields = {"date": days[cells["date"]]}
    for name in "species", "station":
        fields[name] = row.count(name) if row[name] else int(cells[name] or "0")
        if fields[name] > MAX_CODE:
            raise row.fault(name, f"a code of up to {MAX_CODE}")
    if cells["sex"].lower() not in _SEX_WORDS:
        raise row.fault("sex", "M, F or empty")
    if cells["unit"].lower() not in UNITS:
        raise row.fault("unit", "cm or mm")
    if cells["gear"].lower() not in GEARS:
        raise row.fault("gear", "one of " + ", ".join(GEARS[1:]))
    fields["gear"] = GEARS.index(cells["gear"].lower())
    fields["sex"] = SEXES.index(_SEX_WORDS[cells["sex"].lower()])
    fields["unit"] = UNITS.index(cells["unit"].lower())
    return fields
