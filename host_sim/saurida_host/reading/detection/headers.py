"""The rows that could be a table's header, each with a score for its position."""

import re
from collections.abc import Iterator
from itertools import pairwise, zip_longest

from ...messages import Message
from .. import cells, dates, names
from ..request import SampleRequest
from ..sheet import Header, NoTable, Sheet, is_units
from . import scores
from .columns import is_year
from .wide import class_sets

_TITLE_ROWS = 60

_PIVOT_WORDS = {"column labels", "etiquetas de columna", "étiquettes de colonnes"}


def headers(sheet: Sheet, request: SampleRequest) -> Iterator[tuple[Header, float]]:
    offered = {request.header_row: 0.0} if request.header_row is not None else _rows(sheet, request)
    for number, score in offered.items():
        header = sheet.header_at(number)
        yield header, score
        if doubled := _with_the_row_above(sheet, header):
            yield doubled, score + scores.TWO_ROWS


def _rows(sheet: Sheet, request: SampleRequest) -> dict[int, float]:
    """By number, as `Sheet.header_at` takes it."""
    given = [name for name in (request.length_column, *request.count_columns) if name]
    given = [name for name in given if not name.removeprefix("#").isdecimal()]

    def is_name(cell: str) -> object:
        return any(names.same(cell, name) for name in given) if given else names.length_rank(cell)

    named, start = sheet.named_header(is_name), _first_of_the_data(sheet)
    while 1 < start < len(sheet.head) and _is_faulty_data(sheet, start - 1, named):
        start -= 1
    offered: dict[int, float] = {named: 0} if named else {}
    for at, (number, row) in enumerate(sheet.head[: min(start + 1, len(sheet.head) - 1)]):
        above = sheet.head[at - 1][1] if at else []
        under_names = len(above) >= len(row) and all(above[1:])
        if at == start and not under_names and _heads_samples(row, sheet):
            offered.setdefault(number, scores.HEADS_SAMPLES)
        elif class_sets(row, request.shape == "wide"):
            offered.setdefault(number, scores.UNDER_A_HEADER if under_names else 0)
            if named == number - 1 and not under_names and sum(map(bool, above)) == 1:
                offered[named] = scores.ABOVE_A_HEADER  # "Length (cm)", spanning the classes
    if start < len(sheet.head):
        titles = [(n, row) for n, row in sheet.head[:start] if not is_units(row)]
        number, row = titles[-1] if titles else (0, [])
        first = sheet.head[start][1]
        if row and (len(row) > 1 or len(first) == 1):
            # Under a row that names the lengths, it is the header's second row, or a note.
            second = number - 1 == named and sum(map(bool, row)) > 1
            offered.setdefault(number, scores.UNDER_THE_NAMED_ROW if named and not second else 0)
            if named and second:
                offered[named] = scores.ABOVE_A_HEADER
        if not named and len(row) < len(first):
            heads = _heads_samples(first, sheet)
            offered.setdefault(-number, scores.NO_HEADER_BUT_SAMPLES if heads else scores.NO_HEADER)
    if not offered:
        raise NoTable(Message("reading.no_numbers"))
    return offered


def _first_of_the_data(sheet: Sheet) -> int:
    """The place in `head` of the first row that is like the rows below it."""
    rows = [row for _, row in sheet.head[: 2 * _TITLE_ROWS]]
    marks = [[_mark(cell) for cell in row] for row in rows]
    for at, own in enumerate(marks[:_TITLE_ROWS]):
        if "number" not in own:
            continue
        below = [other for other in marks[at + 1 : at + 30] if "number" in other]
        usual = [
            max(("number", "text", ""), key=column.count)
            for column in zip_longest(*below, fillvalue="")
        ]
        pairs = list(zip_longest(own, usual, fillvalue=""))
        misplaced, matching = pairs.count(("text", "number")), pairs.count(("number", "number"))
        # A title such as "Year, 2024" is short, or has names over the numbers.
        headed = len(own) > 1 or (at > 0 and len(marks[at - 1]) >= len(usual))
        full = 2 * len(own) > len(usual) or matching >= 3 or (own[0] == "number" and headed)
        slip = at > 0 and "number" not in marks[at - 1] and _are_names(rows[at - 1], len(own))
        if below and _is_a_header(marks[at + 1], usual) and not _is_a_header(own, usual):
            continue  # such as the years above a row of months
        slip = slip and matching + pairs.count(("text", "text")) > 1
        if not below or (matching and full and (slip or not misplaced)):
            return at
    return len(sheet.head)


def _is_faulty_data(sheet: Sheet, at: int, named: int | None) -> bool:
    """Whether a row with no clean number is data all the same, and so no part of the header.

    It is if it has a label or a date as the rows below have, or digits under the lengths' name.
    """
    number, row = sheet.head[at]
    if number <= (named or 0) or len(row) < 2:
        return False
    heading = next((own for n, own in sheet.head if n == named), [])
    below = [other for _, other in sheet.head[at + 1 :] if other != row]
    for j, cell in enumerate(row):
        column = [other[j] for other in below if j < len(other)]
        if _mark(cell) != "text" or not column:
            continue
        if cell in column and not is_units([cell]):
            return True
        if dates.is_date(cell) and _mark(column[0]) == "text" and dates.is_date(column[0]):
            return True
        of_lengths = j < len(heading) and names.length_rank(heading[j]) > 1
        if of_lengths and re.match(r"\W*(ca?\W*)?\d", cell) and not class_sets(row, False):
            return True
    return False


def _is_a_header(marks: list[str], usual: list[str]) -> bool:
    over_numbers = [mark for mark, below in zip(marks, usual, strict=False) if below == "number"]
    return over_numbers.count("text") > 1 and "number" not in over_numbers


def _mark(cell: str) -> str:
    if cells.approximate(cell) is not None:
        return "number"
    return "" if cells.is_missing(cell) else "text"


def _are_names(row: list[str], width: int) -> bool:
    """Whether the row could name every one of so many columns, or all but R's row names."""
    texts = [cell for cell in row[1:] if _mark(cell) == "text"]
    return len(row) >= width and len(texts) == len(row) - 1 and _mark(row[0]) != "number"


def _heads_samples(row: list[str], sheet: Sheet) -> bool:
    """Whether a row of numbers is years or dates, or 1, 2, 3, or 7, 8, 9 after a blank corner."""
    numbers = [number for number in map(cells.approximate, row) if number is not None]
    if not numbers:
        return False
    if len(numbers) == len(row) > 1 and numbers == list(range(1, len(row) + 1)):
        second = [cells.approximate(below[0]) for _, below in sheet.head if below is not row]
        return second[:2] != [2, 3]  # else it is the first of some classes from 1
    months = len(set(numbers)) == len(numbers) > 2 and set(numbers) <= set(range(1, 13))
    if not row[0].strip() and (months or {b - a for a, b in pairwise(numbers)} == {1}):
        return True
    dated = all(is_year(x // 1) or (x > 30_000 and dates.is_date(f"{x:.0f}")) for x in numbers)
    last = [number for number in map(cells.approximate, sheet.head[-1][1]) if number is not None]
    return dated and min(last, default=0) < 1000


def _with_the_row_above(sheet: Sheet, header: Header) -> Header | None:
    """A header of two rows, where a cell of the upper one spans the blanks to its right."""
    upper = next((row for n, row in sheet.head if n == header.row - 1), [])
    upper = [cells.label(cell) for cell in upper]
    if not header.height or not any(upper[1:]) or len(upper) > len(header.names) + 2:
        return None
    lower = header.names + [""] * (len(upper) - len(header.names))
    named = [name for name in lower if name]
    spanning = [cell for cell in upper[1:] if cell]
    needed = len(set(named)) < len(named) or any(
        top and not name for top, name in zip(upper, lower, strict=False)
    )
    if not needed and not all(dates.is_date(c) or names.sex_in(c) for c in spanning):
        return None
    if not needed and upper[0] and not names.has(upper[0], names.YEAR | names.SEX):
        return None  # a title, such as "Date, 2024-01-15"
    joined, span = [], ""
    for j, (top, name) in enumerate(zip_longest(upper, lower, fillvalue="")):
        span = top or (span if j > 1 or names.sex_in(span) or dates.is_date(span) else "")
        above = span if name and span.casefold() not in _PIVOT_WORDS else ""
        alone = (names.length_rank(name) and name == lower[0]) or names.is_bare_summary(name)
        joined.append(name if alone else f"{above} {name}".strip() if name else top)
    return Header(joined, header.row, 2)
