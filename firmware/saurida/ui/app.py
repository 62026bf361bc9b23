"""The app: keys go in, frames come out.

A screen is a generator that yields a frame and is sent the next key. A frame is four lines,
and on a plot a fifth item: (heights, curve or None, cursor), with heights from 0 to 255.
"""

import gc
import sys

from ..storage import notes, stocks
from ..storage.sample import UNITS, Sample
from .widgets import read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

    from .widgets import Frame, Screen

_MAX_OPEN = 9  # one digit each


class App:
    """`sample` is the current one, and `stock` its species' parameters as typed."""

    def __init__(self, root: str) -> None:
        self.root = root
        self.task: Iterator[None] | None = None  # background work for the screen on show
        self.sound = ""  # "saved", "refused" or "ask": the answer to the last key
        self._start("")

    def press(self, key: str) -> None:
        """The key "" redraws."""
        self.sound = ""
        try:
            self.frame: Frame = self._screen.send(key)
        except Exception as error:
            self._recover(error)

    def idle(self) -> bool:
        """Do a slice of background work. False if there is none."""
        if self.task is None:
            return False
        try:
            next(self.task)
        except StopIteration:
            self.task = None
            self.press("")
        except Exception as error:
            self._recover(error)
        return True

    def run(self, name: str, *args: "Any") -> "Screen[Any]":
        """Show "module.function". Its code is in RAM only meanwhile, and it may refuse."""
        loaded = list(sys.modules)
        module, function = name.split(".")
        try:
            screen = getattr(__import__("saurida.ui." + module, None, None, ["*"]), function)
            return (yield from screen(self, *args))
        except ValueError as error:
            message = str(error)
        finally:
            self.task = screen = None
            unload(loaded)
        self.sound = "refused"
        yield from read(self, message[:1].upper() + message[1:] + ".")
        return None

    def opened(self) -> list[int]:
        return [int(number) for number in self.settings.get("open", "").split()]

    def remember(self, **values: str) -> None:
        """Settings are a convenience: with the flash full they last until power-off."""
        if any(self.settings.get(name) != values[name] for name in values):
            self.settings.update(values)
            try:
                notes.write(self.root + "/settings", self.settings)
            except ValueError:
                pass

    def select(self, number: int) -> str:
        """Make a sample the current one. Returns what the user must know of it."""
        sample = Sample(self.root, number)
        self.sample: Sample | None = sample
        self.stock: dict[str, str] = {}
        self.carried: dict[str, str] = {}  # results on offer as later inputs
        opened = self.opened()
        if number not in opened:
            opened = opened[1 - _MAX_OPEN :] + [number]
        self.remember(current=str(number), open=" ".join([str(n) for n in opened]))
        notice = ""
        if sample.damaged:
            notice = "Sample %d: %d damaged record(s) skipped. " % (number, sample.damaged)
        try:
            self.stock = stocks.load(self.root, sample.species, sample.sex)
        except ValueError as error:
            notice += "Stock %s." % error
        if "damaged" in self.stock:
            notice += "A stock value was damaged: check them."
        return notice

    def unit(self) -> str:
        return UNITS[self.sample.unit] if self.sample else self.stock.get("unit", "cm")

    def _start(self, notice: str) -> None:
        self.sample = None
        self.stock = {}
        self.settings: dict[str, str] = {}
        self.carried = {}
        self.demo: tuple[list[float], list[float]] | None = None
        self._loaded = list(sys.modules)
        try:
            self.settings = notes.read(self.root + "/settings")
            if self.settings.pop("damaged", ""):
                notice += "A setting was damaged. Your samples are under Menu 5. "
            if self.settings.get("current"):
                notice += self.select(int(self.settings["current"]))
        except (ValueError, OSError) as error:
            notice += "Note: %s." % error
        self._screen: Screen[None] = self._main(notice)
        self.frame = next(self._screen)

    def _main(self, notice: str) -> "Screen[None]":
        # Never empty on a restart, so a screen that fails as it opens cannot loop.
        if notice:
            yield from read(self, notice)
        while True:
            if self.sample:
                yield from self.run("tally.tally")
            yield from self.run("home.home")

    def _recover(self, error: Exception) -> None:
        """Start again from flash, which holds every entry that was confirmed."""
        self.task = self.sample = None
        unload(self._loaded)
        from ..storage.crashes import record

        record(self.root, error)
        cause = "Out of memory" if isinstance(error, MemoryError) else "A fault was logged"
        self._start(cause + ". Saved entries are safe. ")
        self.sound = "refused"


def unload(keep: list[str]) -> None:
    """Free the modules imported since `keep` was listed. A PC has no need to."""
    if sys.implementation.name == "micropython":
        for name in list(sys.modules):
            if name not in keep and name.count(".") == 2:
                del sys.modules[name]
                package, _, module = name.rpartition(".")
                delattr(sys.modules[package], module)
        gc.collect()
