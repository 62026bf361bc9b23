"""python -m tools.web"""

import argparse
import sys
from pathlib import Path

from ..emulators import Unavailable
from .build import build

parser = argparse.ArgumentParser(prog="python -m tools.web", description="Build the classroom page")
parser.add_argument(
    "--out", type=Path, default=Path("build/saurida.html"), help="default: %(default)s"
)
out = parser.parse_args().out
try:
    build(out)
except (OSError, Unavailable, ValueError) as error:
    sys.exit(f"The page was not built: {error}")
print(f"{out}: {out.stat().st_size:,} bytes")
