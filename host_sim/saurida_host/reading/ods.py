"""The size of an ods before it is loaded: a few bytes may stand for a million blank rows."""

import re
from zipfile import ZipFile

from .xlsx import chunks

_CELL = re.compile(rb"<table:(?:covered-)?table-cell\b([^>]*)>")
_REPEATED = re.compile(rb'-repeated="(\d+)"')
_FILLED = b"office:value-type"


def largest_span(archive: ZipFile) -> int:
    """How many cells lie between A1 and the farthest that is filled, in the largest sheet."""
    largest = rows = width = 0
    for text in chunks(archive, "content.xml"):
        for piece in text.split(b"<table:table-row"):
            attributes, _, cells = piece.partition(b">")
            cells, *next_sheet = cells.split(b"<table:table ")
            rows += _times(attributes)
            if (end := cells.rfind(_FILLED)) >= 0:
                filled = cells[: cells.find(b">", end) + 1]
                width = max(width, sum(map(_times, _CELL.findall(filled))))
                largest = max(largest, rows * width)
            if next_sheet:
                rows = width = 0
    return largest


def _times(attributes: bytes) -> int:
    found = _REPEATED.search(attributes)
    return int(found[1]) if found else 1
