"""Named columns of numbers, such as length and f."""

from itertools import islice
from typing import NamedTuple

from ..messages import Message, Refusal
from . import cells, names
from .request import FileRequest, TableRequest
from .sheet import Header, NoTable, Sheet, is_units, opened, unread

MAX_ROWS = 100_000


class Columns(NamedTuple):
    values: list[list[float]]
    account: str
    warnings: list[Message]


def _matches(heading: str, name: str) -> bool:
    if name == "length":
        return names.length_rank(heading) > 0
    catches = names.COUNT | names.NUMBER | names.NO | {"yield"}
    others = {"catch": catches, "weight": {"w", "wt", "peso"}}.get(name, set())
    return names.has(heading, frozenset([name, *others]))


def read_table(request: TableRequest, wanted: list[str]) -> Columns:
    """From the first sheet that has the columns."""
    if request.columns and len(request.columns) != len(wanted):
        raise ValueError(f"--columns needs {len(wanted)} names, for {', '.join(wanted)}")
    with opened(request) as sources:
        lacking = []
        for source in sources:
            try:
                table = _read(Sheet(source, request), request, wanted)
            except NoTable as error:
                lacking.append(error)
            else:
                return table._replace(warnings=unread(source, sources) + table.warnings)
        raise lacking[0]


def read_rows(path: str) -> list[tuple[int, list[str]]]:
    """The numbered rows of a small file's first table as text, without the blank ones."""
    with opened(FileRequest(path)) as sources:
        filled = ((n, row) for n, row in sources[0].rows() if any(map(str.strip, row)))
        rows = [(n, [*map(cells.label, row)]) for n, row in islice(filled, MAX_ROWS + 1)]
        if len(rows) > MAX_ROWS:
            raise Refusal(Message("reading.too_many_rows", limit=MAX_ROWS))
    return rows


def _read(sheet: Sheet, request: TableRequest, wanted: list[str]) -> Columns:
    chosen = request.columns

    def is_name(cell: str) -> bool:
        return names.same(cell, chosen[0]) if chosen else _matches(cell, wanted[0])

    row = sheet.named_header(is_name) if request.header_row is None else request.header_row
    header = sheet.header_at(sheet.plain_header() if row is None else row)
    columns = [header.column(name, "--columns") for name in chosen] or _find(header, wanted)
    rows, gaps, notes = _rows(sheet, header, columns)
    warnings = [Message("reading.incomplete_rows", rows=len(gaps), row=first) for first in gaps[:1]]
    roles = ", ".join(
        f"{name} from column {header.label(j)}" for name, j in zip(wanted, columns, strict=True)
    )
    account = (
        f"Read {len(rows)} rows ({sheet.source.kind}): {roles}. Rows skipped: {len(gaps) + notes}."
    )
    return Columns([list(column) for column in zip(*rows, strict=True)], account, warnings)


def _find(header: Header, wanted: list[str]) -> list[int]:
    every = range(len(header.names))
    found = []
    for name in wanted:
        exact = [j for j in every if names.same(header.names[j], name)]
        if name == "length":
            exact = exact or [j for j in every if names.length_rank(header.names[j]) > 1]
        found.append(exact or [j for j in every if _matches(header.names[j], name)])
    if all(len(columns) == 1 for columns in found) and len({c[0] for c in found}) == len(found):
        return [columns[0] for columns in found]
    if (
        len(every) == len(wanted)
        and (not any(header.names) or wanted == ["x", "y"])
        and not any(found)
    ):
        return list(every)
    raise NoTable(
        Message("reading.missing_columns", wanted=", ".join(wanted), columns=header.labels(every))
    )


def _rows(
    sheet: Sheet, header: Header, columns: list[int]
) -> tuple[list[list[float]], list[int], int]:
    numbers = sheet.numbers(header)

    def value(number: int, column: int, cell: str) -> float:
        try:
            return numbers.number(cell)
        except cells.BadCell as problem:
            raise problem.at(number, header.label(column)) from None

    rows: list[list[float]] = []
    gaps, notes = [], 0
    for number, row in sheet.rows(header):
        row = sheet.padded_row(number, row, len(header.names))
        filled = [cell for cell in row if cell.strip()]
        own = [row[j] for j in columns]
        if not filled:
            continue
        prose = cells.is_prose(filled[0]) and not any(map(cells.is_number, own))
        if prose or names.is_summary(filled[0]) or (not rows and is_units(row)):
            notes += 1
        elif any(map(cells.is_absent, own)):
            gaps.append(number)
        else:
            rows.append([value(number, j, row[j]) for j in columns])
        if len(rows) + len(gaps) > MAX_ROWS:
            raise Refusal(Message("reading.too_many_rows", limit=MAX_ROWS))
    if not rows:
        raise Refusal(Message("reading.no_complete_rows"))
    return rows, gaps, notes
