"""ClockworkPi's PicoCalc: a Pico, a keyboard with a processor of its own, and a large display."""

from time import ticks_diff, ticks_ms  # type: ignore[attr-defined]

from machine import SPI, Pin

from ._board import Board
from ._bus import Bus
from ._header import pin_name
from ._ili9488 import Panel
from ._keyboard import Keyboard
from ._large_display import LargeDisplay

__all__ = ["PicoCalc"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_BATTERY_MS = 10_000
_CARD = 0, 18, 19, 16, 17  # fixed by its mainboard


class PicoCalc(Board):
    def __init__(self, wiring: "Any") -> None:
        bus = Bus(wiring.I2C, wiring.SDA, wiring.SCL, wiring.I2C_HZ)
        self._keyboard = Keyboard(bus, ticks_ms, wiring.BACKLIGHT)
        super().__init__(self._keyboard, wiring.BUZZER, getattr(wiring, "CARD", _CARD))
        self._wiring = wiring
        # MISO is named though nothing is read: SPI1 would take GP8, the keyboard's serial line.
        wires = {"sck": Pin(wiring.SCK), "mosi": Pin(wiring.MOSI), "miso": Pin(wiring.MISO)}
        self._spi = SPI(wiring.SPI, baudrate=wiring.SPI_HZ, **wires)
        cs, dc, reset = [Pin(pin, Pin.OUT, value=1) for pin in (wiring.CS, wiring.DC, wiring.RESET)]
        self.display = LargeDisplay(Panel(self._spi, cs, dc, reset), self._keyboard.light)
        self._was_off = False
        self._read_battery()

    def notice(self) -> str:
        return "No keyboard: GP%d GP%d" % self._lines() if self._keyboard.lost else super().notice()

    def wait(self) -> int:
        # On its own USB the Pico runs while the rest is off. The display has power only when
        # the keyboard has, so it is started again when that answers.
        if self._was_off and not self._keyboard.lost:
            self.display.light(True)
            self._read_battery()
        self._was_off = self._keyboard.lost
        if not 0 <= ticks_diff(ticks_ms(), self._battery_at) < _BATTERY_MS:
            self._read_battery()
        return super().wait()

    def sleep(self) -> None:
        super().sleep()
        # MicroPython 1.25 starts the SPI's clock at 48 MHz, and leaves it at 125 after a nap.
        self._spi.init(baudrate=self._wiring.SPI_HZ)

    def pins(self, part: str) -> list[str]:
        wiring = self._wiring
        if part == "display":
            numbers = [wiring.SCK, wiring.MOSI, wiring.CS, wiring.DC, wiring.RESET]
        elif part == "buzzer":
            numbers = [] if wiring.BUZZER is None else [wiring.BUZZER]
        else:
            numbers = list(self._lines()) if self._keyboard.lost else []  # no key has a pin
        return [pin_name(number) for number in numbers]

    def _lines(self) -> tuple[int, int]:
        return self._wiring.SDA, self._wiring.SCL

    def _read_battery(self) -> None:
        self.display.battery = self._keyboard.battery()
        self._battery_at = ticks_ms()
