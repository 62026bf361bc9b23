"""Put the firmware on a board, and leave its samples and its wiring alone."""

import ast
import hashlib
import itertools
import math
import re
import tempfile
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ..output import note
from . import boards, firmware, usb

_STAGE = "saurida.new"
_SWAP = (firmware.ON_BOARD / "swap.py").read_text(encoding="utf-8")
_SWAP_AT_POWER_ON = _SWAP + "\n\nfinish_swap()\nimport machine\nmachine.soft_reset()\n"
_SPARE_BLOCKS = 8  # two for each new folder, and room for the renames


@dataclass(frozen=True)
class _Board:
    """What is on a board. `main` and `wiring` are the starts of main.py and board.py."""

    block: int
    free_blocks: int
    sizes: dict[str, int]
    main: bytes
    wiring: bytes

    @property
    def has_app(self) -> bool:
        return b"saurida.handheld" in self.main

    @property
    def has_wiring(self) -> bool:
        """Another program may have a board.py too."""
        return b"DISPLAY" in self.wiring and (self.has_app or b"SDA" in self.wiring)

    @property
    def is_picocalc(self) -> bool:
        named = re.search(rb"""^MODEL *= *["']picocalc""", self.wiring, re.MULTILINE)
        return self.has_wiring and bool(named)


def install(board: str | None, chosen_port: str | None) -> str:
    """With no `board`, one that is set up keeps its board.py. Returns what it is installed for."""
    with tempfile.TemporaryDirectory() as temporary, usb.stopped(chosen_port) as port:
        found = _survey(port)
        stage = Path(temporary, _STAGE)
        name = board or ("picocalc" if found.is_picocalc else boards.DEFAULT)
        firmware.build(name, stage)
        (stage / "swap.py").write_text(_SWAP_AT_POWER_ON, encoding="utf-8")
        if board is None and found.has_wiring:
            _check_display(found)
            (stage / "board.py").unlink()
            name = boards.named_by(found.wiring) or "the board's own board.py"
        elif board is None:
            note(f"This board is new to Saurida, so it is taken for {name}: see --board.")
        keep = _to_keep(found, stage)
        _check_room(found, stage, keep)
        note(f"Copying to {port}. What is there goes on working until the copy is whole.")
        _copy(port, stage, keep)
    for old, kept in keep.items():
        note(f"The board had another {old}: it is kept as {kept}.")
    return name


def _survey(port: str) -> _Board:
    said = usb.mpremote(port, "exec", _SWAP + "survey()")
    found = ast.literal_eval(said.strip().splitlines()[-1])
    if found is None:
        raise ValueError(f"{port} is not a Pico with MicroPython 1.19 or later")
    return _Board(*found)


def _check_display(found: _Board) -> None:
    named = re.search(rb"""^DISPLAY *= *["'](\w+)""", found.wiring, re.MULTILINE)
    if named and not found.is_picocalc:
        display = named[1].decode()
        if not (firmware.PACKAGE / "drivers" / f"{display}.py").exists():
            raise ValueError(
                f"the board's board.py names the display {display}, which this Saurida has no "
                f"driver for: add drivers/{display}.py, or give --board. Nothing was changed"
            )


def _to_keep(found: _Board, stage: Path) -> dict[str, str]:
    """Names for the files that would be overwritten, and are not ours to overwrite."""
    foreign = {
        "main.py": not found.has_app,
        "board.py": (stage / "board.py").exists() and not boards.named_by(found.wiring),
    }
    keep = {}
    for name in foreign:
        if foreign[name] and name in found.sizes:
            names = (f"{name}.old{n if n > 1 else ''}" for n in itertools.count(1))
            keep[name] = next(free for free in names if free not in found.sizes)
    return keep


def _files(stage: Path) -> list[Path]:
    return [path for path in sorted(stage.rglob("*")) if path.is_file()]


def _check_room(found: _Board, stage: Path, keep: dict[str, str]) -> None:
    sizes = [path.stat().st_size for path in _files(stage)] + [found.sizes[name] for name in keep]
    # Each block of a littlefs file begins with links to earlier ones: two on average.
    needed = sum(math.ceil(size / (found.block - 8)) for size in sizes) + _SPARE_BLOCKS
    short = needed - found.free_blocks
    if short > 0:
        kb = found.block // 1024
        remedy = (
            f"Run saurida pull, then clear or delete about {short} samples under All samples on "
            "the handheld, and install again"
            if found.has_app
            else f"Save its files, remove {short * kb} KB with mpremote rm, and install again"
        )
        raise ValueError(
            f"the new firmware needs {needed * kb} KB of flash, and {found.free_blocks * kb} KB "
            f"is free. Nothing was changed. {remedy}"
        )


def _copy(port: str, stage: Path, keep: dict[str, str]) -> None:
    digests = {
        path.relative_to(stage).as_posix(): hashlib.sha256(path.read_bytes()).hexdigest()
        for path in _files(stage)
    }
    commit = _SWAP + f"commit({digests!r}, {keep!r})"
    try:
        usb.mpremote(port, "fs", "cp", "-r", _STAGE, ":", "+", "exec", commit, cwd=stage.parent)
    except (ValueError, KeyboardInterrupt):
        with suppress(ValueError):  # give the samples their room back, if the board is still there
            usb.mpremote(port, "exec", _SWAP + "tidy()")
        raise
