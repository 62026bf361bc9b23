"""The time that a report of very many groups takes, as a whole command."""

import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from . import Rows, at_most

GROUPS = 500


def measure() -> Rows:
    chance, rows = random.Random(1), ["site,length,count"]
    for site in range(GROUPS):
        fall = chance.uniform(0.55, 0.9)
        for i, fish in enumerate([40, 160, *(300 * fall**i for i in range(15))]):
            rows.append(f"site {site},{12 + i},{round(fish * chance.uniform(0.8, 1.2))}")
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "sites.csv").write_text("\n".join(rows))
        command = [sys.executable, "-m", "saurida_host", "report", "sites.csv", "--by", "site"]
        start = time.perf_counter()
        subprocess.run(
            [*command, "--linf", "28", "--k", "0.8", "--m", "1.2"],
            cwd=folder, check=True, capture_output=True,
        )  # fmt: skip
        yield at_most(f"{GROUPS} groups, of an unknown gear", time.perf_counter() - start, 20, "s")
