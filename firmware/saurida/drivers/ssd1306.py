"""A 128x64 OLED on I²C: an SSD1306, or an SH1106, which is often sold as one.

A page is a row of bytes, each eight pixels tall, top bit last. The SH1106 has 132 columns and
shows the middle 128. Nothing is drawn in the margins, so either chip is legible if it is taken
for the other.
"""

from ._font import FONT
from .display import Display, window

__all__ = ["MARGIN", "TEXT_PAGES", "Driver"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from .display import Frame

TEXT_PAGES = 0, 2, 4, 7
MARGIN = 4
_PLOT_HEIGHT = 44
_OFF_BIT, _KIND_BITS, _SH1106 = 0x40, 0x0F, 0x08  # of the status byte
# Clock; 64 rows; no offset; start line 0; charge pump; page addressing; column 0 at the
# left and row 0 at the top; COM pins; contrast; precharge; VCOMH; show RAM; not inverted.
# An SH1106 has its own pump on from the start, and takes those two pairs as column addresses.
_SETUP = (
    b"\xd5\x80\xa8\x3f\xd3\x00\x40\x8d\x14\x20\x02"
    b"\xa1\xc8\xda\x12\x81\xcf\xd9\xf1\xdb\x30\xa4\xa6"
)  # fmt: skip


class Driver(Display):
    ADDRESSES = 0x3C, 0x3D

    def _start(self) -> None:
        self._send(b"\x00\xae" + _SETUP)
        self._pages = [bytes(128)] * 8
        self._frame: Frame = ("", "", "", "")
        self._first_column = 0
        for page in range(8):
            self._put(page, 0, bytes(132))  # on an SSD1306 the last four wrap round
        self._light()
        try:
            status = self._status()
        except OSError:  # some modules do not answer reads
            status = 0xFF
        self._has_status = not status & _OFF_BIT
        self._first_column = 2 if status & _KIND_BITS == _SH1106 else 0

    def _refresh(self) -> "Iterator[None]":
        self._send(b"\x00" + _SETUP)
        self._light()
        for page in range(8):
            yield
            self._put(page, 0, self._pages[page] + bytes(2 - self._first_column))

    def _status(self) -> int:
        """Only after a command: after data, an SH1106 answers with its memory."""
        return int(self._i2c.readfrom(self._address, 1)[0])

    def _was_reset(self) -> bool:
        """The panel is off after power-up."""
        self._send(b"\x00\xe3")  # no operation
        return self._has_status and bool(self._status() & _OFF_BIT)

    def light(self, on: bool) -> None:
        if on and not self._lit:
            self._address = 0  # a reset while dark leaves no trace, so start afresh
        super().light(on)

    def _light(self) -> None:
        self._send(b"\x00\xaf" if self._lit else b"\x00\xae")

    def _put(self, page: int, x: int, data: bytes) -> None:
        x += self._first_column
        self._send(bytes((0, 0xB0 | page, x & 15, 0x10 | x >> 4)))
        self._send(b"\x40" + data)

    def _draw(self, frame: "Frame") -> None:
        old = self._frame
        if frame == old:
            return
        pages = self._pages[:]
        if len(old) > 4 or len(frame) > 4:
            pages[1:7] = _plot(*frame[4]) if len(frame) > 4 else [bytes(128)] * 6
        for y in (0, 3) if len(frame) > 4 else range(4):
            if frame[y] != old[y] or len(old) > 4:
                pages[TEXT_PAGES[y]] = _text(frame[y])
        for page in range(8):
            before, after = self._pages[page], pages[page]
            if before != after:
                first, end = 0, 128
                while before[first : first + 8] == after[first : first + 8]:
                    first += 8
                while before[end - 8 : end] == after[end - 8 : end]:
                    end -= 8
                self._put(page, first, after[first:end])
        self._pages, self._frame = pages, frame


def _text(line: str) -> bytes:
    page = bytearray(128)
    x = MARGIN
    for code in line.encode()[:20]:
        at = 5 * (code - 32 if 32 <= code < 127 else 31)
        page[x : x + 5] = FONT[at : at + 5]
        x += 6
    return bytes(page)


def _plot(heights: bytes, curve: "bytes | None", cursor: int) -> list[bytes]:
    """Six pages: bars, or points and their curve, over an axis that marks the cursor."""
    pages = [bytearray(128) for _ in range(6)]

    def stroke(x: int, low: int, high: int) -> None:
        top, bottom = _PLOT_HEIGHT - high, _PLOT_HEIGHT - low
        for page in range(max(top, 0) >> 3, (bottom >> 3) + 1):
            pages[page][x] |= 255 << max(0, top - 8 * page) & 255 >> max(0, 8 * page + 7 - bottom)

    shown = window(len(heights), cursor, 120)
    wide = min(20, 120 // len(shown))
    for x in range(MARGIN, MARGIN + wide * len(shown)):
        n, part = divmod(x - MARGIN, wide)
        i = shown[n]
        height = (heights[i] * (_PLOT_HEIGHT - 2) + 254) // 255
        stroke(x, -2 if i == cursor else 0, 0)
        if curve is None:
            if part < wide - 1 or wide < 3:
                stroke(x, 0, height)
            continue
        if abs(part - wide // 2) <= (wide > 3):
            stroke(x, height - 1, height + 1)
        left, step = divmod(x - MARGIN - wide // 2, wide)
        left += shown[0]
        if 0 <= left < len(curve) - 1 and curve[left] and curve[left + 1]:
            ends = [curve[left] * (wide - s) + curve[left + 1] * s for s in (step, step + 1)]
            ends = [end * (_PLOT_HEIGHT - 2) // (255 * wide) + 1 for end in ends]
            stroke(x, min(ends), max(min(ends), max(ends) - 1))
    return [bytes(page) for page in pages]
