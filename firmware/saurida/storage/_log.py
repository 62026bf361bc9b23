"""A sample's log: checksummed slots of eight bytes, only ever added to.

Appending to a file on littlefs copies its last block, which costs an erase of 45 ms. A file
under 512 bytes lives in its directory instead, and is rewritten with no erase. So new slots go
to a small journal, which is folded into the sample's file when it fills.
"""

from binascii import crc32
from struct import pack, unpack_from

from saurida.messages import Message

from . import _files

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator

    Slot = tuple[int, int, int]  # kind, key, value

VERSION = 2
FIELD, FISH, WAS, COUNT, UNDO, IMMATURE, MATURE, MARK = range(8)
ANY_FISH = FISH, IMMATURE, MATURE
IDENTITY_HIGH, IDENTITY_LOW, FROM_TABLE, BRANCH, BRANCH_OFFSET = range(5)  # the keys of marks
KEPT = "-pooled"  # ends the name of a log that was deleted, and is kept for a pool
DAMAGED = -1, 0, 0
JOURNAL_BYTES = 192  # with littlefs' own tags, one flash page
CHUNK = 128  # slots read at a time: opening the file takes a Pico 6 ms


def encode(kind: int, key: int, value: int) -> bytes:
    body = pack("<HI", kind << 13 | key, value)
    return body + pack("<H", crc32(body) & 0xFFFF)


def decode(data: bytes, at: int) -> "Slot":
    if at + 8 <= len(data):
        tag, value, check = unpack_from("<HIH", data, at)
        if check == crc32(data[at : at + 6]) & 0xFFFF:
            return tag >> 13, tag & 0x1FFF, value
    return DAMAGED


def path_of(root: str, folder: str, number: int) -> str:
    return "%s/%s/%04d" % (root, folder, number)


def is_stored(root: str, number: int) -> bool:
    """In view, or hidden."""
    path = path_of(root, "samples", number)
    return _files.size(path) >= 0 or _files.size(path + KEPT) >= 0


def journals(root: str, number: int) -> list[str]:
    """A journal's name is the sample's number, then the slot at which it starts."""
    found = [name for name in _files.names(root + "/journal") if name[:5] == "%04d-" % number]
    bases = sorted([int(name[5:]) for name in found if name[5:].isdigit()])
    return [path_of(root, "journal", number) + "-%d" % base for base in bases]


def stamp(pieces: "Iterable[bytes]") -> str:
    """Names a log as it stands, "SLOTS:CRC". It only grows, so this can be checked later."""
    size = check = 0
    for piece in pieces:
        size += len(piece)
        check = crc32(piece, check)
    return "%d:%08x" % (size // 8, check)


def stamped_slots(stamp: str) -> int:
    return int(stamp.partition(":")[0] or "0")


class Log:
    """`missing` is the number of slots known to be cut off. They read as damaged.

    It is `hidden` if its sample was deleted, and is kept for a pool.
    """

    def __init__(self, root: str, number: int) -> None:
        self._path = path_of(root, "samples", number)
        self._journal_path = path_of(root, "journal", number) + "-%d"
        start, size = _files.read_start(self._path, 8 * CHUNK)
        self.hidden = size < 0
        if self.hidden:
            self._path += KEPT
            start, size = _files.read_start(self._path, 8 * CHUNK)
        if size < 0:
            raise _files.StorageError(Message("storage.no_sample", number=number))
        self._base = (size + 7) // 8
        self._journal = b""
        self._begun = False
        for path in journals(root, number):
            base, data = int(path[path.rfind("-") + 1 :]), _files.read(path)
            # After a cut the file may hold these slots too. They are read once all the same.
            # If it holds more, this journal is spent.
            if 8 * base + len(data) >= size:
                self._base, self._journal, self._begun = base, data, True
        torn = -len(self._journal) % 8
        self._journal += bytes(torn)
        self.missing = max(0, self._base - size // 8) + bool(torn)
        whole = 8 * min(CHUNK, self._base)
        self._chunk, self._chunk_start = start[:whole] + bytes(max(0, whole - len(start))), 0

    def __len__(self) -> int:
        return self._base + len(self._journal) // 8

    def expect(self, slots: int) -> None:
        """It once had this many. The places of any that are gone stay empty."""
        gone = slots - len(self)
        if gone > 0:
            self.missing += gone
            if self._begun:
                self._journal += bytes(8 * gone)
            else:
                self._base, self._chunk_start = slots, -1

    def slot(self, i: int) -> "Slot":
        if i >= self._base:
            return decode(self._journal, 8 * (i - self._base))
        return decode(self._chunk_at(i - i % CHUNK), 8 * (i % CHUNK))

    def identity(self) -> str:
        """ "" in format 1. The letter keeps a spreadsheet from taking it for a number."""
        halves = {}
        for at in range(2, 6):  # after the format, and twice over as that is
            kind, key, value = self.slot(at)
            if kind == MARK:
                halves[key] = value
            if IDENTITY_HIGH in halves and IDENTITY_LOW in halves:
                return "s%08x%08x" % (halves[IDENTITY_HIGH], halves[IDENTITY_LOW])
        return ""

    def slots(self, start: int) -> "Iterator[Slot]":
        """From that one to the last."""
        for first in range(start - start % CHUNK, self._base, CHUNK) if start < self._base else ():
            chunk = self._chunk_at(first)
            for at in range(8 * max(0, start - first), len(chunk), 8):
                yield decode(chunk, at)
        for at in range(8 * max(0, start - self._base), len(self._journal), 8):
            yield decode(self._journal, at)

    def pieces(self) -> "Iterator[bytes]":
        """Every slot's bytes, a few slots at a time."""
        for start in range(0, self._base, CHUNK):
            yield self._read(start)
        yield self._journal

    def _chunk_at(self, start: int) -> bytes:
        if start != self._chunk_start:
            self._chunk, self._chunk_start = self._read(start), start
        return self._chunk

    def _read(self, start: int) -> bytes:
        size = 8 * min(CHUNK, self._base - start)
        try:
            with open(self._path, "rb") as file:
                file.seek(8 * start)
                data = file.read(size)
        except OSError:
            data = b""
        return data + bytes(size - len(data))

    def append(self, slots: bytes) -> None:
        if len(self._journal) + len(slots) > JOURNAL_BYTES:
            self.fold()
        mode = "r+b" if self._begun else "wb"
        _files.write(self._journal_path % self._base, slots, len(self._journal), mode)
        self._begun = True
        self._journal += slots

    def fold(self) -> None:
        """Move the journal into the sample's file. Doing it twice writes the same bytes twice."""
        if self._begun:
            _files.write(self._path, self._journal, 8 * self._base, "r+b")
            _files.remove(self._journal_path % self._base)
            self._base = len(self)
            self._journal = b""
            self._chunk_start = -1
            self._begun = False
