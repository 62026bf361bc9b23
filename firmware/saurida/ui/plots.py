"""The histogram, and F against length."""

from saurida.methods.midpoints import midpoints

from .digits import figure, short
from .rows import class_name, heights, leaf
from .text import fitting, spread

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.methods.cohort import Table
    from saurida.methods.result import Result

    from .app import App
    from .widgets import Frame, Screen


def histogram(app: "App") -> "Screen[None]":
    lowers, catches = app.limits()
    bars = heights(catches, max(catches))

    def page(i: int, side: int) -> "Frame":
        count = "n=" + short(catches[i], 1)
        top = fitting(spread(class_name(lowers, i), count), spread(short(lowers[i]), count))
        return top, "", "", (bars, None, i)

    yield from leaf(app, len(bars), page)


def f_plot(
    app: "App", table: "Table", fitted: "Result", trace: "list[tuple[float, ...]]"
) -> "Screen[None]":
    curve = fitted.curve
    f = table.f[:-1]
    smooth = [curve.at(length) for length in midpoints(table.lowers)] if curve else []
    top = max(f + smooth)
    points, line = heights(f, top), heights(smooth, top)

    def page(i: int, side: int) -> "Frame":
        name, value = class_name(table.lowers, i), "F " + figure(f[i])
        top = fitting(spread(name, value), spread(short(table.lowers[i]), value))
        return top, "", "", (points, line, i)

    yield from leaf(app, len(f), page)
