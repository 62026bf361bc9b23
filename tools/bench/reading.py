"""The reader on large files: the whole command, in time and in peak memory."""

import csv
import random
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

from openpyxl import Workbook

from saurida_host.reading.workbook import MAX_UNPACKED

from . import Rows, at_most

# A child's peak memory starts from its parent's, so the command is run from a small one.
TIMED = """\
import resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.run(sys.argv[1:], capture_output=True).returncode
used = resource.getrusage(resource.RUSAGE_CHILDREN)
megabytes = used.ru_maxrss >> (20 if sys.platform == "darwin" else 10)
print(status, time.perf_counter() - start, used.ru_utime + used.ru_stime, megabytes)
"""
Table = Iterator[list[object]]


def fish(count: int) -> Table:
    rng = random.Random(1)
    yield ["id", "species", "sex", "length_mm"]
    for i in range(count):
        yield [i, "SAU", "F", round(rng.uniform(80, 320), 1)]


def landings(count: int) -> Table:
    """Single fish of 2000 trips."""
    rng = random.Random(1)
    yield ["trip", "year", "gear", "length_cm"]
    for trip in range(2000):
        for _ in range(count // 2000):
            yield [f"T{trip}", 2020 + trip // 500, ["trap", "line"][trip % 2], rng.randint(15, 45)]


def survey(count: int) -> Table:
    """Raised counts of 20 species in 25 years, haul after haul."""
    rng = random.Random(1)
    yield ["year", "haul", "species", "raising_factor", "length_cm", "count"]
    for block in range(count // 20):
        about = [2000 + block * 500 // count, block // 5, rng.randrange(20), rng.randint(1, 30)]
        for length in range(10, 30):
            yield [*about, length, rng.randint(0, 12)]


def written(path: Path, rows: Table) -> Path:
    if path.suffix == ".csv":
        with path.open("w", newline="") as file:
            csv.writer(file).writerows(rows)
        return path
    book = Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in rows:
        sheet.append(row)
    book.save(path)
    return path


def oversized(path: Path) -> Path:
    with (
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/worksheets/sheet1.xml", "w") as sheet,
    ):
        for _ in range(MAX_UNPACKED // 10**6 + 1):
            sheet.write(b" " * 10**6)
    return path


def tally(path: Path, *flags: str, status: int = 0) -> tuple[float, str]:
    """The median seconds of three runs, and its processor time and peak memory as text."""
    command = sys.executable, "-c", TIMED, sys.executable, "-m", "saurida_host", "tally"
    runs = [subprocess.check_output([*command, str(path), *flags]).split() for _ in range(3)]
    ended, seconds, processor, megabytes = map(float, sorted(runs, key=lambda r: float(r[1]))[1])
    if ended != status:
        raise RuntimeError(f"saurida tally {path.name} ended with {ended:g}")
    return seconds, f"{processor:.2f} s CPU, {megabytes:g} MB"


def measure() -> Rows:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for count in 100_000, 1_000_000:
            seconds, used = tally(written(folder / "fish.csv", fish(count)))
            yield f"{count:,} single fish, CSV ({used})", f"{seconds:.2f} s", ""
            seconds, used = tally(written(folder / "landings.csv", landings(count)))
            yield f"{count:,} fish of 2000 trips, CSV ({used})", f"{seconds:.2f} s", ""
        path = written(folder / "survey.csv", survey(1_000_000))
        seconds, used = tally(path, "--by", "species", "--by", "year")
        yield f"1,000,000 raised rows in 500 groups ({used})", f"{seconds:.2f} s", ""
        seconds, used = tally(written(folder / "fish.xlsx", fish(100_000)))
        yield at_most(f"100,000 single fish, xlsx ({used})", seconds, 2, "s")
        seconds, used = tally(oversized(folder / "large.xlsx"), status=1)
        yield f"refusing a workbook over the limit ({used})", f"{seconds:.2f} s", ""
