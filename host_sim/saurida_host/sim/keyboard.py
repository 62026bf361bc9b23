"""The PicoCalc's keyboard processor, behaving as ClockworkPi's published firmware does."""

from dataclasses import dataclass

SCAN_MS, HOLD_MS, REPEAT_MS, QUEUE = 20, 300, 100, 31
PRESSED, HELD, RELEASED = 1, 2, 3
FIRST, USUAL, V1_6 = "first", "usual", "1.6"
SILENCE_MS, DIMMEST = 2500, 16  # of V1_6
ENTER, BACKSPACE, ESC, UP, DOWN, SHIFT = "\n", "\b", "\xb1", "\xb5", "\xb6", "\xa2"
# What one types for the keypad's keys. The digits are themselves.
TYPED_AS = {"#": ENTER, "*": ".", "A": UP, "B": DOWN, "C": BACKSPACE, "D": ESC}
_SHIFTED = dict(zip("1234567890.", "!@#$%^&*()>", strict=True))


@dataclass
class _Key:
    pressed_ms: float
    repeated_ms: float = -REPEAT_MS
    released: bool = False


class Chip:
    """`held` are the keys under fingers, each as the character of its code.

    `firmware` is FIRST, which asks the power chip for the battery's level from inside an
    interrupt and may hang there; USUAL; or V1_6, which is modelled from its users' reports.
    """

    ADDRESS = 0x1F

    def __init__(self) -> None:
        self.held: set[str] = set()
        self.firmware = USUAL
        self.hung = False
        self.battery = 87  # per cent, with 128 added while it charges
        self.backlight = 32
        self._keys: dict[str, _Key] = {}
        self._queue: list[tuple[int, int]] = []
        self._answer = [0, 0]
        self._ms = self._addressed_ms = 0.0

    def acknowledges(self, ms: float) -> bool:
        """After a silence, V1_6 resets its I²C. The worst moment for that is the next call."""
        silence, self._addressed_ms = ms - self._addressed_ms, ms
        return not (self.hung or (self.firmware == V1_6 and silence > SILENCE_MS))

    def run_to(self, ms: float) -> None:
        while self._ms + SCAN_MS <= ms:
            self._ms += SCAN_MS
            for name in sorted(self.held | set(self._keys)):
                self._scan(name)

    def _scan(self, name: str) -> None:
        key = self._keys.get(name)
        if key is None:
            self._keys[name] = _Key(self._ms)
            self._send(PRESSED, name)
        elif key.released:  # it is not looked at for one scan
            del self._keys[name]
        elif name not in self.held:
            key.released = True
            self._send(RELEASED, name)
        elif self._ms - key.pressed_ms > HOLD_MS and self._ms - key.repeated_ms > REPEAT_MS:
            key.repeated_ms = self._ms
            self._send(HELD if name in (ESC, SHIFT) else PRESSED, name)

    def _send(self, state: int, name: str) -> None:
        if SHIFT in self._keys:
            name = _SHIFTED.get(name, name.upper() if name.isascii() else name)
        if len(self._queue) < QUEUE:
            self._queue.append((state, ord(name)))

    def write(self, data: bytes) -> None:
        register = data[0] & 0x7F
        self._answer = [0, 0]
        if register == 0x09 and self._queue:
            self._answer = list(self._queue.pop(0))
        elif register == 0x0A and self.firmware != FIRST:
            self._answer = [register, 0]  # the keys' own light
        elif register == 0x0B:
            self.hung = self.firmware == FIRST
            self._answer = [register, self.battery]
        elif register == 0x05 and data[0] & 0x80:
            self.backlight = max(data[1], DIMMEST if self.firmware == V1_6 else 0)

    def read(self) -> int:
        self._answer.reverse()  # its two bytes in turn
        return self._answer[1]
