"""Join a script and all that it imports into one, with esbuild."""

import os
import subprocess
from pathlib import Path

from . import runtime

SCRIPTS = Path(__file__).parent / "assets/scripts"


def bundled(entry: str, *flags: str) -> str:
    """Every setting is given here, as an installed wheel has no tsconfig.json."""
    modules = runtime.node_modules()
    command = [
        runtime.program("node"), str(modules / "esbuild/bin/esbuild"), entry, "--bundle",
        "--minify", "--target=es2022", "--alias:page=.", "--tsconfig-raw={}", "--jsx=automatic",
        "--jsx-import-source=preact", "--log-level=error", *flags,
    ]  # fmt: skip
    environment = os.environ | {"NODE_PATH": str(modules)}
    done = subprocess.run(command, cwd=SCRIPTS, env=environment, capture_output=True)
    if done.returncode:
        raise ValueError(f"{entry} could not be bundled: {done.stderr.decode(errors='replace')}")
    return done.stdout.decode()
