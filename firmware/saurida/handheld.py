"""The main loop: it joins the app to a board, real or simulated."""

from .ui.app import App
from .ui.kit.unloading import Unloading

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Protocol

    from ._self_test import SelfTest
    from .drivers._large_display import LargeDisplay
    from .drivers.display import Display

    class Board(Protocol):
        """`drivers.pico.Pico`, `drivers.picocalc.PicoCalc`, or the simulator.

        A board may also have these:

        held() -> bool            is a key down?
        notice() -> str           a line that names a fault of the keys, or ""
        pins(part) -> list[str]   the pins of "display", "buzzer" or a key, for the self-test
        card() -> Slot            its slot for a memory card. With no slot, `card` is None
        restart()                 start MicroPython afresh, which frees all its memory
        """

        @property
        def display(self) -> Display | LargeDisplay: ...

        def key(self) -> str:
            """The next key pressed, "?" for two at once, or ""."""

        def beep(self, sound: str) -> None: ...

        def wait(self) -> int:
            """Rest a moment. Returns the milliseconds since the last key."""

        def sleep(self) -> None:
            """Return when a key is pressed, and forget that key."""


IDLE_MS = 120_000
_REFRESH_SECONDS = 5


class Handheld:
    def __init__(self, board: "Board", root: str) -> None:
        self.board = board
        self.app = App(root, self._start_self_test, getattr(board, "card", None))
        self._root = root
        self._test: SelfTest | None = None
        self._drawn: object = None
        self._notice = ""
        self._refresh: Iterator[None] = iter(())
        self._idle_seconds = 0
        self._failed = False  # since the last key

    def step(self) -> bool:
        """Do the most urgent thing: a key, the screen, then background work. False if none."""
        key = self.board.key()
        if key:
            self._failed, self._idle_seconds = False, 0
            self._press(key)  # an entry is on flash when this returns
            return True
        self._check_notice()
        frame = (self._test or self.app).frame
        if frame is not self._drawn:
            self._drawn = frame
            shown = frame.as_tuple()
            self.board.display.show(shown[:3] + (self._notice or shown[3],) + shown[4:])
            return True
        return self.app.idle() or next(self._refresh, "done") is None

    def rest(self) -> None:
        board = self.board
        idle = board.wait()
        if idle >= IDLE_MS and not self._test:  # which may find no key that could wake it
            board.display.light(False)
            board.sleep()
            board.display.light(True)
            self._redraw(afresh=True)
        elif idle // 1000 != self._idle_seconds:
            self._idle_seconds = idle // 1000
            # A second after the last key, so not between the digits of a length.
            self._redraw(afresh=self._idle_seconds % _REFRESH_SECONDS == 1)
            if self._test:
                self._press("")

    def run(self) -> None:
        """A fault restarts the app. A second one, with no key between, is left to main.py."""
        self._offer_self_test()
        while True:
            try:
                if not self.step():
                    self.rest()
            except Exception as error:
                if self._failed:
                    raise
                self._failed, self._test = True, None
                self.app.recover(error)
                self.board.beep("refused")

    def _press(self, key: str) -> None:
        front, was_short = self._test or self.app, self.app.short_of_memory
        front.press(key)
        if front is self.app and key in ("#", "D") and was_short and hasattr(self.board, "restart"):
            self.board.restart()
        if front.sound:
            self.board.beep(front.sound)
        if self._test and self._test.done:
            self._test = None

    def _redraw(self, afresh: bool) -> None:
        self._drawn = None  # costs one byte on the bus, unless a wire came loose
        if afresh and hasattr(self.board.display, "refresh"):
            self._refresh = self.board.display.refresh()

    def _check_notice(self) -> None:
        notice = self.board.notice() if hasattr(self.board, "notice") else ""
        if notice != self._notice:
            if notice and not self._notice:
                self.board.beep("refused")
            self._notice, self._drawn = notice, None

    def _start_self_test(self) -> None:
        with Unloading():
            from ._self_test import SelfTest

        self._test = SelfTest(self.board, self._root)

    def _offer_self_test(self) -> None:
        """Any key will do, as the wires may be crossed. One that is never let go is stuck."""
        board = self.board
        if not (hasattr(board, "held") and board.held()):
            return
        board.display.show(("Let go of the key", "for the self-test.", "", ""))
        board.beep("ask")
        while board.held() and not self._notice:
            board.wait()
            board.key()
            self._check_notice()
        if not self._notice:
            self._start_self_test()
