"""One table of an open file, with its first rows in view."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from itertools import dropwhile, islice
from typing import NamedTuple

from ..messages import Message, Refusal, cause_of
from . import cells, names
from .request import FileRequest
from .rows import MAX_COLUMNS, Rows, Source
from .source import open_sources

HEAD_ROWS = 1000  # that layout detection sees: a compromise with the time to start

_OF_A_SERIAL = names.NO | names.NUMBER | names.IDENTIFIER | names.FISH | names.MONTH | {"n"}


class NoTable(Refusal):
    """This sheet or file does not hold what was looked for, though another may."""


class Header(NamedTuple):
    """`names` has an entry for each column. The rows after `row` are the table's body."""

    names: list[str]
    row: int
    height: int  # in rows: 0 where the table has no header

    def label(self, column: int) -> str:
        return repr(self.names[column]) if self.names[column] else str(column + 1)

    def labels(self, columns: Sequence[int]) -> str:
        return cells.listed(map(self.label, columns))

    def find(self, name: str) -> int | None:
        found = [j for j, cell in enumerate(self.names) if names.same(cell, cells.label(name))]
        # A form's question goes by its own name too, without its groups.
        asked = [j for j, cell in enumerate(self.names) if cell.endswith(f"/{name}")]
        found = found or (asked if len(asked) == 1 else [])
        if len(found) > 1:
            raise Refusal(Message("reading.name_twice", name=name, columns=len(found)))
        number = name.removeprefix("#")  # as #2 is, where another column is headed 2
        if not found and number.isdecimal() and 1 <= int(number) <= len(self.names):
            return int(number) - 1
        return found[0] if found else None

    def column(self, name: str, flag: str) -> int:
        found = self.find(name)
        if found is None:
            columns = self.labels(range(len(self.names)))
            raise NoTable(Message("reading.no_such_column", name=name, columns=columns, flag=flag))
        return found


class Sheet:
    """`head` holds the first rows that are not blank."""

    def __init__(self, source: Source, request: FileRequest) -> None:
        self.source = source
        self._mark = {"point": ".", "comma": ",", None: None}[request.decimal]
        filled = ((n, row) for n, row in source.rows() if any(map(str.strip, row)))
        first = list(islice(filled, HEAD_ROWS))
        self.head = [(n, trimmed(row)) for n, row in first]
        self._padded = {n for n, row in first if not row[-1].strip()}
        if not self.head:
            raise NoTable(Message("reading.empty_file"))
        if max(len(row) for _, row in self.head) > MAX_COLUMNS:
            raise Refusal(Message("reading.too_many_columns", limit=MAX_COLUMNS))
        # Whether a number can be split in two by the delimiter.
        self._may_split_numbers = source.delimiter in (",", " ")

    def header_at(self, number: int) -> Header:
        """0 for none, and -n for none under n rows of title. Unnamed columns go by number."""
        given = next((row for n, row in self.head if n == number), [])
        if number > 0 and not given:
            raise NoTable(f"--header-row {number} is blank or past the start of the file")
        widths = sorted(len(row) for n, row in self.head if n > abs(number))
        if not widths:
            raise NoTable(Message("reading.no_body"))
        if given and {*widths} == {len(given) + 1} and self._has_row_names(number, given[0]):
            given = ["", *given]  # R writes no name over them
        width = len(given) or next(len(row) for n, row in self.head if n > abs(number))
        if not (given and self._may_split_numbers):
            width = max(width, widths[len(widths) // 2])
        padded = [*map(cells.label, given)] + [""] * (width - len(given))
        return Header(padded, abs(number), int(bool(given)))

    def _has_row_names(self, header_row: int, first_name: str) -> bool:
        """Whether a header that is one cell short lacks its first name, and not its last."""
        if self.source.delimiter == " ":
            return True
        body = [row for n, row in self.head if n > header_row]
        numbered = [row[0] for row in body] == [str(i + 1) for i in range(len(body))]
        # 1, 2, 3 may have a name after all: as the fish's numbers, or as lengths with few fish.
        of_lengths = names.length_rank(first_name) and (cells.approximate(body[0][1]) or 0) < 4
        named = not first_name or names.has(first_name, _OF_A_SERIAL) or of_lengths
        return numbered and len(body) > 1 and not named and header_row not in self._padded

    def body(self, header: Header) -> list[list[str]]:
        return [row for n, row in self.head if n > header.row]

    def rows(self, header: Header) -> Rows:
        return dropwhile(lambda line: line[0] <= header.row, self.source.rows())

    def numbers(self, header: Header) -> cells.Numbers:
        def marks() -> set[str]:
            return cells.decimal_marks(cell for row in self.body(header) for cell in row)

        return cells.Numbers(self._mark, self.source.delimiter, marks)

    def padded_row(self, number: int, row: list[str], width: int) -> list[str]:
        """The row with one cell for each column."""
        extra = [cell for cell in row[width:] if cell.strip()]
        split = self._may_split_numbers and extra and cells.is_number(extra[0])
        if split and not cells.is_prose(row[0]):
            raise Refusal(Message("reading.long_row", row=number))
        return (row + [""] * width)[:width]

    def named_header(self, is_name: Callable[[str], object]) -> int | None:
        """The first row with such a name that has numbers under it, and no such row between."""
        for at, (number, row) in enumerate(self.head[:100]):
            columns = [j for j, cell in enumerate(row) if is_name(cell)]
            for _, below in self.head[at + 1 :] if columns else ():
                under = [below[j] for j in columns if j < len(below)]
                if any(map(_may_be_a_length, under)):
                    if len(row) > 1 or len(below) == 1:  # else it is a title
                        return number
                    break
                if any(map(is_name, below)) and not is_units(below):
                    break
        return None

    def plain_header(self) -> int:
        """The row before the numbers start, as `header_at` takes it."""
        previous: tuple[int, list[str]] = 0, []
        for number, row in self.head:
            first = next(cell for cell in row if cell.strip())
            if cells.is_length(first) or sum(map(cells.is_length, row)) > len(row) / 2:
                return previous[0] if len(previous[1]) > 1 or len(row) == 1 else -previous[0]
            previous = number, row
        raise NoTable(Message("reading.no_numbers"))


def _may_be_a_length(cell: str) -> bool:
    return cells.is_length(cell) or cells.is_under(cell) or bool(cells.date_range(cell))


def trimmed(row: list[str]) -> list[str]:
    end = len(row)
    while end and not row[end - 1].strip():
        end -= 1
    return row[:end]


def is_units(row: list[str]) -> bool:
    """A row such as "(cm), (n)" under the header."""
    return all(
        re.fullmatch(r"\(.*\)|\[.*\]|[cm]m|k?g|n|no\.?|[-=_ ]*", cell.strip()) for cell in row
    )


@contextmanager
def opened(request: FileRequest) -> Iterator[list[Source]]:
    """The file's tables. Errors raised inside name the file."""
    try:
        with ExitStack() as stack:
            yield open_sources(request, stack)
    except ValueError as error:
        kind = NoTable if isinstance(error, NoTable) else Refusal
        name = "standard input" if request.file == "-" else request.file
        raise kind(in_file(name, error)) from None


def in_file(name: str, error: ValueError) -> Message:
    return Message("reading.in_file", file=cells.label(name), cause=cause_of(error))


def unread(chosen: Source, sources: list[Source]) -> list[Message]:
    """A warning, if the file has other tables."""
    others = ", ".join(source.name for source in sources if source is not chosen)
    return [Message("reading.other_sheets", sheet=chosen.name, others=others)] if others else []
