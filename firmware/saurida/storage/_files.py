"""File operations that behave alike on littlefs, Linux and Windows."""

import os

from saurida.messages import Message, Refusal

_ABSENT = 2, 20, 44  # ENOENT and ENOTDIR; and ENOENT as a browser's file system numbers it


class StorageError(Refusal):
    """Nothing was changed. The message names the cause."""


def size(path: str) -> int:
    """-1 if there is no such file."""
    try:
        return os.stat(path)[6]
    except OSError:
        return -1


def names(folder: str) -> list[str]:
    try:
        return os.listdir(folder)
    except OSError as error:
        if error.args[0] not in _ABSENT:
            raise
        return []


def numbers_in(folder: str) -> list[int]:
    return sorted([int(name) for name in names(folder) if name.isdigit()])


def read(path: str) -> bytes:
    """Nothing if there is no such file."""
    try:
        with open(path, "rb") as file:
            return file.read()
    except OSError as error:
        if error.args[0] not in _ABSENT:
            raise
        return b""


def read_start(path: str, most: int) -> tuple[bytes, int]:
    """Its first bytes and its size, which is -1 if there is no such file. A Pico finds it once."""
    try:
        with open(path, "rb") as file:
            return file.read(most), file.seek(0, 2)
    except OSError:
        return b"", size(path)


def remove(path: str) -> None:
    if size(path) >= 0:
        os.remove(path)


def write(path: str, data: bytes, at: int = 0, mode: str = "wb") -> None:
    """The data is durable on return."""
    try:
        folder = path[: path.rfind("/")]
        if mode == "wb" and size(folder) < 0:
            os.mkdir(folder)
        with open(path, mode) as file:
            file.seek(at)
            file.write(data)
            if hasattr(os, "fsync"):  # on a board, closing does it
                file.flush()
                os.fsync(file.fileno())
    except OSError as error:
        raise _refusal(error)


def replace(path: str, data: bytes) -> None:
    """A power cut leaves the old file or the new one."""
    write(path + ".new", data)
    rename(path + ".new", path)


def rename(old: str, new: str) -> None:
    try:
        getattr(os, "replace", os.rename)(old, new)
    except OSError as error:
        raise _refusal(error)


def _refusal(error: OSError) -> StorageError:
    code = error.args[0]
    full = code == 28  # ENOSPC
    return StorageError(Message("storage.flash_full" if full else "storage.write_error", code=code))
