"""A species list: from a spreadsheet's cells to checked values, and into a store."""

from saurida.messages import Message, Refusal
from saurida.methods.binning import thousandths
from saurida.methods.values import BORROWED, FROM_SAMPLE, LENGTH, MEASURED, RATE, TABLE

from .. import notes
from .._files import StorageError
from ..sample import MAX_CODE, SEXES, UNITS
from ..stocks import overlay
from . import _values
from .changes import Change, needed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

_LISTED = {quantity.key: quantity for quantity in TABLE if quantity.headings}
_ERRORS = {key + "_error": quantity for key, quantity in _LISTED.items() if quantity.most_error}
_SOURCES = [quantity.key + "_source" for quantity in _ERRORS.values()]
_LENGTHS = [key for key in _LISTED if _LISTED[key].dimension == LENGTH]
_RATES = [key for key in _LISTED if _LISTED[key].dimension == RATE]

# A pulled list keeps the order of its first columns, and any others follow them.
_FIRST_COLUMNS = (
    "species", "name", "sex", "length_type", "unit", "width", "smallest", "largest", "linf", "k",
    "m", "l50", "l95", "temperature", "linf_error", "terminal_f", "plus", "per",
)  # fmt: skip
COLUMNS = _FIRST_COLUMNS + tuple(
    [
        name
        for name in sorted(list(_LISTED) + list(_ERRORS) + _SOURCES)
        if name not in _FIRST_COLUMNS
    ]
)

# What a heading may be, in lower case and without spaces or marks. The first found is taken.
_HEADINGS = {
    "species": "code speciescode spcode sp id species",
    "name": "shortname name speciesname commonname scientificname species",
    "length_type": "lengthtype type measure measurement",
    "unit": "unit units lengthunit",
    "range": "range plausiblerange lengthrange",
}
_HEADINGS.update({key: quantity.headings for key, quantity in _LISTED.items()})
_WORDS = {
    "sex": {"m": "M", "male": "M", "1": "M", "f": "F", "female": "F", "2": "F"},
    "unit": {"cm": "cm", "mm": "mm"},
    "per": {"year": "year", "yr": "year", "month": "month"},
}
_WORDS.update({name: {x: x for x in (MEASURED, BORROWED, FROM_SAMPLE)} for name in _SOURCES})
_BLANKS = "", "-", "?", "na", "n/a"
_BOTH_SEXES = "0", "all", "any", "both"
_OF_THE_SPECIES = "name", "length_type", "unit", "width", "smallest", "largest"


class Listing:
    """`stocks` has the cells that were filled in, as text, under the names in COLUMNS."""

    def __init__(self, stocks: list[dict[str, str]], warnings: list[Message]) -> None:
        self.stocks = stocks
        self.warnings = warnings


def split(text: str, mark: str = "") -> list[list[str]]:
    """CSV or pasted cells as rows. Unless given, the `mark` between cells is the first line's."""
    lines = text.replace("\ufeff", "").replace("\r\n", "\n").replace("\r", "\n").split("\n")
    mark = mark or mark_in(text.strip().split("\n")[0])
    rows = []
    for line in lines:
        cells = [""]
        # Every second piece is inside quotes, and an empty one between two such is a quote.
        pieces = line.split('"')
        for at, piece in enumerate(pieces):
            parts = [piece] if at % 2 else piece.split(mark)
            cells[-1] += parts[0] if piece or at % 2 or at in (0, len(pieces) - 1) else '"'
            cells += parts[1:]
        rows.append(cells)
    return rows


def mark_in(line: str) -> str:
    return max(",;\t", key=line.count)


def parse(rows: list[list[str]]) -> Listing:
    """Refuses the whole list at its first fault. A row for one sex inherits from that for both."""
    warnings: list[Message] = []
    stocks = list(reading(iter(rows), warnings))
    both = {stock["species"].lower(): stock for stock in stocks if "sex" not in stock}
    return Listing([overlay(both.get(s["species"].lower(), {}), s) for s in stocks], warnings)


def reading(rows: "Iterator[list[str]]", warnings: list[Message]) -> "Iterator[dict[str, str]]":
    """Each row's own values, checked."""
    top, header = _header(rows)
    columns = _columns(header)
    unused = [header[j] for j in range(len(header)) if j not in columns.values() and header[j]]
    if unused:
        warnings.append(Message("species_list.not_read", columns=", ".join(unused)))
    seen = set()
    for at, row in enumerate(rows, top + 1):
        row = row + [""] * len(header)
        if "".join(row).strip():
            try:
                if "".join(row[len(header) :]).strip():
                    raise StorageError(Message("species_list.extra_cells"))
                stock = _stock({name: row[j] for name, j in columns.items()}, header, columns)
                key = stock["species"].lower() + "\n" + stock.get("sex", "")
                if key in seen:
                    raise StorageError(Message("species_list.twice", species=stock["species"]))
            except Refusal as error:
                raise StorageError(Message("species_list.in_row", row=at + 1, cause=error.message))
            seen.add(key)
            yield stock
    if not seen:
        raise StorageError(Message("species_list.empty"))


def code_of(stock: dict[str, str]) -> int:
    code = stock["species"]
    if not (code.isdigit() and int(code) <= MAX_CODE):
        raise StorageError(Message("species_list.needs_code", species=code))
    return int(code)


def plan(root: str, stocks: list[dict[str, str]]) -> list[Change]:
    """The list's values replace the store's. Where a cell is empty, the store's value stays."""
    files: dict[str, dict[str, str]] = {}

    def held(species: int, sex: int) -> dict[str, str]:
        path = _values.path(species, sex)
        return files.get(path) or notes.read(root + "/" + path)

    for stock in sorted(stocks, key=lambda stock: "sex" in stock):
        values = dict(stock)
        species, sex = code_of(stock), SEXES.index(values.pop("sex", ""))
        del values["species"]
        if any([name in values for name in _LENGTHS]):
            values["unit"] = values.get("unit", "cm")
        if sex:
            values["sex"] = "own"
        under = held(species, sex) or held(species, 0)
        files[_values.path(species, sex)] = overlay(under, values)
        for own in () if sex else (1, 2):
            if held(species, own):  # a sex with its own growth still takes the name and classes
                shared = {name: values[name] for name in _OF_THE_SPECIES if name in values}
                files[_values.path(species, own)] = overlay(held(species, own), shared)
    return [c for path in sorted(files) for c in needed(root, path, notes.encode(files[path]))]


def cautions(stocks: list[dict[str, str]]) -> list[Message]:
    """What `plan` assumes of a list, and what a handheld cannot show of it."""
    found = []
    if any(["unit" not in s and any([name in s for name in _LENGTHS]) for s in stocks]):
        found.append(Message("species_list.taken_as_cm"))
    odd = [stock["species"] for stock in stocks if max(stock.get("name") or " ") > "}"]
    if odd:
        found.append(Message("species_list.not_latin", species=", ".join(odd)))
    return found


def _header(rows: "Iterator[list[str]]") -> tuple[int, list[str]]:
    for at, row in zip(range(20), rows):
        columns = _columns(row)
        if "species" in columns and len(columns) > 1:
            return at, row
    raise StorageError(Message("species_list.no_headings"))


def _columns(header: list[str]) -> dict[str, int]:
    plain = [_heading(cell)[0] for cell in header]
    columns: dict[str, int] = {}
    for name in COLUMNS + ("range",):
        for heading in _HEADINGS.get(name, name.replace("_", "")).split():
            if name not in columns and heading in plain:
                j = plain.index(heading)
                if j not in columns.values():
                    columns[name] = j
    if "species" not in columns and "name" in columns:
        columns["species"] = columns["name"]
    return columns


def _heading(cell: str) -> tuple[str, str]:
    """Its name, and any unit after it: "L∞ (mm)" is linf and mm."""
    name, _, aside = cell.lower().replace("∞", "inf").replace("[", "(").partition("(")
    words, more = _words(name), _words(aside)
    units = [word for word in words[1:] + more if word in UNITS + ("year", "yr", "month")]
    kept = words[:1] + [word for word in words[1:] if word not in units and word != "per"]
    return "".join(kept), units[0] if units else ""


def _words(text: str) -> list[str]:
    return "".join([c if c.isalpha() or c.isdigit() else " " for c in text]).split()


def _stock(cells: dict[str, str], header: list[str], columns: dict[str, int]) -> dict[str, str]:
    cells = {name: " ".join(cell.split()) for name, cell in cells.items()}
    cells = {name: cell for name, cell in cells.items() if cell.lower() not in _BLANKS}
    if cells.get("sex", "").lower() in _BOTH_SEXES:
        del cells["sex"]
    if "species" not in cells:
        raise StorageError(Message("species_list.no_code"))
    stock = {name: _value(name, cell) for name, cell in cells.items() if name != "range"}
    if "range" in cells:
        ends = cells["range"].replace("–", "-").replace("to", "-").replace("..", "-").split("-")
        if len(ends) != 2:
            raise StorageError(Message("species_list.bad_range", cell=cells["range"]))
        stock["smallest"], stock["largest"] = (
            _value("smallest", ends[0]),
            _value("largest", ends[1]),
        )
    for setting, names in ("unit", _LENGTHS + ["range"]), ("per", _RATES):
        said = {_heading(header[columns[name]])[1] for name in names if name in cells}
        said = {_value(setting, word) for word in said | {stock.get(setting, "")} if word}
        if len(said) > 1:
            raise StorageError(Message("species_list.mixed_units", one=min(said), other=max(said)))
        if said:
            stock[setting] = said.pop()
    if any([name in stock for name in _RATES]):
        stock["per"] = stock.get("per", "year")
    for low, high in ("smallest", "largest"), ("l50", "l95"), ("l50", "linf"), ("width", "linf"):
        if low in stock and high in stock and float(stock[low]) >= float(stock[high]):
            raise StorageError(
                Message("species_list.not_under", low=low, a=stock[low], high=high, b=stock[high])
            )
    if "l95" in stock and "l50" not in stock:
        raise StorageError(Message("species_list.l95_alone"))
    return stock


def _value(name: str, cell: str) -> str:
    if name in _WORDS:
        if cell.lower() not in _WORDS[name]:
            one, other = sorted(set(_WORDS[name].values()))[:2]
            raise StorageError(
                Message("species_list.bad_word", name=name, cell=cell, one=one, other=other)
            )
        return _WORDS[name][cell.lower()]
    whole, _, decimals = cell.partition(".")
    if name == "species" and whole.isdigit() and not decimals.strip("0"):
        return str(int(whole))
    if name in ("species", "name", "length_type"):
        # A spreadsheet would run a cell that begins as a formula does.
        return "".join([c for c in cell if c >= " " and c != "\x7f"]).lstrip("=+-@ ")[:60]
    _check_comma(name, cell.strip())
    try:
        number = float(cell.replace(",", "."))
    except ValueError:
        raise StorageError(Message("species_list.not_a_number", name=name, cell=cell))
    if name in _ERRORS:
        _ERRORS[name].check_error(number)
    else:
        _LISTED[name].check(number)
    text = "%g" % number
    if name == "width" and (len(text.partition(".")[2]) > 3 or thousandths(text) > 999_999):
        raise StorageError(Message("species_list.bad_width", cell=cell))
    return text


def _check_comma(name: str, cell: str) -> None:
    """A comma is a decimal mark, unless it could as well mark thousands, or part L50 from L95."""
    left, _, right = cell.partition(",")
    if not (left.isdigit() and right.isdigit() and int(left)):
        return
    if name in ("linf", "largest") and len(left) == 1 and len(right) == 3:
        raise StorageError(Message("species_list.thousands", name=name, left=left, right=right))
    if name == "l50" and int(left) < int(right) < 1.5 * int(left):
        raise StorageError(Message("species_list.two_lengths", left=left, right=right))
