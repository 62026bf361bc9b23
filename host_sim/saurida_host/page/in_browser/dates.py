"""Dates as spreadsheets write them, turned into the store's YYYYMMDD."""

import time

from saurida.storage.sample import is_date

from .questions import Questions
from .table import TooHard

_MONTHS = (
    "January", "February", "March", "April", "May", "June",
    "July", "August", "September", "October", "November", "December",
)  # fmt: skip
_ORDERS = "dmy", "mdy", "ymd"
_SERIAL_OF_1970 = 25569  # a spreadsheet may show a date as its count of days
_BUDDHIST_ERA = 543  # a Thai spreadsheet's years are this much greater


def in_words(date: int) -> str:
    if not date:
        return "no date"
    month = date // 100 % 100
    name = _MONTHS[month - 1][:3] if 1 <= month <= 12 else str(month)
    return " ".join([str(x) for x in (date % 100, month and name, date // 10000) if x])


def read(cells: list[str], questions: Questions) -> dict[str, int]:
    """Each cell's date, all in one order. Where the cells fit two orders, the user must say."""
    written = sorted(set(cells) - {""})
    readings = {order: [_date(cell, order) for cell in written] for order in _ORDERS}
    possible = [dates for dates in readings.values() if all(dates)]
    if not possible:
        odd = [x for x in written if not any([_date(x, order) for order in _ORDERS])]
        raise TooHard(f"“{odd[0][:40]}” is not a date" if odd else "its dates are in two orders")
    chosen = possible[0]
    for i, cell in enumerate(written):
        meanings = sorted({dates[i] for dates in possible})
        if len(meanings) > 1:
            options = [("", "Choose")] + [(str(date), in_words(date)) for date in meanings]
            answer = questions.choose("order", f"{cell} is", options)
            if not answer:
                raise ValueError(f"{cell} could be more than one day: choose which")
            chosen = next(dates for dates in possible if dates[i] == int(answer))
            break
    return dict(zip([""] + written, [0] + chosen))


def _date(cell: str, order: str) -> int:
    """0 if the cell is no date in this order."""
    if ":" in cell:  # a time of day follows
        cell = cell[: cell.find(":")].rstrip("0123456789").rstrip(" T")
    if cell.isdigit():
        number = int(cell)
        if len(cell) == 5 and number >= _SERIAL_OF_1970:
            return _from_serial(number)
        return _checked(number // 10000, number // 100 % 100, number % 100) if len(cell) == 8 else 0
    words = "".join([" " if mark in "-/.," else mark for mark in cell]).split()
    if len(words) == 2 and len(words[0]) == 4:
        words.append("15")  # a month stands for its middle
    if len(words) != 3 or not _is_used(order, cell, words):
        return 0
    year, month, day = [words[order.index(part)] for part in "ymd"]
    named = [str(i + 1) for i, name in enumerate(_MONTHS) if name[:3].lower() == month[:3].lower()]
    month = named[0] if named else month
    if not (year + month + day).isdigit() or len(year) not in (2, 4):
        return 0
    century = 0 if len(year) == 4 else 2000 if int(year) < 50 else 1900
    return _checked(century + int(year), int(month), int(day))


def _is_used(order: str, cell: str, words: list[str]) -> bool:
    """No spreadsheet writes the month first with dots, or a short year first but as 26-12-21."""
    if order == "ymd":
        return len(words[0]) == 4 or ("-" in cell and words[1].isdigit())
    return order == "dmy" or "." not in cell or not words[0].isdigit()


def _checked(year: int, month: int, day: int) -> int:
    if year > 2400:
        year -= _BUDDHIST_ERA
    date = year * 10000 + month * 100 + day
    return date if max(month, day) < 100 and is_date(date) else 0


def _from_serial(serial: int) -> int:
    year, month, day = time.gmtime((serial - _SERIAL_OF_1970) * 86400)[:3]
    return _checked(year, month, day)
