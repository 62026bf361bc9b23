"""How the files were read, as the record that JSON shows."""

import os
from collections import Counter

from ..records import Record
from . import cells
from .counting.collect import Collector
from .detection.layout import Layout
from .detection.raising import described
from .sheet import Sheet


def of_table(path: str, sheet: Sheet, layout: Layout, found: Collector) -> Record:
    header = layout.header
    titles = sum(number <= header.row for number, _ in sheet.head) - header.height
    skipped = {"title": titles} | found.skipped.rows()
    raising = layout.raising if found.raised else None
    counted = [j for columns in found.router.sample_columns.values() for j in columns]
    return {
        "file": "standard input" if path == "-" else cells.label(os.path.basename(path)),
        "format": sheet.source.kind,
        "shape": layout.shape,
        **_columns(layout, counted),
        "raised_by": described(raising, layout) if raising and not raising.done else None,
        "rows_skipped": {kind: n for kind, n in skipped.items() if n > 0},
        "missing": dict(found.skipped.codes),
        "trip_columns": [header.typed(j) for j in found.router.trip_columns],
        "columns": [
            {"name": header.typed(j), "role": layout.roles[j].value}
            for j in range(len(header.names))
        ],
    }


def of_all(tables: list[Record]) -> Record:
    """Where they differ, the first table speaks for all, and `tables` has each one's own."""
    if len(tables) == 1:
        return tables[0]
    files = list(dict.fromkeys(table["file"] for table in tables))
    more = f"{files[0]} and {len(files) - 1} more file{'s' * (len(files) > 2)}"
    return tables[0] | {
        "file": more if len(files) > 1 else files[0],
        "format": tables[0]["format"] + f" and {len(tables) - 1} more" * (len(files) == 1),
        "raised_by": next((table["raised_by"] for table in tables if table["raised_by"]), None),
        **{
            kind: dict(sum((Counter(table[kind]) for table in tables), Counter[str]()))
            for kind in ("rows_skipped", "missing")
        },
        "tables": tables,
    }


def _columns(layout: Layout, counted: list[int]) -> Record:
    header = layout.header
    if layout.shape == "wide":
        return {"length_column": "the header", "count_columns": "every row, pooled"}
    several = "column " + header.labels(counted) + (", pooled" if len(counted) > 1 else "")
    if not layout.counts:
        return {
            "length_column": several,
            "count_columns": "one a row" if len(counted) == 1 else "one a cell",
        }
    limits = [j for j in (*layout.lengths, layout.upper) if j is not None]
    return {
        "length_column": "column " + " to ".join(map(header.label, limits)),
        "count_columns": several,
    }
