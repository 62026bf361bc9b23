"""The report's tables as CSV files or a workbook. Text stays text: it is never a formula."""

import csv
import io
from collections import defaultdict

from saurida.messages import Message

from ..output import status
from ..output.console import csv_cell
from ..output.groups import labelled
from ..records import Record, printable

Tables = dict[str, list[list[object]]]
# Each part of a record that has rows, what they are called there, and the table that they make.
PARTS = (
    ("catch_curve", "points", "catch-curve"),
    ("selection", "capture", "selection"),
    ("forecast", "efforts", "yield"),
)


def tables(record: Record, title: str) -> Tables:
    """The groups' tables are stacked, and each row is led by its group's values."""
    about = [("title", title), ("file", record["account"])]
    about += [("warning", warning) for warning in record["warnings"]]
    found: dict[str, list[Record]] = defaultdict(list, summary=_pairs(about))
    for group in record.get("groups", [record]):
        grouped = group is not record
        for name, rows in _of_one(group, grouped).items():
            found[name] += [labelled(group, row) for row in rows] if grouped else rows
    return {name: _laid_out(rows) for name, rows in found.items()}


def _laid_out(rows: list[Record]) -> list[list[object]]:
    columns = list(dict.fromkeys(name for row in reversed(rows) for name in row))
    return [[*columns], *([row.get(name) for name in columns] for row in rows)]


def _of_one(record: Record, grouped: bool) -> dict[str, list[Record]]:
    """Classes have two limits, not a name: a spreadsheet would turn 10-12 into a date."""
    if "error" in record:
        return {"summary": _pairs([("error", record["error"])])}
    about: list[tuple[str, object]] = [("warning", x) for x in record["warnings"] if grouped]
    found = {"sample": record["classes"]}
    if verdict := record["status"]:
        about += [("status assumed", x) for x in verdict["inputs"]["assumed"]]
        found |= {"status": [status.flat(verdict)], "model": verdict["classes"]}
    if advice := record["advice"]:
        about += [("minimum size", advice["minimum_size"])]
        about += [("advice", sentence) for sentence in advice["recommendation"]]
        found["options"] = advice["options"]
    about += _figures(record["growth"] or {}, "growth ")
    if assessment := record["assessment"]:
        about += _figures(assessment["inputs"])
        about += [("assumed", x) for x in assessment["inputs"]["assumed"]]
        about += _figures(assessment["fit"] or {}, "fit ")
        about += _figures(assessment["mean_z"], "mean Z: ")
        found |= {"cohort": _cohort(record), "sensitivity": _sensitivity(assessment)}
    for part, rows, name in PARTS:
        if record[part]:
            about += _figures(record[part], name + " ")
            found[name] = [dict(_figures(row)) for row in record[part][rows]]
    return {"summary": _pairs(about)} | found


def _cohort(record: Record) -> list[Record]:
    rows = [dict(row) for row in record["assessment"]["classes"]]
    for name in "fn" if record["bootstrap"] else ():
        for row, (low, high) in zip(rows, record["bootstrap"][name], strict=True):
            row |= {f"{name}_low": low, f"{name}_high": high}
    return rows


def _sensitivity(assessment: Record) -> list[Record]:
    return [
        {"varied": name, "terminal_f": run["terminal_f"], "m": run["m"]}
        | {"lower": row["lower"], "f": f, "n": n}
        for name, runs in assessment["sensitivity"].items()
        for run in runs
        for row, f, n in zip(assessment["classes"], run["f"], run["n"], strict=True)
    ]


def _figures(record: Record, prefix: str = "") -> list[tuple[str, object]]:
    return [(prefix + k, v) for k, v in record.items() if not isinstance(v, list | dict)]


def _pairs(pairs: list[tuple[str, object]]) -> list[Record]:
    return [{"name": name, "value": value} for name, value in pairs]


def as_csv(rows: list[list[object]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(map(csv_cell, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")  # the BOM tells a spreadsheet that it is UTF-8


def as_workbook(found: Tables) -> bytes:
    from openpyxl import Workbook

    book = Workbook()
    book.remove(book.worksheets[0])
    for name, rows in found.items():
        sheet = book.create_sheet(name)
        sheet.freeze_panes = "A2"
        sheet.column_dimensions["A"].width = 24 if name == "summary" else 12
        for y, row in enumerate(rows, 1):
            for x, value in enumerate(row, 1):
                if isinstance(value, str | Message):
                    sheet.cell(y, x, printable(str(value))).data_type = "s"
                elif isinstance(value, int | float):
                    sheet.cell(y, x, value)
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()
