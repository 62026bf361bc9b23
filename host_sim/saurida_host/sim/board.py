"""A board with no hardware: the real drivers, talking to models of their chips."""

from saurida.handheld import Handheld

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

KEYS = "123A456B789C*0#D"
LEGENDS = {"A": "up", "B": "down", "C": "undo", "D": "back", "*": "dot", "#": "OK"}
_CHIPS = {"lcd2004": "hd44780", "ssd1306": "ssd1306", "sh1106": "sh1106", "ili9488": "ili9488"}


class Bus:
    """As much of `machine.I2C` as the drivers use. `count` is the bytes on the wire."""

    def __init__(self, chip: "Any") -> None:
        self.chip = chip
        self.address = chip.ADDRESS
        self.count = 0

    def writeto(self, address: int, data: bytes) -> int:
        self._select(address, len(data))
        self.chip.write(data)
        return len(data)

    def readfrom(self, address: int, size: int) -> bytes:
        self._select(address, size)
        return bytes([self.chip.read() for _ in range(size)])

    def _select(self, address: int, size: int) -> None:
        if address != self.address:
            raise OSError(5)
        self.count += 1 + size


def _load(package: str, module: str) -> "Any":
    return __import__(package + "." + module, None, None, ["*"])


def chip_for(display: str) -> "Any":
    if display not in _CHIPS:
        raise ValueError("the simulator has no model of the display " + display)
    return _load("saurida_host.sim", _CHIPS[display]).Chip()


class Simulator:
    """`sound` is the buzzer's answer to the last key. `idle_ms` is for its owner to advance.

    The folder `card` stands for a memory card. A PicoCalc with none has an empty slot.
    """

    def __init__(self, root: str, display: str = "lcd2004", card: str = "") -> None:
        if card or display == "ili9488":
            from .card import FolderSlot

            self.card = lambda: FolderSlot(card)
        self.chip = chip_for(display)
        self._through_keyboard: Callable[[str], str] = lambda key: key
        if display == "ili9488":
            from . import keyboard, picocalc

            self.bus = Bus(keyboard.Chip())
            parts = picocalc.PicoCalc(self.chip, self.bus)
            self.display, self._through_keyboard = parts.display, parts.type
        else:
            self.bus = Bus(self.chip)
            self.display = _load("saurida.drivers", display).Driver(self.bus)
        self.sound = self._key = ""
        self.idle_ms = 0
        self.handheld = Handheld(self, root)
        self.settle()

    def press(self, keys: str) -> None:
        for key in keys:
            self._key, self.sound, self.idle_ms = self._through_keyboard(key), "", 0
            self.settle()

    def settle(self) -> None:
        while self.handheld.step():
            pass

    def key(self) -> str:
        key, self._key = self._key, ""
        return key

    def beep(self, sound: str) -> None:
        self.sound = sound

    def wait(self) -> int:
        return self.idle_ms

    def sleep(self) -> None:
        """There is no battery to spare, so the simulator wakes at once."""
        self.idle_ms = 0
