"""What the boards around a Pico share: keys, a buzzer and the time since the last key."""

from time import sleep_ms, ticks_diff, ticks_ms  # type: ignore[attr-defined]

import machine

from .buzzer import Buzzer

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Protocol

    from ._slot import Slot

    class Keys(Protocol):
        def get(self) -> str: ...
        def held(self) -> bool: ...
        def stuck(self) -> list[str]: ...
        def sleep(self, nap: Callable[[], None]) -> None: ...


class Board:
    """handheld.py says what each method is for."""

    def __init__(self, keys: "Keys", buzzer: "int | None", card: "tuple[int, ...] | None") -> None:
        """`card` is the number of its SPI, then the pins SCK, MOSI, MISO and CS."""
        self._keys = keys
        self._card = card or ()
        self.card = self._slot if card else None
        self._buzzer = None if buzzer is None else Buzzer(buzzer)
        self._last_key = ticks_ms()

    def key(self) -> str:
        key = self._keys.get()
        if key:
            self._last_key = ticks_ms()
        return key

    def held(self) -> bool:
        return self._keys.held()

    def notice(self) -> str:
        stuck = self._keys.stuck()
        if len(stuck) > 1:
            return "Stuck: " + " ".join(stuck)
        return "Key %s is stuck" % stuck[0] if stuck else ""

    def beep(self, sound: str) -> None:
        if self._buzzer:
            self._buzzer.play(sound)

    def wait(self) -> int:
        sleep_ms(5)
        return int(ticks_diff(ticks_ms(), self._last_key))

    def sleep(self) -> None:
        # Short naps: a pin is not sure to end an endless one, and USB is answered between them.
        self._keys.sleep(lambda: machine.lightsleep(200))
        self._last_key = ticks_ms()

    def restart(self) -> None:
        machine.soft_reset()

    def _slot(self) -> "Slot":
        from ._slot import Slot

        return Slot(*self._card)
