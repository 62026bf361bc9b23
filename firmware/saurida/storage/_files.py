"""File operations that behave alike on littlefs, Linux and Windows."""

import os

from saurida.messages import Refusal

VERSION = 1  # of everything under the store's folder


class StorageError(Refusal):
    """Nothing was changed. The message names the cause."""


def check_version(version: int, what: str) -> None:
    if version > VERSION:
        raise StorageError("%s has a newer format: update Saurida" % what)


def size(path: str) -> int:
    """-1 if there is no such file."""
    try:
        return os.stat(path)[6]
    except OSError:
        return -1


def names(folder: str) -> list[str]:
    return os.listdir(folder) if size(folder) >= 0 else []


def read(path: str) -> bytes:
    """Nothing if there is no such file."""
    try:
        with open(path, "rb") as file:
            return file.read()
    except OSError:
        if size(path) >= 0:
            raise
        return b""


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
    try:
        getattr(os, "replace", os.rename)(path + ".new", path)
    except OSError as error:
        raise _refusal(error)


def _refusal(error: OSError) -> StorageError:
    code = error.args[0]
    return StorageError("flash is full" if code == 28 else "write error %s" % code)
