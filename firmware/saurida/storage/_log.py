"""A sample's log: checksummed slots of eight bytes, only ever added to.

Appending to a file on littlefs copies its last block, which costs an erase of 45 ms. A file
under 512 bytes lives in its directory instead, and is rewritten with no erase. So new slots go
to a small journal, which is folded into the sample's file when it fills.
"""

from binascii import crc32
from struct import pack, unpack_from

from . import _files

TYPE_CHECKING = False
if TYPE_CHECKING:
    Slot = tuple[int, int, int]  # kind, key, value

FIELD, FISH, WAS, COUNT, UNDO = range(5)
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


def journals(root: str, number: int) -> list[str]:
    """A journal's name is the sample's number, then the slot at which it starts."""
    found = [name for name in _files.names(root + "/journal") if name[:5] == "%04d-" % number]
    return [root + "/journal/" + name for name in found if name[5:].isdigit()]


class Log:
    def __init__(self, root: str, number: int) -> None:
        self._path = path_of(root, "samples", number)
        self._journal_path = path_of(root, "journal", number) + "-%d"
        size = _files.size(self._path)
        if size < 0:
            raise _files.StorageError("there is no sample %d" % number)
        self._base = (size + 7) // 8
        self._journal = self._chunk = b""
        self._chunk_start = -1
        self._begun = False
        for path in journals(root, number):
            # After a cut the file may hold these slots too. They are read once all the same.
            self._base = int(path[path.rfind("-") + 1 :])
            self._begun = True
            with open(path, "rb") as file:
                data = file.read()
            self._journal = data[: len(data) // 8 * 8]  # a torn slot was never confirmed

    def __len__(self) -> int:
        return self._base + len(self._journal) // 8

    def slot(self, i: int) -> "Slot":
        if i >= self._base:
            return decode(self._journal, 8 * (i - self._base))
        start = i - i % CHUNK
        if start != self._chunk_start:
            try:
                with open(self._path, "rb") as file:
                    file.seek(8 * start)
                    self._chunk = file.read(8 * min(CHUNK, self._base - start))
            except OSError:
                self._chunk = b""
            self._chunk_start = start
        return decode(self._chunk, 8 * (i - start))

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
