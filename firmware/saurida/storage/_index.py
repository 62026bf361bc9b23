"""Each sample's details in one file, so that a list need not open 200 logs. Only a shortcut.

A record is a sample's number, then its NAMES. The last record of a number counts.
"""

from binascii import crc32
from struct import pack, unpack_from

from saurida.messages import Message

from . import _files

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator, Sequence

NAMES = "date", "station", "species", "sex", "unit", "width", "origin", "gear", "staging"
_BODY, _SIZE = 40, 44


def records(root: str) -> "Iterator[Sequence[int]]":
    """One with no width withdraws those before it. Refuses if any is damaged."""
    data = _files.read(root + "/index")
    for at in range(0, len(data) - _SIZE + 1, _SIZE):
        record = unpack_from("<11I", data, at)
        if record[10] != crc32(data[at : at + _BODY]):
            raise _files.StorageError(Message("storage.index_damaged"))
        yield record[:10]


def length(root: str) -> int:
    return max(0, _files.size(root + "/index")) // _SIZE


def add(root: str, record: "Sequence[int]") -> bool:
    """False if the flash is full. The sample's details are then read from its log."""
    end = _SIZE * length(root)
    try:
        _files.write(root + "/index", _encode(record), end, "r+b" if end else "wb")
    except _files.StorageError:
        return False
    return True


def forget(root: str, number: int) -> None:
    """Before a sample's details change, so that a power cut cannot leave the old ones listed."""
    if not add(root, [number] + [0] * len(NAMES)):
        _files.remove(root + "/index")


def rewrite(root: str, records: "Iterable[Sequence[int]]") -> None:
    data = bytearray()
    for record in records:
        data += _encode(record)
    try:
        _files.replace(root + "/index", bytes(data))
    except _files.StorageError:
        _files.remove(root + "/index.new")


def _encode(record: "Sequence[int]") -> bytes:
    body = pack("<10I", *record)
    return body + pack("<I", crc32(body))
