"""The raw backups in a pulled folder: backup-DATE, backup-DATE-2 and so on."""

import os
import re
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from itertools import count
from pathlib import Path

from ..messages import Message, Refusal

_NAME = re.compile(r"backup-(\d{4}-\d\d-\d\d)(?:-(\d+))?")


def within(folder: Path) -> list[Path]:
    """Newest first."""
    named = [(_NAME.fullmatch(path.name), path) for path in folder.glob("backup-*")]
    order = [(name[1], int(name[2] or 1), path) for name, path in named if name and path.is_dir()]
    return [path for _, _, path in sorted(order, reverse=True)]


def save(files: dict[str, bytes], out: Path) -> Path:
    """The newest backup serves if it holds the same. A new one gets its name only when whole."""
    for newest in within(out)[:1]:
        if _contents(newest) == files:
            return newest
    names = (f"backup-{date.today()}" + (f"-{n}" if n > 1 else "") for n in count(1))
    backup = next(out / name for name in names if not (out / name).exists())
    unfinished = out / ".unfinished-backup"
    shutil.rmtree(unfinished, ignore_errors=True)
    for name, data in files.items():
        write_durably(unfinished / name, data)
    return unfinished.rename(backup)


def write_durably(path: Path, data: bytes) -> None:
    """On the disk when it returns, as the board is about to be told that its samples are safe."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())


@contextmanager
def opened(given: Path) -> Iterator[list[Path]]:
    """The backups, newest first, in a backup, a pulled folder or a zip file of either."""
    if not given.exists():
        raise Refusal(Message("pull.no_such_backup", path=given))
    with tempfile.TemporaryDirectory() as temporary:
        folder = given
        if zipfile.is_zipfile(given):
            folder = _unpacked(given, Path(temporary))
        found = [folder] if _is_store(folder) else within(folder)
        if not found:
            raise Refusal(Message("pull.not_a_backup", path=given))
        yield found


def _is_store(folder: Path) -> bool:
    return not within(folder) and (
        (folder / "samples").is_dir() or (folder / "checksums").is_file()
    )


def _unpacked(archive: Path, folder: Path) -> Path:
    try:
        with zipfile.ZipFile(archive) as zipped:
            if sum(entry.file_size for entry in zipped.infolist()) > 500_000_000:
                raise Refusal(Message("pull.too_large", path=archive))
            zipped.extractall(folder)
    except (zipfile.BadZipFile, zlib.error, RuntimeError, NotImplementedError) as error:
        raise Refusal(Message("pull.bad_zip", path=archive, cause=error)) from None
    inside = [path for path in folder.iterdir() if path.name not in ("__MACOSX", ".DS_Store")]
    return inside[0] if len(inside) == 1 and inside[0].is_dir() else folder


def _contents(folder: Path) -> dict[str, bytes]:
    files = [path for path in folder.rglob("*") if path.is_file() and path.name[0] != "."]
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}
