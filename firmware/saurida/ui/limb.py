"""A result that rests on a range of points: see them, move the range, or take it."""

from .ask import ask
from .digits import digits, short
from .menu import menu
from .rows import heights, leaf
from .text import fitting, spread

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from saurida.methods.result import Result

    from .app import App
    from .widgets import Frame, Screen


def limb(
    app: "App", result: "Result | None", values: "dict[str, Any]", figures: str
) -> "Screen[str]":
    """Returns "use", "again" once `values` holds another range, or ""."""
    if not result:
        at = yield from menu(app, "No answer", ("Leave it", "Move the range"))
        return "again" if at == 1 and (yield from _move(app, values, values)) else ""
    name = figures.split()[0]
    value = "%s %s" % (name[0].upper() + name[1:], digits(getattr(result, name), 7))
    span = "%s-%s" % (short(result.start), short(result.end))
    items = (
        "Use it",
        fitting("   Range " + span, "Move the range").strip(),
        "See the points",
        "All figures",
    )
    at = 0
    while True:
        at = yield from menu(app, value, items, at)
        if at <= 0:
            return "" if at else "use"
        if at == 1 and (yield from _move(app, values, {"start": result.start, "end": result.end})):
            return "again"
        if at == 2:
            yield from _plot(app, result.points)
        if at == 3 and (yield from app.run("figures.show", result, figures)):
            return "use"


def _move(app: "App", values: "dict[str, Any]", now: "dict[str, Any]") -> "Screen[bool]":
    moved = {}
    for name, title in ("start", "Range from"), ("end", "Range to"):
        offer = "" if now.get(name) is None else short(now[name], 4)
        typed = yield from ask(app, title, "none: as proposed", offer, float, ".", True)
        if typed is None:
            return False
        moved[name] = float(typed) if typed else None
    values.update(moved)
    return True


def _plot(app: "App", points: "list[Any]") -> "Screen[None]":
    ys = [point[1] for point in points]
    floor = min(ys) - (max(ys) - min(ys)) / 10
    top = max(ys) - floor
    dots = heights([y - floor for y in ys], top)
    line = heights([0 if point[2] is None else point[2] - floor for point in points], top)

    def page(i: int, side: int) -> "Frame":
        state = "left out" if points[i][2] is None else "used"
        return spread(short(points[i][0]), state), "", "", (dots, line, i)

    yield from leaf(app, len(points), page)
