"""What calamine does not tell of an xlsx sheet: its size before it is loaded, and its faults.

Calamine gives a blank for an error such as #REF!, and for a formula that was never calculated.
Among counts, a blank would be read as no fish.
"""

import re
from collections.abc import Iterator
from xml.etree import ElementTree
from zipfile import ZipFile

Faults = dict[int, list[tuple[int, str]]]  # by row number: the column, and the text to put there

_CELL = rb'c r="([A-Z]+)(\d+)"'
_FILLED = re.compile(rb'c r="([A-Z]+)[^>/]*>')  # its column
_LAST_FILLED = re.compile(rb'(?s)\A.*c r="[A-Z]+(\d+)[^>/]*>')  # its row
_FORMULA = rb"<f(?:[^>]*/>|[^>]*>[^<]*</f>)"
_ERROR = re.compile(_CELL + rb'[^>]* t="e"[^>]*>(?:' + _FORMULA + rb")?<v>([^<]+)")
_UNSAVED = re.compile(_CELL + rb'(?![^>]*t="str")[^>/]*>' + _FORMULA + rb"(?:<v ?/>|<v></v>)?</c>")


def sheet_parts(archive: ZipFile) -> dict[str, str]:
    """Each sheet's file in the archive. Empty for a workbook of another kind."""
    book, links = "xl/workbook.xml", "xl/_rels/workbook.xml.rels"
    if not {book, links} <= set(archive.namelist()):
        return {}
    targets = {
        link.get("Id"): "xl/" + link.get("Target", "").removeprefix("/").removeprefix("xl/")
        for link in ElementTree.fromstring(archive.read(links))
    }
    return {
        sheet.get("name", ""): targets[value]
        for sheet in ElementTree.fromstring(archive.read(book)).iterfind(".//{*}sheet")
        for key, value in sheet.items()
        if key.endswith("}id") and targets.get(value) in archive.namelist()
    }


def is_filled(archive: ZipFile, part: str) -> bool:
    return any(re.search(rb"[<:](v|is)>", text) for text in chunks(archive, part))


def size_and_faults(archive: ZipFile, part: str) -> tuple[int, Faults]:
    """How many cells lie between A1 and the farthest that is filled, and the faulty ones."""
    height = width = 0
    faults: Faults = {}
    for text in chunks(archive, part):
        if columns := set(_FILLED.findall(text)):
            width = max(width, *(_index(letters) + 1 for letters in columns))
            height = max([height, *map(int, _LAST_FILLED.findall(text))])
        found = _ERROR.findall(text) if b't="e"' in text else []
        if b"<f" in text:
            found += [(*cell, b"=...") for cell in _UNSAVED.findall(text)]
        for letters, row, fault in found:
            faults.setdefault(int(row), []).append((_index(letters), fault.decode()))
    return height * width, faults


def chunks(archive: ZipFile, part: str) -> Iterator[bytes]:
    """The sheet's XML, cut between rows."""
    with archive.open(part) as file:
        rest = b""
        while more := file.read(1 << 20):
            text, end, rest = (rest + more).rpartition(b"row>")
            yield text + end
            rest = rest[-(1 << 24) :]
        yield rest


def _index(letters: bytes) -> int:
    """A is 0, and AA is 26."""
    index = 0
    for letter in letters:
        index = 26 * index + letter - ord("A") + 1
    return index - 1
