"""Open a file of any format as its tables."""

import io
import sys
from contextlib import ExitStack
from typing import BinaryIO

from ..messages import Message, Refusal
from .request import FileRequest
from .rows import MAX_BYTES, Source
from .text import open_text

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def open_sources(request: FileRequest, stack: ExitStack) -> list[Source]:
    """The tables that hold anything, or the one that `--sheet` names."""
    if request.file == "-":
        file = _spooled(sys.stdin.buffer, stack)
    else:
        file = stack.enter_context(open(request.file, "rb"))  # noqa: SIM115
    if not file.seekable():
        file = _spooled(file, stack)
    size = file.seek(0, io.SEEK_END)
    if size > MAX_BYTES:
        raise Refusal(Message("reading.file_too_large", limit=MAX_BYTES // 10**6))
    file.seek(0)
    start = file.read(4)
    if start in (_ZIP, _OLE):
        from .workbook import open_workbook

        if request.encoding or request.delimiter:
            raise ValueError("--encoding and --delimiter are for text, and this is a workbook")
        return open_workbook(file, start == _ZIP, request.sheet, stack)
    sources = open_text(file, size, request, stack)
    if not request.sheet:
        return sources
    if len(sources) == 1:
        raise ValueError("--sheet is for workbooks, and this is a text file")
    if chosen := [source for source in sources if source.name.lower() == request.sheet.lower()]:
        return chosen
    records = ", ".join(source.name for source in sources)
    raise ValueError(f"--sheet {request.sheet}: the records are {records}")


def _spooled(stream: BinaryIO, stack: ExitStack) -> BinaryIO:
    import tempfile

    if stream.isatty():
        raise ValueError("FILE is -, but nothing is piped in")
    copy = stack.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
    while copy.tell() <= MAX_BYTES and (chunk := stream.read(1 << 20)):
        copy.write(chunk)
    return copy
