"""An SD card on SPI, as a block device.

It follows chapter 7, "SPI Mode", of the SD Association's Physical Layer Simplified Specification.
"""

from time import ticks_diff, ticks_ms  # type: ignore[attr-defined]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

BLOCK = 512
_START_HZ = 400_000  # the most that a card must take until it is initialised
_HZ = 6_000_000  # every card takes 25 MHz, but jumper wires may not

_GO_IDLE, _SEND_IF_COND, _SEND_STATUS, _SET_BLOCKLEN = 0, 8, 13, 16
_READ_BLOCK, _WRITE_BLOCK, _SEND_OP_COND, _APP_CMD, _READ_OCR = 17, 24, 41, 55, 58
_VOLTS_AND_ECHO = 0x1AA  # 2.7 to 3.6 V, and a pattern for the card to send back
# SPI mode checks the CRC of only these two commands. No block's is checked, as a Pico would take
# ten times as long to compute it as to send the block: whole files are read back instead.
_CRC = {_GO_IDLE: 0x95, _SEND_IF_COND: 0x87}
_HIGH_CAPACITY = 0x40  # of the top byte, in ACMD41's argument and in the OCR
_IDLE, _ILLEGAL_COMMAND, _NO_ANSWER = 0x01, 0x04, 0xFF
_DATA_TOKEN, _ACCEPTED = b"\xfe", 0x05
# Section 4.6.2 gives a write 500 ms and a read 100, and 4.2.3 gives initialisation a second.
_PATIENCE_MS = 1000
_IO_ERROR, _BLOCK_SIZE = 5, 5  # MicroPython's EIO, and the number of that ioctl


class SdCard:
    """After one failure it has `failed` for good: the card in the slot may now be another.

    It then only returns the error, since the garbage collector may be closing a file that was
    left open, in the midst of another card's transfer.
    """

    def __init__(self, spi: "Any", cs: "Callable[[int], None]") -> None:
        self.failed = False
        self._spi, self._cs = spi, cs
        self._step = BLOCK  # of addresses: bytes on a card up to 2 GB, and blocks on a larger one

    def reset(self) -> bool:
        """Whether there is a card."""
        self._spi.init(baudrate=_START_HZ)
        self._cs(1)
        self._spi.write(b"\xff" * 10)  # it needs 74 clocks to wake
        for _ in range(3):
            if self._ask(_GO_IDLE)[0] == _IDLE:
                return True
            # If only the Pico was restarted, the card may still be in the middle of a block.
            self._cs(0)
            self._spi.write(b"\xff" * (BLOCK + 4))
            self._release()
        return False

    def start(self) -> None:
        """Initialise a card that has been `reset`."""
        answer = self._ask(_SEND_IF_COND, _VOLTS_AND_ECHO, 4)
        version_2 = not answer[0] & _ILLEGAL_COMMAND
        self._require(not version_2 or (answer[3] << 8 | answer[4]) & 0xFFF == _VOLTS_AND_ECHO)
        began, state = ticks_ms(), _IDLE
        while state == _IDLE and ticks_diff(ticks_ms(), began) < 2 * _PATIENCE_MS:
            self._ask(_APP_CMD)
            state = self._ask(_SEND_OP_COND, _HIGH_CAPACITY << 24 if version_2 else 0)[0]
        self._require(state == 0)
        if version_2 and self._ask(_READ_OCR, 0, 4)[1] & _HIGH_CAPACITY:
            self._step = 1
        else:
            self._require(self._ask(_SET_BLOCKLEN, BLOCK)[0] == 0)
        self._spi.init(baudrate=_HZ)

    def readblocks(self, first: int, buffer: "Any") -> int:
        if self.failed:
            return -_IO_ERROR
        for at in range(0, len(buffer), BLOCK):
            self._open(_READ_BLOCK, first + at // BLOCK)
            self._require(self._byte_after(0xFF) == _DATA_TOKEN[0])
            self._spi.readinto(memoryview(buffer)[at : at + BLOCK], 0xFF)
            self._spi.write(b"\xff\xff")
            self._close()
        return 0

    def writeblocks(self, first: int, buffer: "Any") -> int:
        """Each block is in the card's flash before the next is sent."""
        if self.failed:
            return -_IO_ERROR
        for at in range(0, len(buffer), BLOCK):
            self._open(_WRITE_BLOCK, first + at // BLOCK)
            for part in b"\xff", _DATA_TOKEN, memoryview(buffer)[at : at + BLOCK], b"\xff\xff":
                self._spi.write(part)
            self._require(self._byte() & 0x1F == _ACCEPTED)
            self._require(self._byte_after(0x00) != 0x00)  # it holds the line low while busy
            self._close()
        return 0

    def ioctl(self, operation: int, argument: int) -> int:
        """Only formatting needs the number of blocks, and no card is ever formatted here."""
        return BLOCK if operation == _BLOCK_SIZE else 0

    def _open(self, command: int, block: int) -> None:
        self._require(self._command(command, block * self._step) == 0)

    def _close(self) -> None:
        """Only its status tells of a write that failed, or of a card pulled out during a read."""
        self._release()
        self._require(self._command(_SEND_STATUS, 0) == 0 and self._byte() == 0)
        self._release()

    def _ask(self, command: int, argument: int = 0, more: int = 0) -> bytes:
        """The response R1, and so many `more` bytes."""
        answer = bytes((self._command(command, argument),)) + bytes(self._spi.read(more, 0xFF))
        self._release()
        return answer

    def _command(self, command: int, argument: int) -> int:
        self._cs(0)
        frame = bytes((0xFF, 0x40 | command)) + argument.to_bytes(4, "big")
        self._spi.write(frame + bytes((_CRC.get(command, 0x01),)))
        for _ in range(9):  # up to eight bytes come before the response
            response: int = self._spi.read(1, 0xFF)[0]
            if response < 0x80:
                return response
        return _NO_ANSWER

    def _byte(self) -> int:
        return int(self._spi.read(1, 0xFF)[0])

    def _byte_after(self, filler: int) -> int:
        """The first byte that is not `filler`, or that if time runs out."""
        began, byte = ticks_ms(), self._byte()
        while byte == filler and ticks_diff(ticks_ms(), began) < _PATIENCE_MS:
            byte = self._byte()
        return byte

    def _release(self) -> None:
        self._cs(1)
        self._spi.write(b"\xff")  # it lets go of its output only on a clock

    def _require(self, sound: bool) -> None:
        if not sound:
            self.failed = True
            self._release()
            raise OSError(_IO_ERROR)
