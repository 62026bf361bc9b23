"""How the files were read, as the record that JSON shows."""

from collections import Counter

from ..records import Record
from .counting.collect import Collector
from .detection.columns import Column, labels
from .detection.layout import Layout, Raising


def of_table(found: Collector) -> Record:
    layout, table = found.layout, found.layout.table
    sheet, header, request = table.sheet, table.header, table.request
    titles = sum(number <= header.row for number, _ in sheet.head) - header.height
    skipped = {"title": titles} | found.skipped.rows()
    raising = layout.raising if found.values.any_raised else None
    return {
        "file": "standard input" if request.file == "-" else request.name,
        "format": sheet.source.kind,
        "shape": layout.shape,
        **_columns(layout, found.router.columns),
        "raised_by": _described(raising) if raising and not raising.done else None,
        "rows_skipped": {kind: n for kind, n in skipped.items() if n > 0},
        "missing": dict(found.skipped.codes),
        "trip_columns": [column.typed for column in found.router.trip_columns],
        "columns": [{"name": column.typed, "role": column.role.value} for column in table.columns],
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


def _columns(layout: Layout, counted: list[Column]) -> Record:
    lengths, counts = "the header", "every row, pooled"
    several = "column " + labels(counted) + (", pooled" if len(counted) > 1 else "")
    if not layout.counts:
        lengths, counts = several, "one a row" if len(counted) == 1 else "one a cell"
    elif layout.lengths:
        limits = [column.label for column in (*layout.lengths, layout.upper) if column]
        lengths, counts = "column " + " to ".join(limits), several
    return {"length_column": lengths, "count_columns": counts}


def _described(raising: Raising) -> str:
    over = f"column {raising.over.label}" if raising.over else "1"
    return f"{over} over {raising.under.label}" if raising.under else over
