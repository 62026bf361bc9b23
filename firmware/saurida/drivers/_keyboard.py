"""The PicoCalc's keyboard processor, which also has the backlight and the battery's gauge.

It queues events. It repeats a key that is held as more presses, ten a second, and those must
not save more fish.
"""

from ._presses import UNCLEAR, Presses, elapsed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

_ADDRESS = 0x1F
_BACKLIGHT, _EVENT, _KEY_LIGHT, _BATTERY, _WRITE = 0x05, 0x09, 0x0A, 0x0B, 0x80
_RELEASED = 3
_QUEUE = 31
_POLL_MS = 16  # it scans no faster, and asking takes 5 ms
_PROMPT_MS = 40  # since the last poll: two of its scans
_MISSES = 4  # polls. Its firmware 1.6 resets its I²C after 2.5 s of silence, and may miss one
_SILENT_MS = 600  # a key that is held is heard from sooner than this

_NAMES = {0x08: "Back", 0x0A: "Enter", 0x20: "Space", 0xB1: "Esc", 0xD4: "Del"}
_NAMES.update({0xB4: "Left", 0xB5: "Up", 0xB6: "Down", 0xB7: "Right"})
_MEANINGS = {"Enter": "#", ".": "*", ",": "*", "Back": "C", "Del": "C", "Esc": "D"}
_MEANINGS.update({"Up": "A", "Left": "A", "Down": "B", "Right": "B"})
_MEANINGS.update({key: key for key in "0123456789ABCD*#"})
# Shift may be let go first, and the key is then released under its other name.
_UNSHIFTED = {"#": "3", "*": "8"}


class Battery:
    def __init__(self, percent: int, charging: bool) -> None:
        self.percent = percent
        self.charging = charging


class Keyboard:
    """`lost` is true while it does not answer. `clock` gives milliseconds, as `ticks_ms` does."""

    def __init__(self, i2c: "Any", clock: "Callable[[], int]", brightness: int) -> None:
        self.lost = False
        self._i2c, self._clock, self._brightness = i2c, clock, brightness
        self._presses = Presses(0)  # its events carry no times, so a gap cannot be measured
        self._down: dict[str, str] = {}  # a contact, and the name under which it was pressed
        self._heard: dict[str, int] = {}
        self._polled = clock() - _POLL_MS
        self._misses = _MISSES - 1  # one that is not there at the start is lost at once
        self._unread = False  # an event has left its queue, and has not reached us
        self._poll()
        self._presses.entered.clear()  # typed before the app was there

    def get(self) -> str:
        """The next key. A letter that means nothing was a miss, and is "?" like two at once."""
        entered = self._presses.entered
        if not entered:
            self._poll()
        return _MEANINGS.get(entered.pop(0), UNCLEAR) if entered else ""

    def held(self) -> bool:
        self._poll()
        return bool(self._down)

    def stuck(self) -> list[str]:
        return self._presses.stuck(self._clock())

    def sleep(self, nap: "Callable[[], None]") -> None:
        """Call `nap` until a key is pressed. That key enters nothing."""
        while not self.get():
            self.stuck()  # notices a key that has been freed
            nap()

    def light(self, on: bool) -> None:
        self._unread = False  # its answer is replaced
        try:
            self._i2c.writeto(_ADDRESS, bytes((_BACKLIGHT | _WRITE, self._brightness * on)))
        except OSError:
            pass  # the next poll finds that it is lost

    def battery(self) -> "Battery | None":
        """None if it is not known.

        The first firmware can crash when it is asked. It is the one that has no register for the
        keys' light, and so answers that with zeros.
        """
        if self._unread:  # a new question would replace the answer that waits
            return None
        try:
            level = self._read(_BATTERY)[1] if self._read(_KEY_LIGHT)[0] else 0
        except OSError:
            return None
        return Battery(level & 0x7F, level > 0x7F) if 0 < level & 0x7F <= 100 else None

    def _read(self, register: int) -> bytes:
        self._i2c.writeto(_ADDRESS, bytes((register,)))
        return bytes(self._i2c.readfrom(_ADDRESS, 2))

    def _poll(self) -> None:
        now = self._clock()
        waited = elapsed(now, self._polled)
        if waited < _POLL_MS:
            return
        prompt = waited < _PROMPT_MS and not self._misses
        self._polled = now
        events: list[bytes] = []
        try:
            self._fetch(events)
            self._misses = 0
        except OSError:
            self._misses += 1
        # Presses of one scan come in the order of the wires. Any others are in the order typed.
        at_once = prompt and all([state != _RELEASED for state, _ in events])
        for state, code in events:
            self._take(state, code, now)
            if not at_once:
                self._report()
        self.lost = self._misses >= _MISSES
        if self.lost or not self._misses:
            for contact in list(self._down):
                if elapsed(now, self._heard[contact]) > _SILENT_MS:  # its release went missing
                    del self._down[contact]
        self._report()
        if len(events) == _QUEUE or self._misses == _MISSES:  # keys may have been dropped
            self._presses.entered.append(UNCLEAR)

    def _fetch(self, events: list[bytes]) -> None:
        """Asking takes an event off its queue, so a read that failed is repeated without asking."""
        while len(events) < _QUEUE:
            if not self._unread:
                self._i2c.writeto(_ADDRESS, bytes((_EVENT,)))
            self._unread = True
            event = bytes(self._i2c.readfrom(_ADDRESS, 2))
            self._unread = False
            if not event[0]:
                return
            events.append(event)

    def _take(self, state: int, code: int, now: int) -> None:
        name = _NAMES.get(code, chr(code).upper() if 32 < code < 127 else "")
        contact = _UNSHIFTED.get(name, name)
        if state == _RELEASED:
            self._down.pop(contact, None)
        elif name:
            self._down.setdefault(contact, name)
            self._heard[contact] = now

    def _report(self) -> None:
        closed = list(self._down.values())
        if closed != self._presses.closed:
            self._presses.change(closed, 0)
