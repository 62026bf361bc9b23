"""What is wired to a Pico, the faults that it can be given, and a person at the keys."""

from abc import ABC, abstractmethod
from collections.abc import Callable

from saurida_host.link import boards
from saurida_host.sim import keyboard
from saurida_host.sim.board import KEYS, chip_for

from . import BoardError


class Assembly(ABC):
    """`address` is where the chip on the I²C bus answers: None if it is unplugged.

    `beeps` are the pitches sounded so far, and `blinks` counts the LED's flashes.
    """

    def __init__(self, board: str) -> None:
        self.wiring = boards.wiring(board)
        self.chip = chip_for(self.wiring["DISPLAY"])
        self.keyboard = keyboard.Chip() if "MODEL" in self.wiring else None
        self.address: int | None = (self.keyboard or self.chip).ADDRESS
        self.sda_low_for: float = 0  # clocks, until a chip that lost count lets go; inf for a short
        self.scl_low = False
        self.bus_bytes = self.blinks = 0
        self.beeps: list[int] = []
        self.held: set[str] = set()

    @property
    @abstractmethod
    def ms(self) -> float: ...

    @abstractmethod
    def run(self, ms: float) -> None: ...

    @abstractmethod
    def settle(self) -> None:
        """Run until the processor has had nothing to do for a while."""

    def acknowledges(self, address: int) -> bool:
        return address == self.address and (
            not self.keyboard or self.keyboard.acknowledges(self.ms)
        )

    def i2c_write(self, data: bytes) -> None:
        if self.keyboard:
            self.keyboard.run_to(self.ms)
            self.keyboard.write(data)
            self.chip.backlight = self.keyboard.backlight > 0
        else:
            self.chip.write(data)

    def i2c_read(self) -> int:
        return int((self.keyboard or self.chip).read())

    def low_columns(self, low_rows: set[int]) -> set[int]:
        """Those joined to a low row through any chain of keys, which is how ghosts arise."""
        switches = [divmod(KEYS.index(key), 4) for key in self.held]
        rows, columns = set(low_rows), set[int]()
        for _ in switches:
            for row, column in switches:
                if row in rows or column in columns:
                    rows.add(row)
                    columns.add(column)
        return columns

    def hold(self, keys: set[str]) -> None:
        self.held = keys
        if self.keyboard:
            self.keyboard.run_to(self.ms)
            self.keyboard.held = {keyboard.TYPED_AS.get(key, key) for key in keys}

    def spells(self, *spells: tuple[str, float]) -> None:
        """Each is the keys that are down, and for how many milliseconds."""
        for keys, ms in spells:
            self.hold(set(keys))
            self.run(ms)

    def tap(self, keys: str) -> None:
        """Ten a second, each bouncing as it closes and opens. A key that is held stays held."""
        rest = "".join(self.held)
        for key in keys.replace(" ", ""):
            for now, before in (rest + key, rest), (rest, rest + key):
                self.spells((now, 1), (before, 1), (now, 1), (before, 1), (now, 46))

    def press(self, keys: str) -> str:
        """Type, wait, and read the screen."""
        self.tap(keys)
        self.settle()
        return self.screen()

    def boot(self) -> str:
        self.run_until(lambda: self.screen().strip(" \n▒"))
        return self.press("")

    def run_until(self, done: Callable[[], object], limit_ms: float = 20_000) -> None:
        end = self.ms + limit_ms
        while not done():
            if self.ms > end:
                raise BoardError(f"nothing after {limit_ms} ms; the screen:\n{self.screen()}")
            self.run(1)

    def screen(self) -> str:
        return "\n".join(line.rstrip() for line in self.chip.lines())
