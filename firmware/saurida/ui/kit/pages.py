"""Text to read: a notice, a question, warnings, or the cause of a refusal."""

from .frame import FUMBLE, Frame
from .text import wrap

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from .frame import Panel, Screen, T


def read(panel: "Panel", text: str, ok: str = "ok") -> "Screen[bool]":
    """Pages of text. True on #, False on D."""
    lines = wrap(text)
    top = 0
    blind = False
    while True:
        more = top + 3 < len(lines)
        move = "B:more " if more else "A:up " if top else ""
        first, second, third = (lines[top : top + 3] + ["", ""])[:3]
        key = yield Frame(first, second, third, "%s#:%s D:back" % (move, ok))
        if key == "D" or (key == "#" and not blind):
            return key == "#"
        if key == "B" and more:
            top += 3
        elif key == "A" and top:
            top -= 3
        elif key not in ("A", "B", ""):
            panel.sound = "refused"
        # Someone who types the next length without looking must not answer with its #.
        if key:
            blind = key.isdigit() or key in ("*", FUMBLE)


def confirm_warnings(panel: "Panel", warnings: "Sequence[object]") -> "Screen[bool]":
    """False if the user turns back at one."""
    for warning in warnings:
        panel.sound = "ask"
        if not (yield from read(panel, "Warning: " + panel.word(warning))):
            return False
    return True


def attempt(panel: "Panel", screen: "Screen[T]") -> "Screen[T | None]":
    """Show a screen. If it refuses, with a ValueError, show why and return None."""
    try:
        return (yield from screen)
    except ValueError as error:
        cause = panel.word(error)
    panel.sound = "refused"
    yield from read(panel, cause[:1].upper() + cause[1:] + ("" if cause[-1:] == "?" else "."))
    return None
