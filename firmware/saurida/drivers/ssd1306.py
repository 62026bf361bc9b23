"""A 128x64 SSD1306 on I²C. A page is a row of bytes, each eight pixels tall, top bit last."""

from ._font import FONT
from .display import Display, window

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .display import Frame

TEXT_PAGES = 0, 2, 4, 7
MARGIN = 4
_PLOT_HEIGHT = 44
# Off; clock; 64 rows; no offset; start line 0; charge pump; page addressing; column 0 at the
# left and row 0 at the top; COM pins; contrast; precharge; VCOMH; show RAM; not inverted.
_SETUP = (
    b"\xae\xd5\x80\xa8\x3f\xd3\x00\x40\x8d\x14\x20\x02"
    b"\xa1\xc8\xda\x12\x81\xcf\xd9\xf1\xdb\x30\xa4\xa6"
)  # fmt: skip


class Driver(Display):
    ADDRESSES = 0x3C, 0x3D

    def _start(self) -> None:
        self._send(b"\x00" + _SETUP)
        self._pages = [bytes(128)] * 8
        self._frame: Frame = ("", "", "", "")
        for page in range(8):
            self._put(page, 0, bytes(128))
        self._light()
        self._has_status = True
        try:
            self._has_status = not self._was_reset()
        except OSError:  # some modules do not answer reads
            self._has_status = False

    def _was_reset(self) -> bool:
        """Bit 6 of the status is set while the panel is off, as it is after power-up."""
        if not self._has_status:
            self._send(b"\x00\xe3")  # no operation: only to be acknowledged
            return False
        return bool(self._i2c.readfrom(self._address, 1)[0] & 0x40)

    def light(self, on: bool) -> None:
        if on and not self._lit:
            self._address = 0  # a reset while dark leaves no trace, so start afresh
        super().light(on)

    def _light(self) -> None:
        self._send(b"\x00\xaf" if self._lit else b"\x00\xae")

    def _put(self, page: int, x: int, data: bytes) -> None:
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
