"""Lets `import` find the package's modules in one file, as `zipimport` would.

It is added to the end of `saurida/__init__.py` on a board. littlefs gives each file whole blocks
of 4 KB, so loose modules would take three times the flash. `firmware._pack` writes the file.
"""

import io as _io
import os as _os

_FOLDER, _FILE, _NO_SUCH_FILE = 0x4000, 0x8000, 2
_SMALL = 1200  # bytes: about the buffer of an open littlefs file


class _Pack:
    """As much of a read-only file system as `import` uses. Only the folders' names stay in RAM."""

    def __init__(self, path: str) -> None:
        self._path = path
        self._file = open(path, "rb")  # noqa: SIM115
        self._folders = self._file.read(int(self._file.readline()))
        self._start = self._file.tell()

    def mount(self, readonly: bool, mkfs: bool) -> None:
        pass

    def umount(self) -> None:
        self._file.close()

    def stat(self, path: str) -> tuple[int, ...]:
        if path.endswith(".mpy"):
            return (_FILE, 0, 0, 0, 0, 0, self._find(path)[1], 0, 0, 0)
        _look_up(self._folders, path)
        return (_FOLDER,) + (0,) * 9

    def ilistdir(self, path: str) -> object:
        return iter(())

    def open(self, path: str, mode: str) -> object:
        """Reading it at once is quicker, but the heap may have no gap for a large module."""
        offset, size = self._find(path)
        if size <= _SMALL:
            return _io.BytesIO(self._read(offset, size))
        file = open(self._path, "rb")  # noqa: SIM115
        file.seek(self._start + offset)  # a .mpy says itself where it ends
        return file

    def _find(self, path: str) -> list[int]:
        folder, _, name = path.rpartition("/")
        return _look_up(self._read(*_look_up(self._folders, folder or "/")), name)

    def _read(self, offset: int, size: int) -> bytes:
        self._file.seek(self._start + offset)
        return self._file.read(size)


def _look_up(index: bytes, name: str) -> list[int]:
    """The offset and the size."""
    at = index.find(b"\n" + name.encode() + b" ")
    if at < 0:
        raise OSError(_NO_SUCH_FILE)
    return [int(word) for word in index[at : index.find(b"\n", at + 1)].split()[1:]]


def _mount(point: str) -> str:
    # `mount` moved from os to vfs in MicroPython 1.23.
    vfs = _os if hasattr(_os, "mount") else __import__("vfs")
    try:  # noqa: SIM105
        vfs.umount(point)
    except OSError:
        pass  # this is the first import
    vfs.mount(_Pack(__path__ + "/modules.pack"), point)
    return point


__path__ = _mount("/pack")  # short, as each module's path stays in RAM
