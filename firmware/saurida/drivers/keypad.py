"""A 4x4 keypad, scanned by one of the RP2's PIO state machines.

The processor runs nothing while the flash is erased, for up to 400 ms, so a scanner in Python
would miss presses during a save. The PIO keeps scanning, times what it sees, and queues up to
four presses.
"""

from time import sleep_ms, ticks_ms  # type: ignore[attr-defined]

import rp2
from machine import Pin

from ._presses import Presses
from ._scanner import scanner

__all__ = ["CLOCK_HZ", "KEYS", "Keypad"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

KEYS = "123A456B789C*0#D"
CLOCK_HZ = 3000  # a line settles for 330 µs
_SCAN_MS = 4
_RELEASE_MS = 36  # in whole scans: a gap under 34 ms is never a release, and one of 39 always is
_STOPWATCH_BITS = 13
_QUEUE = 256


class Keypad:
    """The four rows are consecutive pins, and so are the four columns."""

    def __init__(self, first_row: int, first_column: int) -> None:
        self._columns = [Pin(first_column + i, Pin.IN, Pin.PULL_UP) for i in range(4)]
        for i in range(4):
            Pin(first_row + i, Pin.IN, Pin.PULL_UP)  # the default pull-down would read as a key
        self._presses = Presses(_RELEASE_MS)
        self._reports = [0] * _QUEUE
        self._head = self._tail = 0
        self._woken = False
        self._starting = True
        program = rp2.asm_pio(set_init=(rp2.PIO.IN_LOW,) * 4, fifo_join=rp2.PIO.JOIN_RX)(scanner)
        self._machine = rp2.StateMachine(
            0, program, freq=CLOCK_HZ, set_base=Pin(first_row), in_base=self._columns[0]
        )
        self._machine.irq(self._drain, hard=True)
        self._machine.active(1)

    def get(self) -> str:
        """The next key, "?" for two at once, or ""."""
        self._read_reports()
        entered = self._presses.entered
        return entered.pop(0) if entered else ""

    def held(self) -> bool:
        if self._starting:
            sleep_ms(5 * _SCAN_MS)  # the first report is on its way
        self._read_reports()
        return bool(self._presses.closed)

    def stuck(self) -> list[str]:
        return self._presses.stuck(ticks_ms())

    def sleep(self, nap: "Any") -> None:
        """Call `nap` until a key is pressed. That key enters nothing."""
        # A stuck key holds its column low, so that only scanning can notice another.
        while self.stuck() or self.held():
            if self.get():
                return
            sleep_ms(20)
        machine = self._machine
        machine.active(0)
        machine.exec("set(pindirs, 15)")  # any key now pulls its column low
        self._woken = False
        for pin in self._columns:
            pin.irq(self._wake, Pin.IRQ_FALLING)
        while not self._woken and all([pin.value() for pin in self._columns]):
            nap()
        for pin in self._columns:
            pin.irq(None)
        self._starting = True
        machine.restart()
        machine.active(1)

    def _wake(self, pin: "Any") -> None:
        self._woken = True

    def _drain(self, machine: "Any") -> None:
        """A hard interrupt: it may not allocate."""
        while machine.rx_fifo():
            self._reports[self._head] = machine.get()
            if (self._head + 1) % _QUEUE != self._tail:
                self._head = (self._head + 1) % _QUEUE

    def _read_reports(self) -> None:
        while self._tail != self._head:
            report = self._reports[self._tail]
            self._tail = (self._tail + 1) % _QUEUE
            scans = 0
            while scans < _STOPWATCH_BITS and not report >> scans & 1:
                scans += 1
            lines = report >> _STOPWATCH_BITS
            # The first row scanned is highest, and a closed contact reads low.
            closed = [KEYS[bit ^ 12] for bit in range(16) if not lines >> bit & 1]
            if self._starting:  # the key that woke it may be down, or between two bounces
                self._presses.overlook(list(KEYS))
                self._starting = False
            self._presses.change(closed, scans * _SCAN_MS)
