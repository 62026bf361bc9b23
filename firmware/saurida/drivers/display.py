"""What the I²C displays share: being found on the bus, and coming back after a loose wire."""

__all__ = ["Display", "window"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

    Frame = tuple[Any, ...]

_TIMED_OUT = 110  # MicroPython's ETIMEDOUT


class Display:
    """A subclass gives ADDRESSES, `_start`, `_was_reset`, `_draw`, `_light` and perhaps `_refresh`.

    `lost` is true if the last frame could not be shown.
    """

    ADDRESSES: tuple[int, ...] = ()
    lost = False

    def __init__(self, i2c: "Any") -> None:
        self._i2c = i2c
        self._address = 0  # 0 while the display is lost
        self._lit = True

    def show(self, frame: "Frame") -> None:
        """Never raises: fish can be keyed in by ear while the display is out."""
        for _ in range(2 if self._address else 1):  # one that was there gets a second chance
            try:
                if not self._address or self._was_reset():
                    self._find()
                self._draw(frame)
                self.lost = False
                return
            except OSError:
                self._address = 0
        self.lost = True

    def refresh(self) -> "Iterator[None]":
        """Set the chip up and repaint it, unseen, in case noise has upset it.

        It yields every few milliseconds, and `show` may be called in between.
        """
        slices = self._refresh()
        try:
            while self._address:
                yield next(slices)
        except StopIteration:
            pass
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
            except OSError as error:
                if error.args and error.args[0] == _TIMED_OUT:  # no address will do better
                    raise
        raise OSError("no display")

    def _refresh(self) -> "Iterator[None]":
        return iter(())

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
