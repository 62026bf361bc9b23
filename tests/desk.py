"""The whole firmware, from main.py down to the pins, on CPython with a clock of its own.

It is used as the emulated `Rig` is, and is a few hundred times faster. Only waits and buses take
time. The firmware runs in a thread, and only while the test is inside `run`.
"""

import sys
import threading
import time
import traceback
import types

import pytest

from saurida.drivers import _ili9488, lcd2004
from tools.emulators.assembly import Assembly

from . import fake_rp2, keys
from .conftest import ROOT

CHIRP, NOTE, GROWL = 2700, 1200, 400  # hertz


class PowerCut(BaseException):
    pass


class Desk(Assembly):
    """While `interrupts` is false the processor hears nothing, as during an erase."""

    def __init__(self, root, board="pico-lcd2004", **edited):
        super().__init__(board)
        self.wiring |= edited
        self.interrupts, self.starts, self.naps = True, 0, 0
        self.read_ended_ms, self.pin_read_ms, self.bus_clears = -1.0, 0.0, 0
        self.stall_ms = 0  # added once to the next wait, as if the firmware were busy
        self._now = self._until = self._busy_at = self._scanned_to = 0.0
        self._main = (ROOT / "firmware/main.py").read_text().replace('"/data"', repr(root))
        self._go, self._stopped = threading.Semaphore(0), threading.Semaphore(0)
        self._powered, self._fault, self._resting = True, None, False
        self._thread = threading.Thread(target=self._firmware, daemon=True)
        self.scanner, self.timers, self.pin_handlers = None, {}, {}
        self._patches = pytest.MonkeyPatch()

    def __enter__(self):
        self._patch(self._patches)
        self._thread.start()
        return self

    def __exit__(self, *_):
        self._powered = False
        self._go.release()
        self._thread.join()
        self._patches.undo()

    def _patch(self, monkeypatch):
        def sleep(seconds, real=time.sleep):
            if threading.current_thread() is self._thread:
                self.spend(1000 * seconds)
            else:
                real(seconds)

        def print_exception(error, file):
            traceback.print_exception(error, file=file)

        monkeypatch.setattr(fake_rp2, "desk", self)
        for name, module in fake_rp2.MODULES.items():
            monkeypatch.setitem(sys.modules, name, module)
        monkeypatch.setitem(sys.modules, "board", types.SimpleNamespace(**self.wiring))
        for name, function in fake_rp2.TIME.items():
            monkeypatch.setattr(time, name, function, raising=False)
        for module in time, lcd2004, _ili9488:
            monkeypatch.setattr(module, "sleep", sleep)
        monkeypatch.setattr(sys, "print_exception", print_exception, raising=False)

    # What the test calls.

    @property
    def ms(self):
        return self._now

    def run(self, ms):
        self._until += ms
        if self._until > self._now:
            self._go.release()
            self._stopped.acquire()
        if self._fault:
            raise self._fault

    def settle(self):
        self.run(35)
        while self._now - self._busy_at < 15:
            self.run(5)

    def start_sample(self):
        self.boot()
        assert "total 0" in self.press(keys.NEW)
        self.beeps.clear()

    # What the firmware calls.

    def _firmware(self):
        try:
            self._go.acquire()
            while self._powered:
                self.scanner, self.timers, self.pin_handlers = None, {}, {}
                self.starts += 1
                self.spend(100)  # MicroPython's own start, at the least
                try:
                    exec(compile(self._main, "main.py", "exec"), {})
                    raise AssertionError("main.py ended")
                except fake_rp2.SoftReset:
                    pass
        except PowerCut:
            pass
        except BaseException as error:
            self._fault = error
            self._stopped.release()

    def ticks(self):
        return (int(self._now) - 2000) % (1 << 30)  # they wrap two seconds in

    def spend(self, ms):
        self.rest(ms)
        if not self.keyboard or ms > 5 or ms < 1:  # asking the keyboard is not work
            self._busy_at = self._now

    def rest(self, ms):
        end, self.stall_ms = self._now + ms + self.stall_ms, 0
        while self._now < end:
            if self._now >= self._until:
                self._stopped.release()
                self._go.acquire()
                if not self._powered:
                    raise PowerCut
            self._now = min(end, self._until, self._now + 5)
            self._peripherals()

    def nap(self, ms):
        self.naps += 1
        for _ in range(ms):
            self.rest(1)
            for pin, handler in self.pin_handlers.items():
                if handler and not self.read_pin(pin):
                    return handler(pin)

    def _peripherals(self):
        scanner = self.scanner
        if not (scanner and scanner.running):
            self._scanned_to = self._now
        while self._scanned_to < self._now:
            self._scanned_to += 1000 / scanner.freq
            scanner.step()
            if scanner.fifo and self.interrupts:
                scanner.handler(scanner)
        for timer, due in list(self.timers.items()):
            if due <= self._now:
                timer.fire()

    def read_pin(self, number):
        self.rest(self.pin_read_ms)
        # The SDK's read returns with the last data bit. The NACK and the STOP are still to come.
        half_bits = int((self._now - self.read_ended_ms) * self.wiring["I2C_HZ"] / 500)
        sda, scl = [(1, 0), (1, 1), (0, 0), (0, 1), (1, 1)][min(half_bits, 4)]
        if number == self.wiring["SDA"]:
            return sda and not self.sda_low_for
        if number == self.wiring["SCL"]:
            return scl and not self.scl_low
        return self.scanner.columns() >> number - self.wiring["FIRST_COLUMN"] & 1

    def write_pin(self, number, level):
        if number == "LED":
            self.blinks += level
        elif number == self.wiring["SDA"] and not level:
            self.bus_clears += 1
        elif number == self.wiring["SCL"] and not level:
            self.sda_low_for = max(0, self.sda_low_for - 1)
        for name in "CS", "DC", "RESET":
            if number == self.wiring.get(name):
                getattr(self.chip, name.lower())(level)
