"""A 4x4 keypad, scanned by one of the RP2's PIO state machines.

The processor runs nothing while the flash is erased, for up to 400 ms, so a scanner in Python
would miss presses during a save. The PIO keeps scanning, and queues up to four of them.
"""

import rp2
from machine import Pin

from ._scanner import scanner

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

KEYS = "123A456B789C*0#D"
CLOCK_HZ = 3000  # a line settles for 330 µs, and a scan takes about 4 ms
_QUEUE = 64


class Keypad:
    """The four rows are consecutive pins, and so are the four columns."""

    def __init__(self, first_row: int, first_column: int) -> None:
        self._columns = [Pin(first_column + i, Pin.IN, Pin.PULL_UP) for i in range(4)]
        for i in range(4):
            Pin(first_row + i, Pin.IN, Pin.PULL_UP)  # the default pull-down would read as a key
        self._queue = bytearray(_QUEUE)
        self._head = self._tail = self._held = 0
        self._deaf = self._woken = False
        program = rp2.asm_pio(set_init=(rp2.PIO.IN_LOW,) * 4, fifo_join=rp2.PIO.JOIN_RX)(scanner)
        self._machine = rp2.StateMachine(
            0, program, freq=CLOCK_HZ, set_base=Pin(first_row), in_base=self._columns[0]
        )
        self._machine.irq(self._drain, hard=True)
        self._machine.active(1)

    def get(self) -> str:
        if self._head == self._tail:
            return ""
        key = KEYS[self._queue[self._tail]]
        self._tail = (self._tail + 1) % _QUEUE
        return key

    def _drain(self, machine: "Any") -> None:
        """A hard interrupt: it may not allocate."""
        while machine.rx_fifo():
            held = machine.get() ^ 0xFFFF
            new = held & ~self._held
            self._held = held
            two = held & held - 1
            if self._deaf:
                self._deaf = held != 0
            # One key may overlap the last. With three down a fourth can be a ghost, and two
            # at once are a glove across both: wait until all are up.
            elif two & two - 1 or new & new - 1:
                self._deaf = True
            elif new and (self._head + 1) % _QUEUE != self._tail:
                bit = 0
                while new >> bit > 1:
                    bit += 1
                self._queue[self._head] = bit ^ 12  # the first row scanned is highest
                self._head = (self._head + 1) % _QUEUE

    def sleep(self, nap: "Any") -> None:
        """Call `nap` until a key is pressed. That key enters nothing."""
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
        self._deaf = True
        machine.restart()
        machine.exec("set(y, 0)")  # matches no scan, so the next steady state is pushed
        machine.active(1)

    def _wake(self, pin: "Any") -> None:
        self._woken = True
