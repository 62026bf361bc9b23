"""A Raspberry Pi Pico with a keypad and an I²C display, wired as its `board.py` says."""

from time import ticks_diff, ticks_ms  # type: ignore[attr-defined]

from ._board import Board
from ._bus import Bus
from ._header import pin_name
from .keypad import KEYS, Keypad

__all__ = ["Pico"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._code import Code

_NO_ANSWER, _SDA_LOW, _SCL_LOW = 2, 3, 4  # beeps
_REMIND_MS = 10_000


class Pico(Board):
    def __init__(self, wiring: "Any") -> None:
        keypad = Keypad(wiring.FIRST_ROW, wiring.FIRST_COLUMN)
        super().__init__(keypad, wiring.BUZZER, getattr(wiring, "CARD", None))
        self._wiring = wiring
        self._bus = Bus(wiring.I2C, wiring.SDA, wiring.SCL, wiring.I2C_HZ)
        driver = __import__("saurida.drivers." + wiring.DISPLAY, None, None, ["Driver"])
        self.display = driver.Driver(self._bus)
        self._code: Code | None = None
        self._told_at: int | None = None  # None while the display works

    def wait(self) -> int:
        idle = super().wait()
        if not getattr(self.display, "lost", False):
            self._told_at = None
        elif self._told_at is None or min(idle, ticks_diff(ticks_ms(), self._told_at)) > _REMIND_MS:
            self._tell_of_display()
        return idle

    def pins(self, part: str) -> list[str]:
        wiring = self._wiring
        if part == "display":
            numbers = [wiring.SDA, wiring.SCL] if self._bus.low is None else [self._bus.low]
        elif part == "buzzer":
            numbers = [] if wiring.BUZZER is None else [wiring.BUZZER]
        else:
            row, column = divmod(KEYS.index(part), 4)
            numbers = [wiring.FIRST_ROW + row, wiring.FIRST_COLUMN + column]
        return [pin_name(number) for number in numbers]

    def _tell_of_display(self) -> None:
        from ._code import Code

        bus = self._bus
        count = _NO_ANSWER if bus.low is None else _SDA_LOW if bus.low == bus.sda else _SCL_LOW
        self._code = self._code or Code(self.beep)
        self._code.play(count)
        self._told_at = ticks_ms()
        cause = "does not answer" if bus.low is None else "has a line held low"
        print("The display %s: check its power and %s" % (cause, ", ".join(self.pins("display"))))
