"""The two long waits as the technician has them: in the installed app, from a key to the answer.

Unlike the method alone, this counts loading, redrawing, and collecting garbage in a full heap.
"""

import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from unittest.mock import patch

import numpy as np

from saurida.methods.trips import GEARS
from saurida.storage import samples, stocks
from saurida.storage.settings import Settings
from saurida_host.link import boards, firmware

from ..emulators import pico
from ..emulators.rig import Rig
from . import Rows, at_most
from .deck import clock
from .growth import thirty_classes
from .status import STOCK

LONGEST_MS = 40_000
Haul = tuple[int, list[int]]  # a date, and the counts by class from 0


def flash(hauls: list[Haul], width: int, stock: dict[str, str], gear: str = "") -> bytes:
    """The last haul's sample is open."""
    with tempfile.TemporaryDirectory() as temporary, patch("os.fsync"):
        firmware.build(boards.DEFAULT, Path(temporary))
        Path(temporary, "data").mkdir()
        root = Path(temporary, "data").as_posix()
        for date, counts in hauls:
            header = {"date": date, "species": 1, "width": width, "gear": GEARS.index(gear)}
            sample = samples.create(root, header)
            for i, count in enumerate(counts):
                if count:
                    sample.set_count(i, count)
            sample.close()
        stocks.save(root, 1, 0, stock)
        Settings(root).select(sample.number)
        return pico.flash_with(Path(temporary))


def seconds(files: bytes, *steps: tuple[str, str]) -> Iterator[float]:
    """For each step, from the last of its keys until the display shows its answer."""
    rig = Rig(files)
    rig.boot()
    for keys, answer in steps:
        rig.press(keys[:-1])
        start = clock(rig)
        rig.tap(keys[-1])
        rig.run_until(partial(_shows, rig, answer), LONGEST_MS)
        yield (clock(rig) - start) / 1000


def _shows(rig: Rig, answer: str) -> bool:
    return answer in rig.screen()


def status_and_advice(gear: str) -> Rows:
    """A gear that is not said is fitted twice: as a gill net, and as any other."""
    classes = (STOCK.catch(np.random.default_rng(1), 2000) // 1.25).astype(int)
    counts = np.bincount(classes)[: classes.min() + 25].tolist()
    assert len(np.trim_zeros(counts, "f")) == 25
    files = flash([(20260115, counts)], 1250, {"linf": str(STOCK.linf), "unit": "cm"}, gear)
    times = seconds(files, ("D*", "SPR"), ("#9", "Land no"))
    yield at_most(f"Status, 25 classes, {gear or 'gear not said'}", next(times), 5, "s")
    yield at_most("  What to do, after it", next(times), 10, "s")


def measure() -> Rows:
    yield from status_and_advice("trawl")
    yield from status_and_advice("")

    monthly = thirty_classes()
    width = round(1000 * (monthly.limits[1] - monthly.limits[0]))
    empty = [0] * round(1000 * monthly.limits[0] / width)
    hauls = [
        (int(f"{day:%Y%m%d}"), empty + [int(count) for count in row])
        for day, row in zip(monthly.dates, monthly.catches, strict=True)
    ]
    files = flash(hauls, width, {})
    (taken,) = seconds(files, ("D881", "Keep for"))
    yield at_most("ELEFAN, 12 samples of 30 classes", taken, 10, "s")
