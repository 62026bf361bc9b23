"""The three kinds of screen that the rest are made of: a text, a menu and a question.

Everywhere: # is OK, * the decimal point, A up, B down, C delete or undo, D back.
"""

from .text import WIDTH, wrap

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Generator, Sequence
    from typing import Any, TypeVar

    from .app import App

    T = TypeVar("T")
    Frame = tuple[Any, ...]
    Screen = Generator[Frame, str, T]


def read(app: "App", text: str, ok: str = "ok") -> "Screen[bool]":
    """Pages of text. True on #, False on D."""
    lines = wrap(text)
    top = 0
    blind = False
    while True:
        more = top + 3 < len(lines)
        move = "B:more " if more else "A:up " if top else ""
        page = (lines[top : top + 3] + ["", ""])[:3]
        key = yield page[0], page[1], page[2], "%s#:%s D:back" % (move, ok)
        if key == "D" or (key == "#" and not blind):
            return key == "#"
        if key in "AB":
            top += 3 if key == "B" and more else -3 if key == "A" and top else 0
        else:
            app.sound = "refused"
        # Someone who types the next length without looking must not answer with its #.
        blind = key.isdigit() or key == "*"


def menu(
    app: "App",
    title: str,
    items: "Sequence[Any]",
    at: int = 0,
    label: "Callable[[Any], str] | None" = None,
) -> "Screen[int]":
    """The index chosen, or -1. In a short menu a digit chooses; in a long one digits move.

    With `label`, the items are numbers to type, and only those in view are named.
    """
    typed = ""
    quick = not label and len(items) <= 10
    top = -1 if title else 0
    while True:
        top = max(min(top, at - (bool(title) and not at)), at - 2)
        rows = [title[:WIDTH] if i < 0 else "" for i in range(top, top + 3)]
        for i in range(max(top, 0), min(top + 3, len(items))):
            number = items[i] if label else (i + 1) % 10 if quick else i + 1
            name = label(number) if label else items[i]
            rows[i - top] = ("%s%d %s" % (">" if i == at else " ", number, name))[:WIDTH]
        more = "more" if top + 3 < len(items) else "move"
        key = yield rows[0], rows[1], rows[2], "AB:%s #:ok D:back" % more
        typed = typed + key if key.isdigit() else ""
        if key in ("#", "D"):
            return at if key == "#" else -1
        if key in ("A", "B"):
            at = (at + (1 if key == "B" else -1)) % len(items)
        elif quick and typed and (int(key) - 1) % 10 < len(items):
            return (int(key) - 1) % 10
        elif typed and not quick:
            numbers = items if label else range(1, len(items) + 1)
            if int(typed) not in numbers and (len(typed) > 3 or int(typed) > numbers[-1]):
                typed = key
            if int(typed) in numbers:
                at = items.index(int(typed)) if label else int(typed) - 1
        else:
            typed = ""
            app.sound = "refused"


def edit(app: "App", typed: str, key: str, room: int, marks: str = ".") -> str:
    """What is typed after a key. Where `marks` has a minus, * twice begins with it."""
    if key.isdigit() and len(typed) < room:
        return typed + key
    if key == "*" and typed == "." and "-" in marks:
        return "-"
    if key == "*" and marks and "." not in typed and len(typed) < room:
        return typed + "."
    if key == "C" and typed:
        return typed[:-1]
    if key:
        app.sound = "refused"
    return typed


def ask(
    app: "App",
    title: str,
    help: str,
    offer: str = "",
    check: "Callable[[str], object]" = float,
    marks: str = ".",
    optional: bool = False,
) -> "Screen[str | None]":
    """The text typed, or the offer on a bare #. None on D. `check` raises to refuse it.

    If the answer is optional, C clears the offer and the answer may be "".
    """
    typed = problem = ""
    while True:
        hint = "#:ok %s%s" % ("*:dot " if marks else "", "C:del" if typed else "D:back")
        if optional and offer and not typed:
            hint = "#:ok C:clear D:back"
        entry = "> %s_" % typed if typed or not offer else "> [%s]" % offer
        key = yield title, problem or help, entry, hint
        problem = ""
        if key == "D":
            return None
        if key == "C" and optional and not typed:
            offer = ""
        elif key != "#":
            typed = edit(app, typed, key, 10, marks)
        elif optional and not (typed or offer):
            return ""
        else:
            try:
                if not (typed or offer).strip("-."):
                    raise ValueError("type a number")
                check(typed or offer)
                return typed or offer
            except ValueError as error:
                problem = wrap("! %s" % error)[0]
                app.sound = "refused"
                typed = ""


def positive(typed: str) -> None:
    if float(typed) <= 0:
        raise ValueError("must be above 0")
