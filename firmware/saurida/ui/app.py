"""The app: keys go in, frames come out.

A screen is a generator that yields a frame and is sent the next key. A frame is four lines,
and on a plot a fifth item: (heights, curve or None, cursor), with heights from 0 to 255.

Code is loaded when a screen needs it and, if RAM is short, unloaded after. So the app itself
keeps only a snapshot: the current sample's number, kind and unit, and its stock as typed.
"""

from . import loader
from .widgets import read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterator
    from typing import Any, TypeVar

    from saurida.storage.sample import Sample

    from .widgets import Frame, Screen

    T = TypeVar("T")


class App:
    def __init__(self, root: str) -> None:
        self.root = root
        self.task: Iterator[None] | None = None  # background work for the screen on show
        self.sample: Sample | None = None  # only a cache: see current.py
        self.data: tuple[list[float], list[float]] | None = None
        self._screen: Screen[None]
        self._core = loader.start()
        self._start("")

    def press(self, key: "Any") -> None:
        """The key "" redraws. `sound` then holds "saved", "refused", "ask" or ""."""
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
        """Show "module.function". If it refuses, show why, and return None."""
        loaded = loader.mark()
        try:
            return (yield from loader.find("ui", name)(self, *args))
        except ValueError as error:
            message = str(error)
        finally:
            self.task = None
            self._unload(loaded)
        self.sound = "refused"
        yield from read(self, message[:1].upper() + message[1:] + "." * (message[-1:] != "?"))
        return None

    def chain(self, name: str) -> "Screen[None]":
        """Run screens in turn, each of which may return the name of the next."""
        while name:
            name = yield from self.run(name)

    def borrow(self, work: "Callable[..., T]", *args: "Any") -> "T":
        """Call a function whose imports are needed only while it runs."""
        loaded = loader.mark()
        try:
            return work(*args)
        finally:
            self._unload(loaded)

    def limits(self) -> tuple[list[float], list[float]]:
        """The class limits and raised catches, read once for each visit from the main menu.

        The last class has no upper limit if it is a plus group. Refuses if there are no fish.
        """
        if self.data is None:
            self.data = self.borrow(lambda: loader.find("ui", "catches.limits")(self))
        return self.data

    def value(self, name: str) -> "float | None":
        """One of the stock's numbers. Lengths come in the sample's unit."""
        if name not in self.stock:
            return None
        value, unit = float(self.stock[name]), self.stock.get("unit", self.unit)
        if unit != self.unit and name in ("linf", "plus"):
            from saurida.methods.units import in_cm

            return value * in_cm(unit) / in_cm(self.unit)
        return value

    def _unload(self, keep: "list[str] | None") -> None:
        if keep and "saurida.storage.sample" not in keep:
            self.sample = None
        loader.unload(keep)

    def _start(self, notice: str) -> None:
        self.number = 0  # of the current sample
        self.place = 0  # of the cursor in the main menu
        self.kind = 0, 0  # its species and sex
        self.unit = "cm"
        self.stock: dict[str, str] = {}
        self.settings: dict[str, str] = {}
        self.carried: dict[str, str] = {}  # results on offer as later inputs
        self.demo = False
        self.data = None
        self._screen = self._main(notice)
        self.press(None)

    def _main(self, notice: str) -> "Screen[None]":
        if notice:  # before anything else, so that a screen that fails as it opens cannot loop
            yield from read(self, notice)
        yield from self.run("session.resume")
        yield from self.chain("tally.tally" if self.number else "")
        while True:
            self.data = None
            yield from self.chain("home.home")

    def _recover(self, error: Exception) -> None:
        """Start again from flash, which holds every entry that was confirmed."""
        self.task = self.sample = None
        self._screen = self._main("")  # lets go of the screens that failed
        self._unload(self._core)
        self._start(self.borrow(lambda: loader.find("storage", "crashes.record")(self.root, error)))
        self.sound = "refused"
