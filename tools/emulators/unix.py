"""MicroPython's unix port: double floats, and a heap of any size."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from . import BoardError, Unavailable


def executable() -> str:
    search = os.pathsep.join([str(Path(sys.executable).parent), os.environ.get("PATH", "")])
    found = shutil.which("micropython", path=search)
    if not found:
        raise Unavailable("put MicroPython's unix port on PATH as `micropython`")
    return found


def run(script: Path, *args: str, path: list[Path], heap: int = 2_000_000) -> str:
    """Run a script with only `path` to import from, and return what it prints."""
    done = subprocess.run(
        [executable(), "-X", f"heapsize={heap}", str(script), *args],
        env={**os.environ, "MICROPYPATH": ":".join(map(str, path))},
        capture_output=True,
        encoding="utf-8",
        timeout=1800,
    )
    if done.returncode or "Traceback" in done.stderr:
        raise BoardError(done.stdout[-1000:] + done.stderr)
    return done.stdout
