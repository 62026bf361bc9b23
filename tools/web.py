"""python -m tools.web: the app, as one file."""

import argparse
import sys
from pathlib import Path

from saurida_host.page.build import build

parser = argparse.ArgumentParser(prog="python -m tools.web", description="Build the app")
parser.add_argument(
    "--out", type=Path, default=Path("build/saurida.html"), help="default: %(default)s"
)
out = parser.parse_args().out
try:
    build(out)
except (OSError, ValueError) as error:
    sys.exit(f"The page was not built: {error}")
print(f"{out}: {out.stat().st_size:,} bytes")
