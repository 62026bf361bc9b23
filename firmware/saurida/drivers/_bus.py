"""An I²C bus that frees itself, and fails at once when it cannot."""

from time import sleep_us  # type: ignore[attr-defined]

from machine import I2C, Pin

from .display import _TIMED_OUT

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_STOP_BITS = 10  # the NACK and the stop take two, unless the chip stretches the clock


class Bus:
    """Stands in for `machine.I2C`, which waits 50 ms on a line that is low.

    `low` is the pin that was held low at the last transfer, or None.
    """

    def __init__(self, number: int, sda: int, scl: int, hertz: int) -> None:
        self.sda, self.scl = sda, scl
        self.low: int | None = None
        self._number, self._hertz = number, hertz
        self._sda, self._scl = Pin(sda), Pin(scl)
        self._connect()

    def writeto(self, *args: "Any") -> "Any":
        return self._transfer(self._i2c.writeto, args)

    def readfrom(self, *args: "Any") -> "Any":
        return self._transfer(self._i2c.readfrom, args)

    def __getattr__(self, name: str) -> "Any":
        return getattr(self._i2c, name)

    def _connect(self) -> None:
        self._i2c = I2C(self._number, freq=self._hertz, sda=self._sda, scl=self._scl)

    def _transfer(self, method: "Any", args: "tuple[Any, ...]") -> "Any":
        if not self._comes_free():
            self._clear()
            if not self._is_free():
                self.low = self.sda if self._scl.value() else self.scl
                raise OSError(_TIMED_OUT)
        self.low = None
        try:
            return method(*args)
        except OSError as error:
            if error.args[0] == _TIMED_OUT:  # the controller is left in the middle of a byte
                self._clear()
            raise

    def _comes_free(self) -> bool:
        """A read returns before its stop is on the wire, so a line that is low is given time."""
        for _ in range(_STOP_BITS):
            if self._is_free():
                return True
            sleep_us(1_000_000 // self._hertz)
        return False

    def _is_free(self) -> bool:
        return bool(self._sda.value() and self._scl.value())

    def _clear(self) -> None:
        """A chip that lost count holds SDA low until it is given the rest of its nine clocks."""
        for pin in self._sda, self._scl:
            pin.init(Pin.OPEN_DRAIN, Pin.PULL_UP, value=1)
        for _ in range(9):
            if not self._sda.value():
                self._pulse(self._scl)
        self._pulse(self._sda)  # a start and a stop
        self._connect()

    def _pulse(self, pin: "Any") -> None:
        for level in 0, 1:
            pin.value(level)
            sleep_us(500_000 // self._hertz + 1)
