"""The app: keys go in, frames come out, and a fault starts it again from flash."""

from saurida.storage import crashes

from .home import home
from .kit.collecting import collect_often
from .kit.pages import read
from .session import MANY_CLASSES, Session

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from .kit.frame import Frame, Screen, Sound
    from .session import Slot


class App:
    """`frame` is what to show, and `sound` the answer to the last key.

    A board that can test itself gives `self_test`, and one with a slot gives `card`. The main menu
    then offers them.
    """

    frame: "Frame"
    sound: "Sound"
    # MicroPython keeps the names of all the code that it has run, so only a restart frees it all.
    short_of_memory = False

    def __init__(
        self,
        root: str,
        self_test: "Callable[[], None] | None" = None,
        card: "Callable[[], Slot] | None" = None,
    ) -> None:
        self.root = root
        self._self_test, self._card = self_test, card
        self._start("")

    def press(self, key: str) -> None:
        """An entry is on flash when this returns. The key "" redraws."""
        self.session.sound = ""
        collect_often(_span(self.session) > MANY_CLASSES)
        try:
            self.frame = self._screen.send(key)
        except Exception as error:
            self.recover(error)
        self.sound = self.session.sound

    def open_screen(self, name: str) -> None:
        """Leave whatever is on show, for one of the screens that `home` knows by name."""
        self._start("", name)

    def idle(self) -> bool:
        """Do a slice of the screen's task. False if it has none."""
        task = self.session.task
        if task is None:
            return False
        try:
            next(task)
        except StopIteration:
            self.session.task = None
            self.press("")
        except Exception as error:
            self.recover(error)
        return True

    def recover(self, error: Exception) -> None:
        """Flash holds every entry that was confirmed, so nothing in RAM is worth keeping."""
        del self._screen, self.session  # first, as the fault may be a lack of memory
        self.short_of_memory = isinstance(error, MemoryError)
        self._start(crashes.record(self.root, error))

    def _start(self, notice: str, first: str = "") -> None:
        self.session = Session(self.root, self._self_test)
        self.session.card = self._card
        self._screen = _main(self.session, notice, first)
        try:
            self.frame = next(self._screen)
        except Exception as error:
            self.recover(error)
        self.sound = self.session.sound


def _span(session: Session) -> int:
    """The classes from the smallest fish to the largest."""
    counts = session.sample.counts if session.sample else None
    return max(counts) - min(counts) + 1 if counts else 0


def _main(session: Session, notice: str, first: str) -> "Screen[None]":
    if notice:  # before anything else, so that a screen that fails as it opens cannot loop
        session.sound = "refused"
        yield from read(session, notice)
    yield from home(session, first)
