"""Compile the firmware to .mpy, and lay out the files of a board."""

import re
import shutil
import subprocess
import tempfile
from pathlib import Path

import mpy_cross

import saurida

from . import boards

PACKAGE = Path(saurida.__file__).parent
ON_BOARD = Path(__file__).with_name("on_board")
# The drivers that only one family uses. A wired board keeps every display: board.py may change.
_OF_THE_PICOCALC = "picocalc", "_keyboard", "_ili9488", "_large_display", "_lettering"
_OF_WIRED_BOARDS = "pico", "keypad", "_scanner", "_code", "lcd2004", "ssd1306", "sh1106"


def compile_file(source: Path, target: Path) -> None:
    """Every name in a .mpy stays in a board's RAM for good, so those only tools need are cut."""
    target.parent.mkdir(parents=True, exist_ok=True)
    text = source.read_text(encoding="utf-8")
    text = text.replace("TYPE_CHECKING = False", "").replace("if TYPE_CHECKING:", "if False:")
    # Lines are kept, so that a logged fault names the right one.
    text = re.sub(r"(?m)^__all__ = \[[^\]]*\]", lambda found: "\n" * found[0].count("\n"), text)
    with tempfile.TemporaryDirectory() as folder:
        stripped = Path(folder, source.name)
        stripped.write_text(text, encoding="utf-8")
        arguments = "-s", source.stem, "-o", str(target), str(stripped)
        process = mpy_cross.run(*arguments, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        output = process.communicate()[0].decode()
    if process.returncode:
        raise ValueError(f"mpy-cross failed on {source.name}: {' '.join(output.splitlines()[-2:])}")


def compile_package(out: Path) -> None:
    """Write `out`/saurida/**.mpy."""
    for source in sorted(PACKAGE.rglob("*.py")):
        compile_file(source, out / source.relative_to(PACKAGE.parent).with_suffix(".mpy"))


def build(board: str, out: Path) -> None:
    """Everything that goes on a board's flash. Its wiring stays readable, and can be edited."""
    with tempfile.TemporaryDirectory() as temporary:
        compile_package(Path(temporary))
        modules = Path(temporary, "saurida")
        (modules / "__init__.mpy").unlink()
        for name in _OF_WIRED_BOARDS if "MODEL" in boards.wiring(board) else _OF_THE_PICOCALC:
            (modules / f"drivers/{name}.mpy").unlink()
        opener = Path(temporary, "__init__.py")
        parts = PACKAGE / "__init__.py", ON_BOARD / "pack.py"
        opener.write_bytes(b"".join(part.read_bytes() for part in parts))
        compile_file(opener, out / "saurida/__init__.mpy")
        (out / "saurida/modules.pack").write_bytes(_pack(modules))
    shutil.copyfile(boards.wiring_file(board), out / "board.py")
    shutil.copyfile(boards.ROOT / "firmware/main.py", out / "main.py")


def _pack(package: Path) -> bytes:
    """The size of the index of folders, that index, then each folder's files and their index.

    An index has a line "name offset size" for each entry.
    """
    contents = bytearray()

    def add(name: str, data: bytes) -> str:
        contents.extend(data)
        return f"{name} {len(contents) - len(data)} {len(data)}\n"

    folders = "\n"
    for folder in sorted({path.parent for path in package.rglob("*.mpy")}):
        files = [add(path.name, path.read_bytes()) for path in sorted(folder.glob("*.mpy"))]
        name = "/" + "/".join(folder.relative_to(package).parts)
        folders += add(name, "".join(["\n", *files]).encode())
    return f"{len(folders)}\n{folders}".encode() + contents
