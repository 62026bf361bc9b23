"""Which encoding a text file is in."""

import codecs
import re
from typing import BinaryIO

from ..messages import Message, Refusal
from .names import THAI

BOMS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
# What spreadsheets save in. On a few short words the detector would often pick a rarity.
CODE_PAGES = [f"cp{n}" for n in (1252, 874, 1250, 1251, 1253, 1254, 1256, 1258, 932, 949, 950)]


def detect(file: BinaryIO, chosen: str | None) -> str:
    """An encoding in which the whole file decodes."""
    file.seek(0)
    start = file.read(4096)
    name = chosen or next((name for bom, name in BOMS.items() if start.startswith(bom)), None)
    if not name and start.count(0) > len(start) / 4:
        name = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    odd = _undecodable(file, name or "utf-8")
    if odd and not name:
        name = _code_page(odd)
        odd = _undecodable(file, name)
    if odd:
        raise Refusal(Message("reading.encoding", encoding=name))
    return name or "utf-8"


def _undecodable(file: BinaryIO, encoding: str) -> bytes:
    """The first stretch of the file that does not decode."""
    try:
        "".encode(encoding)
        decoder = codecs.getincrementaldecoder(encoding)()
    except LookupError:
        raise ValueError(f"--encoding {encoding} is unknown: try cp874 or cp1252") from None
    file.seek(0)
    chunk = b""
    try:
        while more := file.read(1 << 20):
            chunk = more
            decoder.decode(chunk)
        decoder.decode(b"", final=True)
    except UnicodeError:
        return chunk
    return b""


def _code_page(data: bytes) -> str:
    informative = b"\n".join([line for line in data.splitlines() if not line.isascii()][:500])
    if any(word.encode("cp874") in informative for word in THAI):
        return "cp874"
    # Western text has accents here and there; other scripts come in runs.
    if not re.search(rb"[\x80-\xff]{3}|[\x81\x8d\x8f\x90\x9d]", informative):
        return "cp1252"
    from charset_normalizer import from_bytes

    best = from_bytes(informative, cp_isolation=[*CODE_PAGES, "gb18030"]).best()
    return best.encoding if best else "latin-1"
