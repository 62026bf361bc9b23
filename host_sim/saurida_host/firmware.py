"""Compile the firmware to .mpy, and lay out the files of a board."""

import shutil
import subprocess
from pathlib import Path

import mpy_cross

import saurida

from . import boards

PACKAGE = Path(saurida.__file__).parent


def compile_file(source: Path, target: Path, name: str) -> None:
    """`name` is what a traceback will show."""
    target.parent.mkdir(parents=True, exist_ok=True)
    process = mpy_cross.run(
        "-s", name, "-o", str(target), str(source), stdout=subprocess.PIPE, stderr=subprocess.STDOUT
    )
    output = process.communicate()[0]
    if process.returncode:
        raise ValueError(f"mpy-cross failed on {name}: {output.decode().splitlines()[-1]}")


def compile_package(out: Path) -> None:
    """Write `out`/saurida/**.mpy."""
    for source in sorted(PACKAGE.rglob("*.py")):
        name = source.relative_to(PACKAGE.parent)
        compile_file(source, out / name.with_suffix(".mpy"), source.name)


def build(board: str, out: Path) -> None:
    """Everything that goes on a board's flash. Its wiring stays readable, and can be edited."""
    compile_package(out)
    shutil.copyfile(boards.wiring_file(board), out / "board.py")
    shutil.copyfile(boards.ROOT / "firmware/main.py", out / "main.py")
