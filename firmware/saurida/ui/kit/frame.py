"""A screen is a generator: it yields a frame, is sent the next key, and may return a value.

The key "" only asks for the frame again.
"""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Generator, Iterator
    from typing import Literal, TypeVar

    T = TypeVar("T")
    Screen = Generator["Frame", str, T]
    Sound = Literal["", "saved", "refused", "ask"]
    Flat = tuple[str | tuple[bytes, bytes | None, int], ...]

FUMBLE = "?"  # the key that is sent when two were pressed at once


class Plot:
    """`heights` and `curve` run from 0 to 255. With no curve the heights are bars."""

    def __init__(self, heights: bytes, curve: "bytes | None", cursor: int) -> None:
        self.heights = heights
        self.curve = curve
        self.cursor = cursor


class Frame:
    """Four lines, of which the last says what to press. A plot covers the middle two."""

    def __init__(
        self,
        top: str,
        second: str = "",
        third: str = "",
        hint: str = "",
        plot: "Plot | None" = None,
    ) -> None:
        self.lines = [top, second, third, hint]
        self.plot = plot

    def as_tuple(self) -> "Flat":
        """As the display drivers take it: the lines, then the plot if there is one."""
        plot = self.plot
        return tuple(self.lines) + (((plot.heights, plot.curve, plot.cursor),) if plot else ())


class Panel:
    """What a screen has besides its frames: the buzzer, and the time between keys.

    `task` is advanced while no key waits. When it ends, the screen is sent "".
    """

    def __init__(self) -> None:
        self.sound: Sound = ""
        self.task: Iterator[object] | None = None

    def word(self, message: object) -> str:
        """A warning or a refusal as the screen shows it."""
        return str(message)
