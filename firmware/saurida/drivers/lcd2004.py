"""A 20x4 HD44780 behind a PCF8574: P0 RS, P1 RW, P2 E, P3 backlight, P4 to P7 data."""

from time import sleep

from .display import Display, window

__all__ = ["Driver"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from .display import Frame

_RS, _RW, _E, _BACKLIGHT = 1, 2, 4, 8
_ROW_ADDRESSES = 0x00, 0x40, 0x14, 0x54
_CLEAR, _HOME, _STEP_RIGHT, _ON, _ON_BLINKING, _TWO_LINES = 0x01, 0x02, 0x06, 0x0C, 0x0D, 0x28
_SET_GLYPH, _SET_ADDRESS = 0x40, 0x80


class Driver(Display):
    # The two that backpacks come with, then the rest of the PCF8574's and the PCF8574A's.
    ADDRESSES = (0x27, 0x3F) + tuple(range(0x20, 0x27)) + tuple(range(0x38, 0x3F))

    def _start(self) -> None:
        self._light()
        if self._i2c.readfrom(self._address, 1)[0] & ~_BACKLIGHT:
            raise OSError("not a PCF8574")  # which reads back what it was sent; an OLED, perhaps
        sleep(0.05)
        self._rows = [b" " * 20] * 4
        self._cursor = -1
        self._has_bars = False
        self._set_up(_CLEAR)

    def _set_up(self, last: int) -> None:
        """Three 3s reach 8-bit mode from any state, even halfway through a byte. Then 4 bits."""
        lamp = self._lamp
        self._send(bytes((lamp, 0x30 | lamp | _E, 0x30 | lamp)))
        sleep(0.005)  # the data sheet asks 4.1 ms here; the bus itself gives the later 100 µs
        self._send(bytes([nibble | lamp | e for nibble in (0x30, 0x30, 0x20) for e in (_E, 0)]))
        self._write(0, bytes((_TWO_LINES, _STEP_RIGHT, _ON, last)))
        sleep(0.002)

    def _refresh(self) -> "Iterator[None]":
        self._set_up(_HOME)  # which also undoes a shift of the whole display
        self._place_cursor()
        yield
        for bar in range(8 if self._has_bars else 0):
            self._define_bar(bar)
            self._place_cursor()
            yield
        for y in range(4):
            for x in 0, 10:
                self._put(y, x, self._rows[y][x : x + 10])
                self._place_cursor()
                yield

    def _was_reset(self) -> bool:
        """The expander powers up with every pin high, and we never raise RW."""
        return bool(self._i2c.readfrom(self._address, 1)[0] & _RW)

    def _light(self) -> None:
        self._lamp = _BACKLIGHT if self._lit else 0
        self._send(bytes([self._lamp]))

    def _write(self, rs: int, data: bytes) -> None:
        """At 100 kHz a byte on the bus outlasts the chip's 37 µs, so there are no waits."""
        idle = rs | self._lamp
        out = bytearray([idle])  # RS settles before E rises
        for byte in data:
            high, low = byte & 0xF0 | idle, byte << 4 & 0xF0 | idle
            out += bytes((high | _E, high, low | _E, low))
        self._send(out)

    def _draw(self, frame: "Frame") -> None:
        rows = [("%-20s" % line).encode()[:20] for line in frame[:4]]
        cursor = -1
        if len(frame) > 4:
            rows[1], rows[2], cursor = self._bars(frame[4][0], frame[4][2])
        for y in range(4):
            old, new = self._rows[y], rows[y]
            x = 0 if old != new else 20
            while x < 20:
                start = x
                while (
                    x < 20 and old[x : x + 2] != new[x : x + 2] and (x > start or old[x] != new[x])
                ):
                    x += 1  # one unchanged character is cheaper to resend than to skip
                if x > start:
                    self._put(y, start, new[start:x])
                x += 1
            self._rows[y] = new
        if cursor < 0 <= self._cursor:
            self._write(0, bytes([_ON]))
        self._cursor = cursor
        self._place_cursor()

    def _put(self, y: int, x: int, codes: bytes) -> None:
        self._write(0, bytes([_SET_ADDRESS | _ROW_ADDRESSES[y] + x]))
        self._write(_RS, codes)

    def _place_cursor(self) -> None:
        if self._cursor >= 0:
            self._write(0, bytes([_SET_ADDRESS | _ROW_ADDRESSES[2] + self._cursor, _ON_BLINKING]))

    def _define_bar(self, bar: int) -> None:
        self._write(0, bytes([_SET_GLYPH | 8 * bar]))
        self._write(_RS, bytes([31 * (y >= 7 - bar) for y in range(8)]))

    def _bars(self, heights: bytes, cursor: int) -> tuple[bytes, bytes, int]:
        """Two rows of the eight custom characters, and the column of the cursor."""
        if not self._has_bars:
            for bar in range(8):
                self._define_bar(bar)
            self._has_bars = True
        shown = window(len(heights), cursor, 20)
        wide = min(3, 20 // len(shown))
        upper, lower = bytearray(b" " * 20), bytearray(b" " * 20)
        for x in range(wide * len(shown)):
            level = (heights[shown[x // wide]] + 15) // 16
            if level:
                lower[x] = min(level, 8) - 1
            if level > 8:
                upper[x] = level - 9
        return bytes(upper), bytes(lower), (cursor - shown[0]) * wide
