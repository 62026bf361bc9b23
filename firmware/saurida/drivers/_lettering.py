"""The 5x7 font, enlarged for a colour panel."""

from ._font import FONT

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ._ili9488 import Panel

PAPER = b"\xff\xff\xff"


class Lettering:
    """`widths` are those of the font's five columns, and `tall` that of a row, in pixels."""

    def __init__(self, widths: tuple[int, ...], tall: int, pitch: int, ink: bytes) -> None:
        self.widths, self.tall, self.pitch = widths, tall, pitch
        self._ink = ink
        self._rows: dict[int, bytes] = {}  # a line of pixels for each row of five dots met so far

    def write(self, panel: "Panel", x: int, y: int, text: str, old: str = "") -> None:
        """Draw the characters that differ from `old`, which is there already."""
        for i in range(max(len(text), len(old))):
            letter = text[i : i + 1] or " "
            if letter != (old[i : i + 1] or " "):
                pixels = self._pixels(ord(letter))
                panel.put(x + i * self.pitch, y, sum(self.widths), 7 * self.tall, pixels)

    def _pixels(self, code: int) -> bytes:
        at = 5 * (code - 32 if 32 <= code < 127 else 31)
        columns = FONT[at : at + 5]
        rows = [sum([(columns[x] >> y & 1) << x for x in range(5)]) for y in range(7)]
        return b"".join([self._row(dots) * self.tall for dots in rows])

    def _row(self, dots: int) -> bytes:
        if dots not in self._rows:
            line = [(self._ink if dots >> x & 1 else PAPER) * self.widths[x] for x in range(5)]
            self._rows[dots] = b"".join(line)
        return self._rows[dots]
