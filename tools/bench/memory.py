"""The heap that every screen takes, and whether it grows.

All the scenarios would take the emulated Pico hours. So it loads and leaves every screen's code,
and then replays only the largest sample's, less its two slowest steps. The unix port replays
them all, whole.
"""

import shutil
import statistics
import tempfile
from collections.abc import Iterator
from pathlib import Path

from saurida_host.link import firmware

from ..emulators import pico, unix
from ..scenarios import SCENARIOS, TESTS, UNIX_HEAP
from . import ON_BOARD, Rows, at_least, at_most

# The largest sample comes last, when the heap holds the names of every other screen.
NAMES = sorted((keys.stem for keys in SCENARIOS), key=lambda name: name == "largest")
SLOWEST = {"D31 D3 ": "D31 ", "DD71 D2 ": "DD71 "}  # the equal-weights fit; F-max and F0.1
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


def skip_the_slowest(path: Path) -> None:
    keys = path.read_text()
    for whole, short in SLOWEST.items():
        assert keys.count(whole) == 1
        keys = keys.replace(whole, short)
    path.write_text(keys)


def visits() -> Iterator[list[str]]:
    """All the app's modules, a dozen at a time."""
    paths = sorted(firmware.PACKAGE.rglob("*.py"))
    parts = [path.relative_to(firmware.PACKAGE.parent).with_suffix("").parts for path in paths]
    names = [".".join(each) for each in parts if not {"drivers", "shore", "__init__"} & set(each)]
    return (names[at : at + 12] for at in range(0, len(names), 12))


def on_the_pico(folder: Path) -> tuple[int, int, int]:
    """Its heap, what is live at power-on, and the most that is live at any screen."""
    firmware.build("pico-oled", folder)
    (folder / "main.py").unlink()  # the drivers are set up, but the keys go round them
    add_scenarios(folder)
    skip_the_slowest(folder / "keys/largest")
    board = pico.Pico(pico.flash_with(folder))
    heap, at_first = map(int, board.execute(DRIVERS).split())
    for modules in visits():
        board.execute(f"every_screen.meet({modules})")
    most = board.execute("print(every_screen.most_live('largest'))", limit_ms=600_000)
    return heap, at_first, int(most)


def measure() -> Rows:
    with tempfile.TemporaryDirectory() as temporary:
        heap, at_first, most = on_the_pico(Path(temporary))
    yield "Pico: heap; live at power-on; at most", f"{heap}; {at_first}; {most}", ""
    yield at_least("  free at the fullest screen", 100 - 100 * most / heap, 15, "%")

    with tempfile.TemporaryDirectory() as temporary, tempfile.TemporaryDirectory() as store:
        folder = Path(temporary)
        firmware.compile_package(folder)
        add_scenarios(folder)
        printed = unix.run(ON_BOARD / "every_screen.py", *NAMES, folder=folder)
        unix_at_first, unix_most = map(int, printed.split())
        yield "unix port: live at power-on; at most", f"{unix_at_first}; {unix_most}", ""
        scale = (unix_most - unix_at_first) / (most - at_first)
        scaled = unix_at_first + scale * (heap - at_first)
        name = f"  the tests' heap, against a Pico's at {scale:.2f} times"
        yield at_most(name, UNIX_HEAP / 1000, round(scaled / 1000), "kB")
        printed = unix.run(ON_BOARD / "growth.py", store, folder=folder, heap=UNIX_HEAP)
        assert not Path(store, "errors.log").exists()
    sizes = [int(line) for line in printed.split()]
    tenth = len(sizes) // 10
    for name, rounds in ("first", sizes[:tenth]), ("last", sizes[-tenth:]):
        yield f"live over 10,000 keys: {name} tenth", f"{statistics.median(rounds):.0f} bytes", ""
