"""The histogram, and F against length."""

from .rows import class_name, heights, leaf
from .subject import limits, solve
from .text import figure, fitting, short, spread

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App
    from .widgets import Frame, Screen


def histogram(app: "App") -> "Screen[None]":
    lowers, catches = limits(app)
    bars = heights(catches, max(catches))

    def page(i: int, side: int) -> "Frame":
        count = "n=" + short(catches[i], 1)
        top = fitting(spread(class_name(lowers, i), count), spread(short(lowers[i]), count))
        return top, "", "", (bars, None, i)

    yield from leaf(app, len(bars), page)


def f_plot(app: "App") -> "Screen[None]":
    from ..methods.assess import table_curve
    from ..methods.columns import midpoints

    table = solve(app).table
    curve = table_curve(table).curve
    f = table.f[:-1]
    fitted = [curve.at(length) for length in midpoints(table)] if curve else []
    top = max(f + fitted)
    points, line = heights(f, top), heights(fitted, top)

    def page(i: int, side: int) -> "Frame":
        name, value = class_name(table.lowers, i), "F " + figure(f[i])
        top = fitting(spread(name, value), spread(short(table.lowers[i]), value))
        return top, "", "", (points, line, i)

    yield from leaf(app, len(f), page)
