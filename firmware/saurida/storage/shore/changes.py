"""Changes to a store, worked out in full before any is made."""

import os

from saurida.messages import Message
from saurida.methods.slices import finish

from .. import _files
from ._streams import WriteError, Writer

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ._slots import Slots
    from ._streams import Progress

BLOCK = 4096  # of a board's flash
_INLINE = 512  # bytes: littlefs keeps a file this small in its folder's own blocks
_SPARE = 6  # blocks: for the folder that files arrive in, and to go on working


class Change:
    """A file's new `data`, or None to remove it. The `path` is relative to the store."""

    def __init__(self, path: str, data: "bytes | None") -> None:
        self.path = path
        self._data = data

    @property
    def data(self) -> "bytes | None":
        return self._data

    def size(self) -> int:
        """-1 for a removal."""
        data = self.data
        return -1 if data is None else len(data)

    def make(self, root: str) -> None:
        data = self.data
        if data is None:
            _files.remove(root + "/" + self.path)
        else:
            _files.replace(root + "/" + self.path, data)


class FileCopy(Change):
    """A small file that stays in its `backup` until it is copied, as a board cannot hold many."""

    def __init__(self, path: str, backup: str) -> None:
        self.path = path
        self._backup = backup

    @property
    def data(self) -> bytes:
        with open(self._backup + "/" + self.path, "rb") as file:
            return file.read()


class LogCopy(Change):
    """A log that stays in its backup until it is copied, and must then still have its `stamp`."""

    def __init__(self, path: str, log: "Slots", stamp: str) -> None:
        self.path = path
        self._log, self._stamp = log, stamp

    @property
    def data(self) -> bytes:
        return self._log.whole()

    def size(self) -> int:
        return 8 * len(self._log)

    def make(self, root: str) -> None:
        path = root + "/" + self.path
        try:
            with Writer(path + ".new") as writer:
                for piece in self._log.pieces():
                    writer.add(piece)
            if "%d:%08x" % (writer.size // 8, writer.crc) != self._stamp:
                raise _files.StorageError(Message("backup.changed_meanwhile"))
            _files.rename(path + ".new", path)
        except WriteError as error:
            raise _files._refusal(error.cause)
        finally:
            _files.remove(path + ".new")


def needed(root: str, path: str, data: "bytes | None") -> list[Change]:
    """The change that makes a file so, or none if it is so already."""
    there = _files.size(root + "/" + path) >= 0
    now = _files.read(root + "/" + path) if there else None
    return [] if now == data else [Change(path, data)]


def apply(root: str, changes: list[Change]) -> None:
    finish(applying(root, changes))


def applying(root: str, changes: list[Change]) -> "Progress[None]":
    """Each is made whole or not at all, and the store is sound after every one."""
    for at, change in enumerate(changes):
        yield at / len(changes)
        change.make(root)


def check_room(root: str, changes: list[Change]) -> None:
    if hasattr(os, "statvfs"):  # Windows has none
        _, size, _, _, blocks = os.statvfs(root)[:5]
        refuse_if_over(blocks * size // BLOCK, changes)


def refuse_if_over(free_blocks: int, changes: list[Change]) -> None:
    free, needed = free_blocks * BLOCK // 1024, _blocks_needed(changes) * BLOCK // 1024
    if needed > free:
        raise _files.StorageError(Message("backup.board_full", free=free, needed=needed))


def _blocks_needed(changes: list[Change]) -> int:
    """On a board. An upper estimate, as littlefs may leave a folder's blocks a quarter full."""
    sizes = [size for size in [change.size() for change in changes] if size >= 0]
    sizes.append(30 * len(changes))  # the list of steps, if they come over USB
    own = sum([-(-size // (BLOCK - 8)) for size in sizes if size > _INLINE])
    in_folders = sum([32 + (size if size <= _INLINE else 0) for size in sizes])
    folders = {change.path.rpartition("/")[0] for change in changes}
    return own + 2 * (-(-in_folders // (BLOCK // 4)) + len(folders)) + _SPARE
