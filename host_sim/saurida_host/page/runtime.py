"""What the page is built from that is not ours: pinned by hash, fetched once, and then cached."""

import hashlib
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import platformdirs

from ..link import boards

CACHE = platformdirs.user_cache_path("saurida", appauthor=False)
MICROPYTHON = "@micropython/micropython-webassembly-pyscript"
_NPM_FILES = "package.json", "package-lock.json"
# The workbook reader is compiled, so Pyodide needs a wheel for its own Python and Emscripten.
_CALAMINE = (
    "python-calamine==0.11.0"
    " --hash=sha256:8cb9411f6507e603e0591ee763bd2fc7450e3ebd4f679bec089d89cdefad7e59"
)
_PLATFORM = "--platform=pyemscripten_2026_0_wasm32", "--python-version=3.14"


class NoRuntime(ValueError):
    """Something could not be fetched. The message says what to install."""


def node_modules() -> Path:
    """The packages of package-lock.json, less the checkers. None of their scripts is run."""

    def install(folder: Path) -> None:
        for name in _NPM_FILES:
            shutil.copy(boards.ROOT / name, folder)
        flags = "--omit=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--fetch-retries=0"
        _run("npm", [program("npm"), "ci", *flags], folder)

    return _cached("npm", (boards.ROOT / _NPM_FILES[1]).read_bytes(), install) / "node_modules"


def calamine_wheel() -> Path:
    def download(folder: Path) -> None:
        (folder / "pin.txt").write_text(_CALAMINE)
        flags = "--no-deps", "--only-binary=:all:", "--require-hashes", "--retries=0", *_PLATFORM
        _run("pip", [sys.executable, "-m", "pip", "download", *flags, "-r", "pin.txt"], folder)

    return next(_cached("pip", _CALAMINE.encode(), download).glob("*.whl"))


def program(name: str) -> str:
    if path := shutil.which(name):
        return path
    raise NoRuntime("install npm, which comes with Node.js, to build the page")


def _cached(kind: str, pins: bytes, fetch: Callable[[Path], None]) -> Path:
    """The folder appears whole or not at all, even if two builds run at once."""
    folder = CACHE / f"page-{kind}-{hashlib.sha256(pins).hexdigest()[:16]}"
    if not folder.exists():
        CACHE.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=CACHE) as temporary:
            fresh = Path(temporary, "fresh")
            fresh.mkdir()
            fetch(fresh)
            if not folder.exists():
                fresh.rename(folder)
    return folder


def _run(tool: str, command: list[str], folder: Path) -> None:
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    if done.returncode:
        lines = [x for x in done.stderr.splitlines() if x.strip() and "warn" not in x.lower()]
        raise NoRuntime(
            f"{tool} could not fetch the page's parts ({''.join(lines[:1])}): build once with a"
            f" network, or copy {CACHE} from a machine that has"
        )
