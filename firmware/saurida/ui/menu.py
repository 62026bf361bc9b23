"""A menu."""

from .text import WIDTH

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any

    from .app import App
    from .widgets import Screen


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
