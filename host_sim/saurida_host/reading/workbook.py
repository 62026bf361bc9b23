"""The sheets of an xlsx, xls or ods workbook, as rows of text."""

import datetime
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cache, partial
from typing import BinaryIO

from python_calamine import (
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from ..messages import Message, Refusal
from . import ods, xlsx
from .cells import label
from .rows import MAX_BYTES, Rows, Source

MAX_UNPACKED = 2 * MAX_BYTES
MAX_CELLS = 20_000_000  # a sheet is held in memory, blank cells and all


@contextmanager
def _refusing_damage() -> Iterator[None]:
    """A damaged workbook can raise almost anything: a panic in Rust is not even an Exception."""
    try:
        yield
    except PasswordError:
        raise Refusal(Message("reading.locked")) from None
    except KeyboardInterrupt:
        raise
    except BaseException:
        raise Refusal(Message("reading.damaged")) from None


def open_workbook(file: BinaryIO, zipped: bool, every: bool, stack: ExitStack) -> list[Source]:
    """`every` sheet in its order; or those that hold anything, the hidden ones last."""
    kind, parts = "xls", {}
    if zipped:
        with _refusing_damage():
            archive = stack.enter_context(zipfile.ZipFile(file))
            parts = xlsx.sheet_parts(archive)
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED:
            raise Refusal(Message("reading.workbook_too_large", limit=MAX_UNPACKED // 10**6))
        kind = "ods" if "content.xml" in archive.namelist() else "xlsx"
    if kind == "ods":  # all its sheets are loaded as it opens
        with _refusing_damage():
            cells = ods.largest_span(archive)
        _check_span(cells)
    with _refusing_damage():
        file.seek(0)
        book = stack.enter_context(CalamineWorkbook.from_filelike(file))

    @cache
    def load(name: str) -> tuple[CalamineSheet, xlsx.Faults]:
        with _refusing_damage():
            cells, faults = xlsx.size_and_faults(archive, parts[name]) if name in parts else (0, {})
        _check_span(cells, name)
        with _refusing_damage():
            return book.get_sheet_by_name(name), faults

    def is_filled(name: str) -> bool:
        with _refusing_damage():
            if name in parts:
                return xlsx.is_filled(archive, parts[name])
        return load(name)[0].height > 0

    def rows(name: str) -> Rows:
        return _rows(*load(name))

    sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    found = {
        name: Source(partial(rows, name), f"{kind}, sheet {label(name)!r}", None, label(name))
        for name in [sheet.name for sheet in sheets]
    }
    if not every:
        sheets.sort(key=lambda sheet: sheet.visible != SheetVisibleEnum.Visible)
        sheets = [sheet for sheet in sheets if is_filled(sheet.name)]
    if not sheets:
        raise Refusal(Message("reading.empty_file"))
    return [found[sheet.name]._replace(sheets=tuple(found.values())) for sheet in sheets]


def _check_span(cells: int, sheet: str = "") -> None:
    if cells > MAX_CELLS:
        cause = Message("reading.sheet_too_large", limit=f"{MAX_CELLS:,}")
        raise Refusal(Message("reading.in_sheet", sheet=sheet, cause=cause) if sheet else cause)


def _rows(sheet: CalamineSheet, faults: xlsx.Faults) -> Rows:
    if not sheet.height:  # the last calamine for Python 3.10 panics on an empty sheet
        return
    margin = [""] * (sheet.start[1] if sheet.start else 0)  # calamine leaves it out
    for number, values in enumerate(sheet.iter_rows(), 1):
        row = margin + [cell if type(cell) is str else _text(cell) for cell in values]
        for column, fault in faults.get(number, ()):
            row += [""] * (column + 1 - len(row))
            row[column] = fault
        yield number, row


def _text(cell: object) -> str:
    if isinstance(cell, float):
        if cell.is_integer() and abs(cell) < 1e15:
            return str(int(cell))  # much quicker than the format below
        text = f"{cell:.15g}"
        # A number cell is never in doubt, as the text 1.234 would be.
        return text + "0" if text[-4:-3] == "." and "e" not in text else text
    return cell.isoformat()[:10] if isinstance(cell, datetime.date) else str(cell)
