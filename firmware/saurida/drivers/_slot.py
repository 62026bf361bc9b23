"""A slot for an SD card, and the FAT file system on it. `ui/session.py` says what each is for."""

import os

from machine import SPI, Pin

from ._sd import BLOCK, SdCard

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_MOUNT_POINT = "/card"
_EXFAT_OR_NTFS, _GPT = 0x07, 0xEE  # types of partition

# These moved from os to vfs in MicroPython 1.23.
_vfs: "Any" = os if hasattr(os, "VfsFat") else __import__("vfs")


class Slot:
    """One use of the slot, as the card may be changed between two."""

    folder = _MOUNT_POINT

    def __init__(self, number: int, sck: int, mosi: int, miso: int, cs: int) -> None:
        select = Pin(cs, Pin.OUT, value=1)
        answer = Pin(miso, Pin.IN, Pin.PULL_UP)  # so that an empty slot reads as no answer
        self._card = SdCard(SPI(number, sck=Pin(sck), mosi=Pin(mosi), miso=answer), select)
        self._mounted = False

    def mount(self) -> str:
        if not self._card.reset():
            return "absent"
        try:
            self._card.start()
            _vfs.mount(_vfs.VfsFat(self._card), _MOUNT_POINT)
        except OSError:
            return self._what_is_wrong()
        self._mounted = True
        return ""

    def failed(self) -> bool:
        return self._card.failed

    def unmount(self) -> None:
        self._card.failed = True  # a file left to the garbage collector must not write later
        if self._mounted:
            _vfs.umount(_MOUNT_POINT)

    def _what_is_wrong(self) -> str:
        first = bytearray(BLOCK)
        try:
            self._card.readblocks(0, first)
        except OSError:
            pass
        if self._card.failed:
            return "failed"
        partitioned = first[510:] == b"\x55\xaa" and first[450] in (_EXFAT_OR_NTFS, _GPT)
        return "not_fat" if partitioned or first[3:8] == b"EXFAT" else "unformatted"
