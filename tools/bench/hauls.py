"""Status of all a species' hauls, on the emulated Pico: from the key until the last is read."""

import tempfile
from pathlib import Path
from unittest.mock import patch

from saurida.storage import pulled, samples, stocks
from saurida.storage.settings import Settings
from saurida.storage.shore import backup
from saurida_host.link import boards, firmware

from ..emulators import pico
from ..emulators.rig import Rig
from . import Rows, at_most
from .deck import clock, lengths, until_drawn

HAULS = 50


def flash(fish: int) -> bytes:
    """Each haul was keyed fish by fish, raised, closed and pulled."""
    with tempfile.TemporaryDirectory() as temporary, patch("os.fsync"):
        firmware.build(boards.DEFAULT, Path(temporary))
        Path(temporary, "data").mkdir()
        root = Path(temporary, "data").as_posix()
        stocks.save(root, 1, 0, {"linf": "37.07", "unit": "cm"})
        for haul in range(HAULS):
            date = 20260101 + 100 * (haul // 5) + haul % 5
            sample = samples.create(
                root, {"date": date, "station": haul, "species": 1, "width": 2000}
            )
            for length in lengths(fish + haul)[:fish]:
                sample.add_fish(1000 * length)
            sample.set_fields(catch_weight=40_000 + 100 * haul, sample_weight=7000)
            samples.tidy(root, sample.number)
        Settings(root).select(sample.number)
        pulled.mark(root, backup.files(root))
        return pico.flash_with(Path(temporary))


def gathered(fish: int) -> tuple[float, float]:
    """The times until progress is shown, and until the verdict is begun."""
    rig = Rig(flash(fish))
    rig.boot()
    rig.press("D")
    start = clock(rig)
    rig.hold({"*"})
    shown = until_drawn(rig, lambda screen: "Reading samples" in screen) - start
    rig.hold(set())
    return shown, until_drawn(rig, lambda screen: f"{HAULS} hauls" in screen) - start


def measure() -> Rows:
    for fish in 60, 200:
        shown, read = gathered(fish)
        yield at_most(f"{HAULS} hauls of {fish} fish, gathered", read, 3000, "ms")
        yield "  until progress is shown", f"{shown:.0f} ms", ""
