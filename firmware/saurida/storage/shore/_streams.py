"""Files that are too large to hold: written, copied and summed a piece at a time."""

import os
from binascii import crc32

from .. import _files

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Generator
    from typing import TypeVar

    T = TypeVar("T")
    # Work that yields the share of a stage that is done. A pair says where in the whole the next
    # stage starts and ends. Scaling by nested generators would overflow a Pico's stack.
    Progress = Generator[tuple[float, float] | float | None, None, T]

_PIECE = 1024  # whole sectors, which a card writes without reading them first
_PIECES_A_SLICE = 8


class Sum:
    """As text it is the size and the CRC-32, as a backup's `checksums` has them."""

    def __init__(self) -> None:
        self.size = self.crc = 0

    def add(self, data: bytes) -> None:
        self.size += len(data)
        self.crc = crc32(data, self.crc)

    def __str__(self) -> str:
        return "%d %08x" % (self.size, self.crc)


class WriteError(Exception):
    """The OSError that is its `cause` does not name the `path`."""

    def __init__(self, path: str, cause: OSError) -> None:
        super().__init__(path)
        self.path = path
        self.cause = cause


class Writer(Sum):
    """A new file, in a folder that is made if need be. It is durable once `with` has ended."""

    def __init__(self, path: str) -> None:
        super().__init__()
        self.path = path
        self._waiting = b""
        try:
            make_folder(path[: path.rfind("/")])
            self._file = open(path, "wb")  # noqa: SIM115
        except OSError as error:
            raise WriteError(path, error)

    def add(self, data: bytes) -> None:
        super().add(data)
        self._waiting += data
        if len(self._waiting) >= _PIECE:
            self._write(len(self._waiting) // _PIECE * _PIECE)

    def __enter__(self) -> "Writer":
        return self

    def __exit__(self, failure: object, *_: object) -> None:
        try:
            try:
                if not failure:
                    self._write(len(self._waiting))
                    self._file.flush()
                    if hasattr(os, "fsync"):
                        os.fsync(self._file.fileno())
            finally:
                self._file.close()
        except OSError as error:
            if not failure:
                raise WriteError(self.path, error)

    def _write(self, size: int) -> None:
        try:
            self._file.write(self._waiting[:size])
        except OSError as error:
            raise WriteError(self.path, error)
        self._waiting = self._waiting[size:]


def feeding(path: str, take: "Callable[[bytes], None]") -> "Progress[None]":
    with open(path, "rb") as file:
        pieces = 0
        while piece := file.read(_PIECE):
            take(piece)
            pieces += 1
            if pieces % _PIECES_A_SLICE == 0:
                yield None


def summing(path: str) -> "Progress[str]":
    found = Sum()
    yield from feeding(path, found.add)
    return str(found)


def copying(source: str, target: str) -> "Progress[None]":
    with Writer(target) as writer:
        yield from feeding(source, writer.add)


def removing(folder: str) -> "Progress[None]":
    for name in _files.names(folder):
        if is_folder(folder + "/" + name):
            yield from removing(folder + "/" + name)
        else:
            os.remove(folder + "/" + name)
            yield None
    os.rmdir(folder)


def make_folder(path: str) -> None:
    if _files.size(path) < 0:
        os.mkdir(path)


def is_folder(path: str) -> bool:
    return bool(os.stat(path)[0] & 0x4000)
