"""The simulator's folder of samples, laid out as a board's /data is."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import filelock
import platformdirs

from ..messages import Message, Refusal


def default_folder() -> Path:
    return platformdirs.user_data_path("saurida", appauthor=False) / "store"


@contextmanager
def locked(folder: Path) -> Iterator[str]:
    """The store's root. The firmware takes itself to be the only writer, so it has to be."""
    if folder.exists() and not folder.is_dir():
        raise Refusal(Message("pull.not_a_folder", path=folder))
    folder.mkdir(parents=True, exist_ok=True)
    lock = filelock.FileLock(folder / ".lock", timeout=0)
    try:
        lock.acquire()
    except filelock.Timeout:
        raise Refusal(Message("pull.in_use", path=folder)) from None
    try:
        yield folder.as_posix()
    finally:
        lock.release()
