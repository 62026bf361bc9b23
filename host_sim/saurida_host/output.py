"""Results on standard output, as tables, JSON or CSV; notes on standard error."""

import argparse
import csv
import json
import sys
from collections.abc import Iterable, Sequence
from typing import Any

Record = dict[str, Any]


def add_formats(parser: argparse.ArgumentParser, csv_holds: str = "") -> None:
    formats = parser.add_mutually_exclusive_group()
    formats.add_argument("--json", action="store_true", help="print every figure as JSON")
    if csv_holds:
        formats.add_argument("--csv", action="store_true", help=f"print {csv_holds} as CSV")


def figure(value: object, places: int | None = None) -> str:
    """A value for reading: at fixed places where that shows it well, else to six digits."""
    if value is None:
        return "-"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, float):
        return str(value)
    if places is not None and (value == 0 or 10**-places <= abs(value) < 1e10):
        return f"{value:.{places}f}"
    return f"{value:.0f}" if 1e5 <= abs(value) < 1e13 else f"{value:.6g}"


def class_name(row: Record) -> str:
    lower = figure(row["lower"])
    return f"{lower}+" if row["upper"] is None else f"{lower}-{figure(row['upper'])}"


def print_table(rows: Iterable[Sequence[object]]) -> None:
    """The first column is set left and the rest right."""
    cells = [[figure(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        rest = [cell.rjust(width) for cell, width in zip(row[1:], widths[1:], strict=True)]
        print("  ".join([row[0].ljust(widths[0]), *rest]).rstrip())


def print_json(record: Record) -> None:
    print(json.dumps(record, indent=2, allow_nan=False))


def print_csv(records: list[Record]) -> None:
    writer = csv.DictWriter(sys.stdout, list(records[0]), lineterminator="\n")
    writer.writeheader()
    writer.writerows(records)


def note(text: str) -> None:
    print(text, file=sys.stderr)


def warn(warnings: list[str]) -> None:
    for warning in warnings:
        note(f"warning: {warning}")
