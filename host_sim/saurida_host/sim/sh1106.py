"""An SH1106, where it differs from an SSD1306: 132 columns, another pump, and fewer commands."""

from . import ssd1306

_ARGUMENTS = dict.fromkeys((0x81, 0xA8, 0xAD, 0xD3, 0xD5, 0xD9, 0xDA, 0xDB), 1)


class Chip(ssd1306.Chip):
    COLUMNS = 132
    ARGUMENTS = _ARGUMENTS

    def __init__(self) -> None:
        super().__init__()
        self._pump = True
        self._reads_ram = False

    def write(self, data: bytes) -> None:
        self._reads_ram = bool(data[0] & 0x40) if data else self._reads_ram
        super().write(data)

    def read(self) -> int:
        """The last control byte chooses between the status and the memory."""
        if self._reads_ram:
            return self.ram[self.COLUMNS * self._page + min(self._column, self.COLUMNS - 1)]
        return 0x08 if self.on else 0x48

    def _store(self, byte: int) -> None:
        if self._column < self.COLUMNS:  # it does not wrap
            self.ram[self.COLUMNS * self._page + self._column] = byte
            self._column += 1

    def _obey(self, code: int, argument: int) -> None:
        if 0x10 <= code < 0x20:
            self._column = self._column & 0x0F | (code & 15) << 4
        elif code == 0xAD:
            self._pump = bool(argument & 1)
        elif code not in (0x20, 0x8D):
            super()._obey(code, argument)
