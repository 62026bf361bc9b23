"""The two zips that the analysis runs from. Pyodide seldom changes, so it is a part by itself."""

import hashlib
import importlib.metadata
import io
import zipfile
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

import saurida

from . import runtime
from .bundling import bundled

_HOST = Path(__file__).parents[1]
_LIBRARIES = "charset-normalizer", "jinja2", "markupsafe", "polib"  # each can run as plain Python
_NOT_NEEDED = (
    "saurida/ui/", "saurida/drivers/", "saurida_host/commands/", "saurida_host/installed/",
    "saurida_host/link/", "saurida_host/sim/", "saurida_host/page/assets/",
)  # fmt: skip


class Part(NamedTuple):
    """`data` ends with `stamp`, by which a download is known to be whole and of this version."""

    name: str
    stamp: str
    data: bytes

    def listed(self) -> dict[str, object]:
        return {"name": self.name, "stamp": self.stamp, "size": len(self.data)}


def build() -> list[Part]:
    return [zipped("pyodide.zip", _pyodide()), zipped("analysis.zip", _own())]


def zipped(name: str, files: Mapping[str, bytes]) -> Part:
    """The same files give the same bytes."""
    digest, file = hashlib.sha256(), io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for path, data in sorted(files.items()):
            digest.update(path.encode() + data)
            method = zipfile.ZIP_STORED if path.endswith(".zip") else zipfile.ZIP_DEFLATED
            archive.writestr(zipfile.ZipInfo(path), data, method)
        stamp = digest.hexdigest()[:16]
        archive.comment = stamp.encode()
    return Part(name, stamp, file.getvalue())


def _pyodide() -> dict[str, bytes]:
    folder = runtime.node_modules() / "pyodide"
    files = {x: (folder / x).read_bytes() for x in ("pyodide.asm.wasm", "python_stdlib.zip")}
    # A page opened from disk may start only a classic worker. Pyodide refuses one, which it knows
    # by importScripts, as that could not import its other half. Here both halves are bundled in.
    files["worker.js"] = bundled(
        "analysis/worker.ts", "--format=iife", '--define:import.meta.url="file:///"',
        "--define:globalThis.importScripts=undefined", "--external:node:*", "--external:ws",
    ).encode()  # fmt: skip
    with zipfile.ZipFile(runtime.calamine_wheel()) as wheel:
        files |= {f"lib/{name}": wheel.read(name) for name in wheel.namelist()}
    for library in _LIBRARIES:
        for path in importlib.metadata.files(library) or ():
            if path.suffix == ".py" or path.name.startswith("LICENSE"):
                files[f"lib/{path.as_posix()}"] = path.read_binary()
    return files


def _own() -> dict[str, bytes]:
    files = {}
    for package in Path(saurida.__file__).parent, _HOST:
        for path in package.rglob("*"):
            name = path.relative_to(package.parent).as_posix()
            if path.is_file() and "__pycache__" not in name and not name.startswith(_NOT_NEEDED):
                files[f"lib/{name}"] = path.read_bytes()
    return files
