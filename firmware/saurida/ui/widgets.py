"""What every screen shares: pages of text, and typing a number.

Everywhere: # is OK, * the decimal point, A up, B down, C delete or undo, D back.
"""

from .text import wrap

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Generator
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


def heed(app: "App", warnings: list[str]) -> "Screen[bool]":
    """False if the user turns back at one."""
    for warning in warnings:
        app.sound = "ask"
        if not (yield from read(app, "Warning: " + warning)):
            return False
    return True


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
