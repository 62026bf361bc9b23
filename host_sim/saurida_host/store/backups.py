"""The raw backups in a pulled folder: backup-DATE, backup-DATE-2 and so on."""

import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from saurida.storage.shore import ON_CARD, backup

from ..messages import Message, Refusal


def within(folder: Path) -> list[Path]:
    """Newest first."""
    return [folder / name for name in backup.within(folder.as_posix())]


@contextmanager
def opened(given: Path) -> Iterator[list[Path]]:
    """The backups, newest first, in a backup, a pulled folder, a card or a zip file of one."""
    if not given.exists():
        raise Refusal(Message("pull.no_such_backup", path=given))
    with tempfile.TemporaryDirectory() as temporary:
        folder = given
        if zipfile.is_zipfile(given):
            folder = _unpacked(given, Path(temporary))
        found = [folder] if _is_store(folder) else within(folder) or within(folder / ON_CARD)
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
