"""MicroPython and the firmware as one UF2, to drag onto a Pico."""

import re
import tempfile
from pathlib import Path

from littlefs import LittleFS

from ..messages import Message, Refusal
from . import firmware, uf2

_OLDEST = 1, 19  # the first to load .mpy version 6
# MicroPython formats a flash that it cannot mount, and its older versions know only this format.
_LITTLEFS_2_0 = 0x00020000


def build(board: str, micropython: Path) -> bytes:
    """It writes the whole file system, so nothing is left of the one that a Pico had."""
    flash, drive = _read(micropython)
    with tempfile.TemporaryDirectory() as temporary:
        firmware.build(board, Path(temporary))
        size = sum(path.stat().st_size for path in Path(temporary).rglob("*"))
        if len(drive) < 2 * size:  # an upgrade holds two copies
            raise Refusal(Message("image.too_small", path=micropython, kb=len(drive) // 1024))
        files = file_system(Path(temporary), len(drive) // uf2.SECTOR)
    return uf2.encode({0: flash, drive.start: files})


def file_system(folder: Path, blocks: int) -> bytes:
    """A copy of a folder, in littlefs as MicroPython's rp2 port sets it up."""
    fs = LittleFS(
        block_size=uf2.SECTOR,
        block_count=blocks,
        read_size=32,
        prog_size=uf2.PAGE,
        cache_size=1024,
        disk_version=_LITTLEFS_2_0,
    )
    for path in sorted(folder.rglob("*")):
        name = path.relative_to(folder).as_posix()
        if path.is_dir():
            fs.mkdir(name)
        else:
            with fs.open(name, "wb") as file:
                file.write(path.read_bytes())
    return bytes(fs.context.buffer)


def _read(path: Path) -> tuple[bytes, range]:
    """The program, and where in the flash it says that its files are."""
    data = path.read_bytes()
    if not uf2.is_uf2(data):
        raise Refusal(Message("image.not_uf2", path=path))
    flash = uf2.decode(data)
    if flash is None:
        raise Refusal(Message("image.not_rp2040", path=path))
    program = uf2.describe(flash)
    drive = program.drives.get("MicroPython")
    if program.name != "MicroPython" or not drive or drive.start % uf2.SECTOR:
        raise Refusal(Message("image.unknown_layout", path=path))
    if len(flash) > drive.start:
        raise Refusal(Message("image.has_files", path=path))
    if tuple(map(int, re.findall(r"\d+", program.version)[:2])) < _OLDEST:
        raise Refusal(Message("image.too_old", path=path, version=program.version))
    return flash, drive
