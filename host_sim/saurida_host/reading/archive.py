"""A zip of tables, as the app saves a cruise or a file manager packs a folder."""

import zlib
from functools import cache
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory
from zipfile import BadZipFile, ZipFile, is_zipfile

from ..messages import Message, Refusal
from .rows import MAX_BYTES, is_table_name

_OF_A_WORKBOOK = {"[Content_Types].xml", "xl/workbook.xml", "content.xml"}


def folders_of(path: Path) -> list[Path]:
    """Its topmost folders that hold tables, unpacked. Empty if it is no such zip."""
    if not is_zipfile(path):
        return []
    try:
        return _unpacked(path.resolve(), path.stat().st_mtime_ns)[1]
    except (BadZipFile, zlib.error, EOFError, RuntimeError, NotImplementedError):
        if path.suffix.lower() != ".zip":
            return []
        raise Refusal(Message("reading.damaged_zip", file=path)) from None


@cache  # which also keeps each folder until the program ends
def _unpacked(path: Path, modified: int) -> tuple[object, list[Path]]:
    with ZipFile(path) as archive:
        if _OF_A_WORKBOOK & set(archive.namelist()):
            return None, []
        # Finder adds a ._ file for each, under __MACOSX.
        tables = {e: PurePosixPath(e.filename.replace("\\", "/")) for e in archive.infolist()}
        tables = {e: name for e, name in tables.items() if is_table_name(name) and not e.is_dir()}
        if not tables and path.suffix.lower() == ".zip":
            raise Refusal(Message("reading.no_files", folder=path))
        depth = min((len(name.parts) for name in tables.values()), default=0)
        top = [entry for entry, name in tables.items() if len(name.parts) == depth]
        if sum(entry.file_size for entry in top) > MAX_BYTES:
            cause = Message("reading.file_too_large", limit=MAX_BYTES // 10**6)
            raise Refusal(Message("reading.in_file", file=path, cause=cause))
        temporary = TemporaryDirectory()
        for entry in top:
            entry.filename = str(tables[entry])
        files = [Path(archive.extract(entry, Path(temporary.name, path.name))) for entry in top]
    return temporary, sorted({file.parent for file in files})
