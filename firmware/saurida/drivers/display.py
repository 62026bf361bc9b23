"""What both displays share: being found on the bus, and coming back after a loose wire."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    Frame = tuple[Any, ...]


class Display:
    """A subclass gives ADDRESSES, `_start`, `_was_reset`, `_draw` and `_light`."""

    ADDRESSES: tuple[int, ...] = ()

    def __init__(self, i2c: "Any") -> None:
        self._i2c = i2c
        self._address = 0  # 0 while the display is lost
        self._lit = True

    def show(self, frame: "Frame") -> None:
        """Never raises: fish can be keyed in by ear while the display is out."""
        for _ in 0, 1:
            try:
                if not self._address or self._was_reset():
                    self._find()
                self._draw(frame)
                return
            except OSError:
                self._address = 0

    def light(self, on: bool) -> None:
        self._lit = on
        try:
            if self._address and self._was_reset():
                self._address = 0
            if self._address:
                self._light()
        except OSError:
            self._address = 0

    def _find(self) -> None:
        for address in self.ADDRESSES:
            self._address = address
            try:
                self._start()
                return
            except OSError:
                pass
        raise OSError("no display")

    def _send(self, data: "bytes | bytearray") -> None:
        # A byte that is not acknowledged ends the write early, and may not raise.
        if self._i2c.writeto(self._address, data) != len(data):
            raise OSError("short write")

    if TYPE_CHECKING:

        def _start(self) -> None: ...
        def _was_reset(self) -> bool: ...
        def _draw(self, frame: "Frame") -> None: ...
        def _light(self) -> None: ...


def window(count: int, cursor: int, room: int) -> range:
    """The points of a plot that are in view: all, or those around the cursor."""
    first = max(0, min(cursor - room // 2, count - room))
    return range(first, min(count, first + room))
