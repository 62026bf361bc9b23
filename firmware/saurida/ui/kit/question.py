"""Typing a number, and a question that is answered with one."""

from .frame import FUMBLE, Frame
from .text import wrap

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from .frame import Panel, Screen, T

# The marks that a number may have besides its digits.
WHOLE, DECIMAL, SIGNED = "", ".", ".-"


def edit(panel: "Panel", typed: str, key: str, room: int, marks: str = DECIMAL) -> str:
    """What is typed after a key. A signed number begins with a minus on * twice."""
    if key == FUMBLE:
        panel.sound = "refused"
        return typed[: room - 1] + FUMBLE  # it stays in the entry, which `intact` then refuses
    if key.isdigit() and len(typed) < room:
        return typed + key
    if key == "*" and typed == "." and marks == SIGNED:
        return "-"
    if key == "*" and marks != WHOLE and "." not in typed and len(typed) < room:
        return typed + "."
    if key == "C" and typed:
        return typed[:-1]
    if key:
        panel.sound = "refused"
    return typed


def intact(typed: str) -> str:
    """Refuse an entry that lost keys: 145 must not be saved as 5."""
    if FUMBLE in typed:
        raise ValueError("two keys: retype")
    return typed


def unless(key: "str | None", screen: "Screen[T]") -> "Screen[tuple[T] | None]":
    """A screen's answer, alone in a tuple; or None as soon as that key is pressed."""
    frame = next(screen)
    while True:
        pressed = yield frame
        if pressed == key:
            return None
        try:
            frame = screen.send(pressed)
        except StopIteration as end:
            return (end.value,)


def ask(
    panel: "Panel",
    title: str,
    help: str,
    offer: str = "",
    check: "Callable[[str], object]" = float,
    marks: str = DECIMAL,
    optional: bool = False,
) -> "Screen[str | None]":
    """The text typed, or the offer on a bare #. None on D. `check` raises to refuse it.

    If the answer is optional, C clears the offer and the answer may be "".
    """
    typed = problem = ""
    while True:
        hint = "#:ok %s%s" % ("" if marks == WHOLE else "*:dot ", "C:del" if typed else "D:back")
        if optional and offer and not typed:
            hint = "#:ok C:clear D:back"
        entry = "> %s_" % typed if typed or not offer else "> [%s]" % offer
        key = yield Frame(title, problem or help, entry, hint)
        problem = ""
        if key == "D":
            return None
        if key == "C" and optional and not typed:
            offer = ""
        elif key != "#":
            typed = edit(panel, typed, key, 10, marks)
        elif optional and not (typed or offer):
            return ""
        else:
            try:
                if not (typed or offer).strip("-."):
                    raise ValueError("type a number")
                check(intact(typed) or offer)
                return "0" + typed if typed[:1] == "." else typed or offer
            except ValueError as error:
                problem = wrap("! %s" % error)[0]
                panel.sound = "refused"
                typed = ""
