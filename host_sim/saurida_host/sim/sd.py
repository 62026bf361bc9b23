"""An SD card in SPI mode, as the Physical Layer Simplified Specification describes it.

It runs on MicroPython too, under that runtime's own FAT code.
"""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import BinaryIO

BLOCK = 512
SDSC_1, SDSC_2, SDHC = "version 1", "version 2", "high capacity"
_IDLE, _ILLEGAL_COMMAND, _CRC_ERROR, _ADDRESS_ERROR, _PARAMETER_ERROR = 1, 4, 8, 0x20, 0x40
_POLLS_TO_START, _BUSY_BYTES = 3, 6


def crc7(data: "bytes | bytearray") -> int:
    """With the end bit: x⁷ + x³ + 1."""
    crc = 0
    for byte in data:
        crc ^= byte
        for _ in range(8):
            crc = (crc << 1 ^ (0x12 if crc & 0x80 else 0)) & 0xFF
    return crc | 1


class Chip:
    """`image` is a file of its blocks. It is `inserted`, and counts the `reads` and `writes`.

    `before_write` is called with each block's number and bytes, and may change the bytes.
    A card that is `worn` takes a block, and then reports that it could not program it.
    """

    def __init__(self, image: "BinaryIO", kind: str = SDHC) -> None:
        self.image, self.kind = image, kind
        self.inserted, self.worn = True, False
        self.reads = self.writes = 0
        self.hertz = 400_000
        self.before_write: Callable[[int, bytearray], object] = lambda block, data: None
        self._blocks = image.seek(0, 2) // BLOCK
        self._selected = False
        self.power_on()

    def power_on(self) -> None:
        self._clocks, self._polls, self._status = 0, 0, 0
        self._spi_mode = self._ready = self._application = self._told_volts = False
        self._command, self._out = bytearray(), b""
        self._writing = -1
        self._data: bytearray | None = None

    def cs(self, level: int) -> None:
        self._selected = not level
        if level:
            self._command, self._out = bytearray(), b""

    def exchange(self, sent: "bytes | bytearray") -> bytes:
        """What comes back while those bytes go out. A line that nothing drives reads high."""
        if not self.inserted:
            self.power_on()
        elif not self._selected:
            self._clocks += 8 * len(sent)
        elif self._clocks >= 74 and self.hertz <= (25_000_000 if self._ready else 400_000):
            return self._shift(sent)
        return b"\xff" * len(sent)

    def _shift(self, sent: "bytes | bytearray") -> bytes:
        back = b""
        while len(back) < len(sent):
            at = len(back)
            if self._out:  # it does not listen while it talks
                back += self._out[: len(sent) - at]
                self._out = self._out[len(sent) - at :]
            elif self._data is not None:
                taken = sent[at : at + BLOCK + 2 - len(self._data)]
                back += b"\xff" * len(taken)
                self._take_data(self._data + taken)
            else:
                back += b"\xff"
                self._take_byte(sent[at])
        return back

    def _take_byte(self, byte: int) -> None:
        if self._writing >= 0:
            self._data = bytearray() if byte == 0xFE else None
        elif self._command or byte >> 6 == 1:
            self._command.append(byte)
            if len(self._command) == 6:
                frame, self._command = self._command, bytearray()
                self._out = b"\xff\xff" + self._answer(frame)

    def _take_data(self, data: bytearray) -> None:
        self._data = data
        if len(data) == BLOCK + 2:
            block, data = self._writing, data[:BLOCK]
            self._data, self._writing = None, -1
            self.before_write(block, data)
            self._out = b"\xe5" + bytes(_BUSY_BYTES) + b"\x0f"
            self._status = 0x04 if self.worn else 0
            if self.inserted and not self.worn:
                self.image.seek(BLOCK * block)
                self.image.write(data)
                self.writes += 1

    def _answer(self, frame: bytearray) -> bytes:
        index, argument = frame[0] & 0x3F, int.from_bytes(frame[1:5], "big")
        application, self._application = self._application, False
        sound = index not in (0, 8) or frame[5] == crc7(frame[:5])
        if index == 0 and sound:
            self._spi_mode, self._ready, self._told_volts, self._polls = True, False, False, 0
        if not self._spi_mode:
            return b""
        flags, more = self._obey(index, argument, application) if sound else (_CRC_ERROR, b"")
        return bytes([flags | (0 if self._ready else _IDLE)]) + more

    def _obey(self, index: int, argument: int, application: bool) -> tuple[int, bytes]:
        if index in (0, 55):
            self._application = index == 55
            return 0, b""
        if index == 8 and self.kind != SDSC_1:
            self._told_volts = True
            return 0, (argument & 0xFFF).to_bytes(4, "big")
        if index == 41 and application:
            # One of high capacity stays idle for a host that does not say that it knows them.
            self._polls += self.kind != SDHC or (self._told_volts and bool(argument >> 30 & 1))
            self._ready = self._polls >= _POLLS_TO_START
            return 0, b""
        if index == 58:
            return 0, bytes([(0xC0 if self.kind == SDHC else 0x80) * self._ready, 0xFF, 0x80, 0])
        if self._ready and index == 13:
            return 0, bytes([self._status])
        if self._ready and index == 16:
            return (0 if argument == BLOCK else _PARAMETER_ERROR), b""
        if self._ready and index in (17, 24):
            return self._transfer(index == 24, argument)
        return _ILLEGAL_COMMAND, b""

    def _transfer(self, writing: bool, address: int) -> tuple[int, bytes]:
        block, odd = (address, 0) if self.kind == SDHC else divmod(address, BLOCK)
        if odd or block >= self._blocks:
            return (_ADDRESS_ERROR if odd else _PARAMETER_ERROR), b""
        if writing:
            self._writing = block
            return 0, b""
        self.reads += 1
        self.image.seek(BLOCK * block)
        return 0, b"\xff\xff\xff\xfe" + self.image.read(BLOCK) + b"\0\0"  # its CRC is not modelled
