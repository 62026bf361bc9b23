"""Results on standard output, as tables, JSON or CSV; notes on standard error."""

import csv
import json
import sys
from collections.abc import Iterable, Sequence

from saurida.messages import Message

from ..records import Record, figure, printable
from .wording import for_command_line

Rows = list[list[str]]


def print_table(rows: Iterable[Sequence[object]]) -> None:
    """The first column is set left and the rest right."""
    cells = [[printable(figure(cell)) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        rest = [cell.rjust(width) for cell, width in zip(row[1:], widths[1:], strict=True)]
        print("  ".join([row[0].ljust(widths[0]), *rest]).rstrip())


def print_json(record: Record) -> None:
    print(json.dumps(record, indent=2, allow_nan=False, default=for_command_line))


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
        note(f"warning: {printable(for_command_line(warning))}")
