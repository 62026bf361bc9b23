"""The two iterations, a step at a time, for a classroom."""

from .digits import figure
from .rows import class_name, leaf
from .subject import solve
from .text import spread

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.methods.cohort import Table
    from saurida.methods.result import Result

    from .app import App
    from .widgets import Frame, Screen


def newton(app: "App") -> "Screen[None]":
    trace: list[list[float]] = []
    lowers = solve(app, trace).table.lowers

    def page(at: int, side: int) -> "Frame":
        i = 0
        while at >= len(trace[i]):
            at -= len(trace[i])
            i += 1
        tried = trace[i]
        step = "change " + figure(tried[at] - tried[at - 1], 6, 10) if at else "Pope's first guess"
        top = spread(class_name(lowers, len(lowers) - 2 - i)[:14], "%d/%d" % (at, len(tried) - 1))
        return top, "F " + figure(tried[at], 6, 12), step

    yield from leaf(app, sum([len(tried) for tried in trace]), page)


def gauss_newton(
    app: "App", table: "Table", fitted: "Result", trace: "list[tuple[float, ...]]"
) -> "Screen[None]":
    if not fitted.curve:
        raise ValueError(fitted.reason)

    def page(at: int, side: int) -> "Frame":
        a, b, l0 = [figure(value, 5, 9) for value in trace[at]]
        return spread("a  " + a, "%d/%d" % (at, len(trace) - 1)), "b  " + b, "L0 " + l0

    yield from leaf(app, len(trace), page)
