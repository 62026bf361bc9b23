"""The tests' recorded scenarios, replayed on MicroPython's unix port."""

import tempfile
from pathlib import Path

from .emulators import unix

TESTS = Path(__file__).parents[1] / "tests"
SCENARIOS = sorted(TESTS.glob("scenarios/*.keys"))
# Bytes: a Pico's heap less its drivers, scaled to this port's larger objects. `tools.bench memory`
# checks the scale.
PICO_HEAP = 335_000
# For all the scenarios in one run. It is more than a Pico has, as their names are never freed: a
# Pico that is short of memory starts afresh.
UNIX_HEAP = 390_000


def recorded(scenarios: list[Path]) -> str:
    return "".join(keys.with_suffix(".screens").read_text() for keys in scenarios)


def replay(scenarios: list[Path], folder: Path, heap: int) -> tuple[str, list[str]]:
    """The screens shown and the faults logged. `folder` holds the compiled package.

    One process, so that whatever a screen leaves in the heap is there for all the rest.
    """
    with tempfile.TemporaryDirectory(dir=folder) as stores:
        arguments = []
        for keys in scenarios:
            store = Path(stores, keys.stem)
            store.mkdir()
            # Paths take heap too: keep them short, as on a board, wherever this runs.
            arguments += [store.relative_to(folder).as_posix(), str(keys)]
        screens = unix.run(TESTS / "on_board/replay.py", *arguments, folder=folder, heap=heap)
        return screens, [log.read_text() for log in Path(stores).rglob("errors.log")]
