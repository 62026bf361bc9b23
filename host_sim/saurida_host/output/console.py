"""Results on standard output, as tables, JSON or CSV; notes on standard error."""

import csv
import json
import sys
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import TypeVar

from saurida.messages import Message

from ..language import ENGLISH
from ..messages import Message as HostMessage
from ..records import Record, figure, printable
from .wording import for_command_line, say

T = TypeVar("T")
Rows = list[list[str]]
Cells = list[list[Message | str]]  # rows whose headings are still to be worded


def print_table(rows: Iterable[Sequence[object]]) -> None:
    """The first column is set left and the rest right."""
    cells = [[printable(_cell(cell)) for cell in row] for row in rows]
    widths = [max(map(_width, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        gaps = [" " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True)]
        rest = [gap + cell for gap, cell in zip(gaps[1:], row[1:], strict=True)]
        print("  ".join([row[0] + gaps[0], *rest]).rstrip())


def _cell(cell: object) -> str:
    return say(cell if isinstance(cell, Message) else figure(cell))


def _width(text: str) -> int:
    """Thai's vowel and tone marks take no room of their own."""
    return sum(unicodedata.category(letter) != "Mn" for letter in text)


def print_json(record: Record) -> None:
    in_english = partial(for_command_line, language=ENGLISH)
    print(json.dumps(record, indent=2, allow_nan=False, default=in_english))


def print_csv(records: list[Record]) -> None:
    columns = list(dict.fromkeys(name for record in records for name in record))
    rows: list[Sequence[object]] = [
        columns,
        *([record.get(name) for name in columns] for record in records),
    ]
    csv.writer(sys.stdout, lineterminator="\n").writerows(map(csv_cell, row) for row in rows)


def csv_cell(value: object) -> object:
    """Text stays text: the apostrophe keeps a spreadsheet from running it as a formula."""
    if not isinstance(value, str | Message):
        return value
    text = printable(str(value))
    return "'" + text if text.lstrip().startswith(("=", "+", "-", "@")) else text


def note(text: str) -> None:
    print(*map(printable, text.split("\n")), sep="\n", file=sys.stderr)


def warn(warnings: Iterable[object]) -> None:
    for warning in warnings:
        note(say(HostMessage("label.warning", warning=printable(for_command_line(warning)))))


def with_progress(work: Callable[[T], Record], total: int) -> Callable[[T], Record]:
    """The same work, with a bar on a terminal if `total` calls of it take long."""
    if total < 2 or not sys.stderr.isatty():
        return work
    from tqdm import tqdm

    bar = tqdm(total=total, desc="groups", leave=False, delay=1)

    def counted(each: T) -> Record:
        try:
            return work(each)
        finally:
            bar.update()
            if bar.n == total:
                bar.close()

    return counted
