"""Asking for a worksheet's inputs. Earlier results and the stock's values are on offer."""

from .ask import ask
from .digits import short
from .glossary import prompt
from .loader import find

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .app import App
    from .widgets import Screen

    Call = tuple[str, str, list[list[float]] | None, dict[str, Any], str]

MAX_ROWS = 50


def gather(app: "App", group: str, command: str, brisk: bool) -> "Screen[Call | None]":
    """The title, function, columns (None for the sample), inputs and figures; None on D.

    When `brisk`, only what is not yet carried is asked for.
    """
    title, function, data, inputs, figures = app.borrow(
        lambda: find("ui", "catalog.sheet")(group, command)
    )
    columns = None
    if data == "sample" and not (app.demo or app.number):
        raise ValueError("no sample is open")
    if data != "sample":
        columns = (yield from _table(app, command, data.split())) if data else []
        if columns is None:
            return None
    known = {"unit": app.unit, "per": app.stock.get("per", "year")}
    values: dict[str, Any] = {name: known[name] for name in inputs.split() if name in known}
    asked = []
    for name in inputs.split():
        bare = name.rstrip("?")
        if brisk and bare in app.carried:
            values[bare] = float(app.carried[bare])
        elif bare not in ("unit", "per", "start", "end"):
            asked.append(name)
    at = 0
    while 0 <= at < len(asked):
        name = asked[at].rstrip("?")
        typed = yield from question(app, name, name != asked[at])
        values.pop(name, None)
        if typed:
            values[name] = float(typed)
        at += -1 if typed is None else 1
    return (title, function, columns, values, figures) if at >= 0 else None


def question(app: "App", name: str, optional: bool = False) -> "Screen[str | None]":
    def check(typed: str) -> None:
        if name == "schooling" and typed not in ("0", "1"):
            raise ValueError("0 or 1")

    offer = app.carried.get(name, app.stock.get(name, "0" if name == "schooling" else ""))
    if name == "linf" and offer and name not in app.carried:
        offer = short(app.value(name) or 0, 4)
    label, help = prompt(name, app.unit, app.stock.get("per", "year"))
    marks = ".-" if name in ("t0", "age") else "."
    typed = yield from ask(app, label, help, offer, check, marks, optional)
    if typed:
        app.carried[name] = typed
    elif typed == "":
        app.carried.pop(name, "")
    return typed


def _table(app: "App", command: str, names: list[str]) -> "Screen[list[list[float]] | None]":
    """The last table typed is on offer again, so that one slip does not cost all of it."""
    cells = app.carried.get("table", "").split()
    cells = cells[1:] if cells[:1] == [command] else []
    at = 0
    while 0 <= at < MAX_ROWS * len(names):
        row, column = divmod(at, len(names))
        signed = names[column] in ("x", "y", "rate")
        help = "none: no more rows" if row and not column else "** is minus" if signed else ""
        marks = ".-" if signed else "."
        offer = cells[at] if at < len(cells) else ""
        title = "Row %d: %s" % (row + 1, names[column])
        typed = yield from ask(app, title, help, offer, float, marks, bool(row and not column))
        if typed == "":
            break
        if typed:
            cells[at : at + 1] = [typed]
            app.carried["table"] = " ".join([command] + cells)
        at += 1 if typed else -1
    if at < 0:
        return None
    step = len(names)
    return [[float(cells[i]) for i in range(first, at, step)] for first in range(step)]
