"""A Raspberry Pi Pico, wired as its `board.py` says."""

from time import sleep_ms, ticks_diff, ticks_ms  # type: ignore[attr-defined]

import machine

from .keypad import Keypad

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Pico:
    def __init__(self, wiring: "Any") -> None:
        self._keypad = Keypad(wiring.FIRST_ROW, wiring.FIRST_COLUMN)
        pins = {"sda": machine.Pin(wiring.SDA), "scl": machine.Pin(wiring.SCL)}
        i2c = machine.I2C(wiring.I2C, freq=wiring.I2C_HZ, **pins)
        driver = __import__("saurida.drivers." + wiring.DISPLAY, None, None, ["Driver"])
        self.display = driver.Driver(i2c)
        self._buzzer = None
        if wiring.BUZZER is not None:
            from .buzzer import Buzzer

            self._buzzer = Buzzer(wiring.BUZZER)
        self._last_key = ticks_ms()

    def key(self) -> str:
        key = self._keypad.get()
        if key:
            self._last_key = ticks_ms()
        return key

    def beep(self, sound: str) -> None:
        if self._buzzer:
            self._buzzer.play(sound)

    def wait(self) -> int:
        sleep_ms(5)
        return int(ticks_diff(ticks_ms(), self._last_key))

    def sleep(self) -> None:
        # Short naps: a pin is not sure to end an endless one, and USB is answered between them.
        self._keypad.sleep(lambda: machine.lightsleep(200))
        self._last_key = ticks_ms()
