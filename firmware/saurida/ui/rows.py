"""Leafing through length classes."""

from .digits import short

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from .app import App
    from .widgets import Frame, Screen


def class_name(lowers: list[float], i: int) -> str:
    return short(lowers[i]) + ("-" + short(lowers[i + 1]) if i + 1 < len(lowers) else "+")


def leaf(
    app: "App", count: int, page: "Callable[[int, int], Frame]", sides: int = 1, at: int = 0
) -> "Screen[None]":
    """`page(row, side)` gives three lines, and perhaps a plot. # turns to the next side."""
    side = 0
    while True:
        shown = page(at, side)
        hint = "AB:row #:more D:back" if sides > 1 else "AB:move D:back"
        key = yield shown[:3] + (hint,) + shown[3:]
        if key == "D":
            return
        if key in "AB":
            at = (at + (1 if key == "B" else -1)) % count
        elif key == "#" and sides > 1:
            side = (side + 1) % sides
        else:
            app.sound = "refused"


def heights(values: list[float], top: float) -> bytes:
    """From 0 to 255. Only a true zero is 0, so that one fish among thousands still shows."""
    return bytes([max(1, min(255, int(255 * x / top + 0.5))) if x > 0 else 0 for x in values])
