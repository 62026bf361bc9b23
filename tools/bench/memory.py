"""The heap that every screen takes, and whether it grows.

All the scenarios would take the emulated Pico hours. So it shows only one full screen, the
status of 250 classes, from power-on. The unix port does that too, and then replays them all.
"""

import shutil
import statistics
import tempfile
from pathlib import Path

from saurida_host.link import firmware
from saurida_host.sim.board import Simulator

from ..emulators import pico, unix
from ..scenarios import PICO_HEAP, SCENARIOS, TESTS, UNIX_HEAP
from . import ON_BOARD, Rows, at_least, at_most

# The largest sample comes last, when the heap holds the names of every other screen.
NAMES = sorted((keys.stem for keys in SCENARIOS), key=lambda name: name == "largest")
DRIVERS = """
import gc, board, saurida.handheld, saurida.drivers.pico
drivers = saurida.drivers.pico.Pico(board)
import every_screen
print(gc.mem_alloc() + gc.mem_free(), every_screen.live())
"""


def add_scenarios(folder: Path) -> None:
    firmware.compile_file(TESTS / "on_board/replay.py", folder / "replay.mpy")
    firmware.compile_file(ON_BOARD / "every_screen.py", folder / "every_screen.mpy")
    (folder / "keys").mkdir()
    for keys in SCENARIOS:
        shutil.copyfile(keys, folder / "keys" / keys.stem)
    (folder / "keys/fullest").write_text("D* ")
    (folder / "fullest").mkdir()
    counts_and_values = (folder / "keys/largest").read_text().split()[:2]
    Simulator((folder / "fullest").as_posix()).press("".join(counts_and_values))


def on_the_pico(folder: Path) -> tuple[int, int, int]:
    """Its heap, what is live at power-on, and what is live at the fullest screen."""
    firmware.build("pico-oled", folder)
    (folder / "main.py").unlink()  # the drivers are set up, but the keys go round them
    add_scenarios(folder)
    board = pico.Pico(pico.flash_with(folder))
    heap, at_first = map(int, board.execute(DRIVERS).split())
    most = board.execute("print(every_screen.most_live('fullest'))", limit_ms=600_000)
    return heap, at_first, int(most)


def on_unix(folder: Path, *names: str) -> list[int]:
    printed = unix.run(ON_BOARD / "every_screen.py", *names, folder=folder)
    return [int(word) for word in printed.split()]


def measure() -> Rows:
    with tempfile.TemporaryDirectory() as temporary:
        heap, at_first, most = on_the_pico(Path(temporary))
    yield "Pico: heap; live at power-on; at most", f"{heap}; {at_first}; {most}", ""
    yield at_least("  free at the fullest screen", 100 - 100 * most / heap, 15, "%")

    with tempfile.TemporaryDirectory() as temporary, tempfile.TemporaryDirectory() as store:
        folder = Path(temporary)
        firmware.compile_package(folder)
        add_scenarios(folder)
        unix_at_first, unix_most = on_unix(folder, "fullest")
        yield "unix port: live at power-on; at most", f"{unix_at_first}; {unix_most}", ""
        scale = (unix_most - unix_at_first) / (most - at_first)
        scaled = unix_at_first + scale * (heap - at_first)
        name = f"  the tests' heap, against a Pico's at {scale:.2f} times"
        yield at_most(name, PICO_HEAP / 1000, round(scaled / 1000), "kB")
        yield "  at most, with every scenario in one run", f"{on_unix(folder, *NAMES)[1]}", ""
        printed = unix.run(ON_BOARD / "growth.py", store, folder=folder, heap=UNIX_HEAP)
        assert not Path(store, "errors.log").exists()
    sizes = [int(line) for line in printed.split()]
    tenth = len(sizes) // 10
    for name, rounds in ("first", sizes[:tenth]), ("last", sizes[-tenth:]):
        yield f"live over 10,000 keys: {name} tenth", f"{statistics.median(rounds):.0f} bytes", ""
