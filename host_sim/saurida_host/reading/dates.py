"""One cell's text as a date, or as part of one."""

import datetime
import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from . import names
from .cells import BadCell, clean

ORDERS = ("dmy", "mdy", "ymd")
_TIME = re.compile(r"[ t_]+\d\d?:\d\d.*")
_YEAR_LAST = re.compile(r"\D*(\d\d?)\D(\d\d?)\D\d\d")
_LEAD_INS = names.DATE | names.YEAR | names.MONTH | names.COUNT | {"x", "y", "de", "st", "nd", "th"}
_SERIAL_ZERO = datetime.date(1899, 12, 30)  # a spreadsheet counts its days from here


class When(NamedTuple):
    """0 stands for a part that is not given."""

    year: int = 0
    month: int = 0
    day: int = 0

    def __str__(self) -> str:
        return "-".join(f"{part:02}" for part in self if part)

    def completed(self, other: "When") -> "When":
        return When(self.year or other.year, self.month or other.month, self.day or other.day)

    def middle(self) -> datetime.date:
        if not self.month:
            return datetime.date(self.year, 7, 1)
        return datetime.date(self.year, self.month, self.day or 15)


class AmbiguousDate(BadCell):
    """The date could be day-first or month-first."""


@lru_cache(5000)
def parse(cell: str, order: str | None = None) -> When:
    try:
        return checked(_parsed(cell, order))
    except BadCell:
        raise
    except ValueError:
        raise BadCell("reading.not_a_date", cell) from None


def _parsed(cell: str, order: str | None) -> When:
    """This and its helpers raise a bare ValueError, as `datetime` does, for what is no date."""
    text = _TIME.sub("", clean(cell))
    if re.fullmatch(r"x?(19|20)\d\d\.\d{3,}", text):  # a decimal year
        year, share = divmod(float(text.lstrip("x")), 1)
        return _of(datetime.date(int(year), 1, 1) + datetime.timedelta(365 * share))
    said = [word for word in names.words(text) if word not in _LEAD_INS]
    months = [names.MONTHS[word] for word in said if word in names.MONTHS]
    digits = [word for word in said if word.isdecimal() and len(word) <= 8]
    if len(months) + len(digits) != len(said) or len(months) > 1 or not 0 < len(said) <= 3:
        raise ValueError
    if months:
        return _named(months[0], digits, said[0] in digits)
    return _numbered(cell, digits, order)


def checked(when: When) -> When:
    datetime.date(when.year or 2000, when.month or 1, when.day or 1)
    return when


def is_date(cell: str) -> bool:
    try:
        parse(cell)
    except BadCell as problem:
        return isinstance(problem, AmbiguousDate)
    return True


def has_no_order(cell: str) -> bool:
    """Whether it has its year last, and does not show which part is the day."""
    return bool(_YEAR_LAST.match(cell)) and not order_shown([cell])


def order_shown(cells: Iterable[str]) -> str | None:
    """ "dmy" or "mdy", from the first cell that has a day past the 12th."""
    for cell in cells:
        if found := _YEAR_LAST.match(cell):
            first, second = int(found[1]), int(found[2])
            if min(first, second) <= 12 < max(first, second) <= 31:
                return "dmy" if first > 12 else "mdy"
    return None


def year_of(digits: str) -> int:
    year = int(digits)
    if len(digits) == 2:
        return year + (2000 if year < 50 else 1900)
    if 2480 <= year <= 2640:  # the Buddhist era, as Thailand counts
        return year - 543
    if not 1850 <= year <= 2100:
        raise ValueError
    return year


def _of(date: datetime.date) -> When:
    return When(date.year, date.month, date.day)


def _named(month: int, digits: list[str], leading: bool) -> When:
    """Jan, Jan-24, 15 Jan, 2024 Jan, 15 Jan 2024, Jan 15 2024 or 2024 Jan 15."""
    if not digits:
        return When(month=month)
    if len(digits) == 2:
        year, day = digits if len(digits[0]) == 4 else digits[::-1]
        return When(year_of(year), month, int(day))
    if len(digits[0]) == 1 or (leading and int(digits[0]) <= 31):
        return When(0, month, int(digits[0]))
    return When(year_of(digits[0]), month)


def _numbered(cell: str, digits: list[str], order: str | None) -> When:
    if len(digits) == 1:
        return _run_together(digits[0])
    if len(digits) == 2:
        year, month = sorted(digits, key=len, reverse=True)
        if len(year) != 4 or not int(month):
            raise ValueError
        return When(year_of(year), int(month))
    first, second, third = map(int, digits)
    if first > 31 or (order == "ymd" and len(digits[2]) <= 2):
        when = When(year_of(digits[0]), second, third)
    else:
        shown = order_shown(["/".join(digits)])
        last = year_of(digits[2])
        if not (order or shown or first == second) and 0 < first <= 12 and 0 < second <= 12:
            raise AmbiguousDate("reading.ambiguous_date", cell)
        if (order and shown not in (order, None)) or order == "ymd":
            raise BadCell("reading.date_order", cell, order=order)
        month_first = (order or shown) == "mdy"
        when = When(last, first, second) if month_first else When(last, second, first)
    if not (when.month and when.day):
        raise ValueError
    return when


def _run_together(digits: str) -> When:
    """2024, 202401, 20240115, or a spreadsheet's 45306."""
    if len(digits) == 5 and 20_000 < int(digits) < 70_000:
        return _of(_SERIAL_ZERO + datetime.timedelta(int(digits)))
    if len(digits) not in (4, 6, 8):
        raise ValueError
    return When(year_of(digits[:4]), int(digits[4:6] or 0), int(digits[6:] or 0))
