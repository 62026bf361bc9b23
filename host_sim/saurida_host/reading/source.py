"""Open a file of any format as its tables."""

import io
import sys
from contextlib import ExitStack
from typing import BinaryIO

from ..messages import Message, Refusal
from .cells import label
from .names import same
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
        sources = open_workbook(file, start == _ZIP, bool(request.sheet), stack)
    else:
        sources = open_text(file, size, request, stack)
    return [_chosen(sources, request.sheet)] if request.sheet else sources


def _chosen(sources: list[Source], name: str) -> Source:
    if not sources[0].name:
        raise ValueError("--sheet is for workbooks, and this is a text file")
    named = [source for source in sources if same(source.name, label(name))]
    numbered = [source for n, source in enumerate(sources, 1) if str(n) == name]
    if not (named or numbered):
        raise ValueError(f"--sheet {name}: the sheets are {', '.join(s.name for s in sources)}")
    return (named or numbered)[0]


def _spooled(stream: BinaryIO, stack: ExitStack) -> BinaryIO:
    import tempfile

    if stream.isatty():
        raise ValueError("FILE is -, but nothing is piped in")
    copy = stack.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
    while copy.tell() <= MAX_BYTES and (chunk := stream.read(1 << 20)):
        copy.write(chunk)
    return copy
