"""One cell's text as a number or a length class. Lengths are whole millionths of their unit."""

import re
from collections.abc import Callable, Iterable
from functools import cache, lru_cache
from itertools import islice
from typing import Any, NamedTuple
from unicodedata import normalize

from ..messages import Message, Refusal
from ..records import printable

SCALE = 1_000_000
MAX_LENGTH = 100_000
BLANK = frozenset(["", "-", "–", "—", "."])
UNKNOWN = frozenset(
    ["na", "n/a", "#n/a", "n.a.", "<na>", "nd", "n.d.", "n/d", "s/d", "null", "none", "?",
     "\\n", "--", "missing", "(blank)", "(vide)", "(en blanco)"]
)  # fmt: skip
_ABSENT = BLANK | UNKNOWN
MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]

_CODE = re.compile(r"-9+([.,][09]+)?")  # -9, -99, -999.9: no value
# Terminal escape sequences, whose letters would outlast their control codes; zero-width spaces.
_ESCAPES = re.compile(
    r"(\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(\x07|\x1b\\)|[\u200b\ufeff]"
)
_AMBIGUOUS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")  # 1,234 may be 1234 or 1.234
_PLAIN = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?")
_GROUPED = re.compile(r"([-+]?[1-9]\d{0,2}([., '’])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d*))?")
_N = r"(\d+(?:[.,]\d+)?)"
# A form names its choices with underscores: 10_15, over_40.
_RANGE = re.compile(rf"{_N} ?(?:[-–—~_]|to|a|- ?<) ?{_N}")
_INTERVAL = re.compile(r"[\[(]([\d.]+) ?[,;] ?([\d.]+)[\])]")
_PLUS = re.compile(
    rf"{_N}[ _]?(?:\+|plus|up|(?:and|or|&) (?:over|above|up|more))"
    rf"|(?:>=?|≥|over|above|more than|m[aá]s de|mayor (?:de|a|que)|lebih dari)[ _]?{_N}"
)
_UNDER = re.compile(
    rf"(?:<=?|≤|under|below|less than|menos de|menor (?:de|a|que)|kurang dari)[ _]?{_N}"
)
_DATE = re.compile(r"(\d{1,4})([-/.])(\d{1,2})\2(\d{1,4})( 0?0:00(:00)?)?")


class Span(NamedTuple):
    """A length or a lower limit, with its upper limit if the cell gives one."""

    lower: int
    upper: int | None = None
    plus: bool = False
    unit: str | None = None
    meaning: str | None = None  # "fish", "lower", "midpoints" or "under", where that is known

    @property
    def is_exact(self) -> bool:
        """Whether it is one length: no range, and no class that is open at either end."""
        return self.upper is None and not self.plus and self.meaning != "under"


Counts = dict[Span, float]


class BadCell(Refusal):
    """What is wrong with a cell. The caller knows where it is."""

    def __init__(self, key: str, cell: str, **figures: Any) -> None:
        super().__init__(Message(key, cell=label(cell)[:40], **figures))

    def at(self, row: int, column: str) -> Refusal:
        return Refusal(Message("reading.in_cell", row=row, column=column, cause=self.message))


def scaled(length: float | None) -> int:
    """0 for none."""
    return round((length or 0) * SCALE)


def label(cell: str) -> str:
    """The cell as it is shown: safe for a terminal, a page or a table."""
    return (cell if cell.isprintable() else printable(_ESCAPES.sub("", cell))).strip()


def listed(items: Iterable[str], most: int = 12) -> str:
    """For a message: the first few."""
    shown = list(islice(items, most + 1))
    return ", ".join(shown[:most]) + ", ..." * (len(shown) > most)


@lru_cache(5000)
def clean(cell: str) -> str:
    """The cell as it is compared: without regard to case or spacing."""
    return " ".join(normalize("NFC", label(cell)).split()).lstrip("'").replace("−", "-").casefold()


def is_number(cell: str) -> bool:
    text = clean(cell)
    return bool(_PLAIN.fullmatch(text) or _GROUPED.fullmatch(text))


def is_absent(cell: str) -> bool:
    """Blank, or a word such as NA. NaN is not: it is what a failed sum leaves."""
    return clean(cell) in _ABSENT


@lru_cache(20_000)
def is_missing(cell: str) -> bool:
    """Absent, or a code such as -9 that no length, count or label can be."""
    text = clean(cell)
    return text in _ABSENT or text == "nan" or bool(_CODE.fullmatch(text))


def is_length(cell: str) -> bool:
    text = _unitless(clean(cell))
    return is_number(text) or any(form.fullmatch(text) for form in (_RANGE, _INTERVAL, _PLUS))


@lru_cache(20_000)
def approximate(cell: str) -> float | None:
    """About what a number or a length class says, for layout detection. None for any other cell."""
    if is_missing(cell) or not is_length(cell):
        return None
    text = clean(cell)
    if grouped := _GROUPED.fullmatch(text):
        if not _AMBIGUOUS.fullmatch(text) or "," in text:
            return float(grouped[1].replace(grouped[2], "") + "." + (grouped[4] or ""))
    elif interval := _INTERVAL.fullmatch(text):
        text = interval[1]
    found = re.search(r"-?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d\d?)?", text)
    return max(-1e15, min(float(found[0].replace(",", ".")), 1e15)) if found else None


def is_range(cell: str) -> bool:
    text = _unitless(clean(cell))
    found = _RANGE.fullmatch(text) or _INTERVAL.fullmatch(text)
    return found is not None and (approximate(found[1]) or 0) < (approximate(found[2]) or 0)


def is_under(cell: str) -> bool:
    """A class with no lower limit, such as <10."""
    return bool(_UNDER.fullmatch(_unitless(clean(cell))))


def is_prose(cell: str) -> bool:
    return bool(
        re.match(r"\s*(#[^A-Z]|\*|//)|.*([^\W\d]{3}[: ]|[^\W\d] [^\W\d]{3}|[ก-๛]{6})", cell)
    )


def _unitless(text: str) -> str:
    return re.sub(r" ?[cm]m\b", "", text) if "m" in text else text


def date_range(cell: str) -> tuple[int, int] | None:
    """The range, such as 10-12, that a spreadsheet would have turned into this date."""
    text = clean(cell)
    if named := re.fullmatch(r"(\d+[-/ ])?([a-z]{3})[a-z]*\.?([-/ ]\d+)?", text):
        digits = named[1] or named[3]
        if named[2] not in MONTHS or not digits:
            return None
        one, other = MONTHS.index(named[2]) + 1, int(digits.strip("-/ ")) % 100
    elif found := _DATE.fullmatch(text):
        first, middle, last = int(found[1]), int(found[3]), int(found[4])
        year, one, other = (first, middle, last) if first > 31 else (last, first, middle)
        month = max(one, other)
        if min(one, other) == 1 and 0 < year % 100 - month <= 5:  # 12-14 as December 2014
            one, other = month, year % 100
    else:
        return None
    return min(one, other), max(one, other)


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks that these cells show beyond doubt."""
    marks = set()
    for cell in cells:
        if ("," in cell or "." in cell) and not _AMBIGUOUS.fullmatch(text := clean(cell)):
            if grouped := _GROUPED.fullmatch(text):
                marks.add(grouped[3] or {",": ".", ".": ","}[grouped[2]])
            elif is_length(text) and not _INTERVAL.fullmatch(text):
                marks |= set(text) & {",", "."}
    return marks


class Numbers:
    """Reads numbers. `evidence` gives the file's decimal marks, for a cell that is ambiguous."""

    def __init__(
        self, mark: str | None, delimiter: str | None, evidence: Callable[[], set[str]]
    ) -> None:
        self.mark = mark
        # A workbook's own numbers come with a point, whatever its text cells use.
        self._other_mark = {".": ",", ",": "."}[mark] if mark and delimiter is not None else None
        self._delimiter = delimiter
        self._evidence = cache(evidence)
        self.hundreds = False  # whether the counts run to whole hundreds
        self.warnings: list[Message] = []

    def number(self, cell: str, is_count: bool = False) -> float:
        text = clean(cell)
        if _AMBIGUOUS.fullmatch(text):
            mark = text[-4]
            text = text.replace(mark, "." if self._is_decimal(text, mark, is_count) else "")
        elif grouped := _GROUPED.fullmatch(text):
            text = grouped[1].replace(grouped[2], "") + "." + (grouped[4] or "")
        elif not _PLAIN.fullmatch(text):
            raise BadCell(
                "reading.unsaved_formula" if text[:1] == "=" else "reading.not_a_number", cell
            )
        elif self._other_mark and self._other_mark in text:
            raise BadCell("reading.other_decimal_mark", cell)
        value = float(text.replace(",", "."))
        if not abs(value) <= 1e15:
            raise BadCell("reading.too_large", cell)
        return value

    def _is_decimal(self, text: str, mark: str, is_count: bool) -> bool:
        whole = text.replace(mark, "")
        if self.mark:
            return mark == self.mark
        marks = self._evidence()
        if len(marks) == 1:
            return mark in marks
        if not marks and mark == "." and (self._delimiter == "," or not is_count):
            return True
        if not marks and self._delimiter == "," and is_count and self.hundreds:
            self.mark = "."
            self.warnings.append(Message("reading.thousands", cell=text, whole=whole))
            return False
        fraction = float(text.replace(",", "."))
        raise BadCell("reading.ambiguous_number", text, whole=whole, fraction=fraction)

    def length(self, cell: str) -> int:
        value = self.number(cell)
        if value < 0:
            raise BadCell("reading.negative_length", cell)
        if value > MAX_LENGTH:
            raise BadCell("reading.length_too_large", cell, limit=MAX_LENGTH)
        return round(value * SCALE)

    def span(self, cell: str, undo_dates: bool = False) -> Span:
        text = _unitless(clean(cell))
        if found := _RANGE.fullmatch(text) or _INTERVAL.fullmatch(text):
            span = Span(self.length(found[1]), self.length(found[2]))
            if self.length(found[2]) <= span.lower:
                raise BadCell("reading.falling_range", cell)
            return span
        if found := _PLUS.fullmatch(text):
            return Span(self.length(found[1] or found[2]), None, True)
        if not is_number(text) and (pair := date_range(text)):
            if undo_dates and pair[0] < pair[1]:
                return Span(pair[0] * SCALE, pair[1] * SCALE)
            raise BadCell("reading.range_as_date", cell, lower=pair[0], upper=pair[1])
        if found := _UNDER.fullmatch(text):
            return Span(self.length(found[1]), meaning="under")
        return Span(self.length(text if is_number(text) else cell))
