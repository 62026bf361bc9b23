"""A prediction's three views."""

from .digits import figure, percent, short
from .rows import class_name, heights, leaf
from .text import fitting, spread
from .widgets import read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.methods.result import Result

    from .app import App
    from .widgets import Frame, Screen


def references(app: "App", found: "Result") -> "Screen[bool]":
    lines = ["Effort, x today's:"]
    pairs = ("F-max", found.effort_max, found.f_max), ("F0.1", found.effort_01, found.f_01)
    for name, times, rate in pairs:
        both = "x%s F %s" % (figure(times, 2), figure(rate, 3, 5))
        lines.append(spread(name, both if times else "not reached"))
    return read(app, "\n".join(lines))


def by_effort(app: "App", yields: list[float], biomasses: list[float]) -> "Screen[None]":
    bars = heights(yields, max(yields))

    def page(i: int, side: int) -> "Frame":
        times, change = "x%.1f" % ((i + 1) / 10), percent(yields[i])
        if side:
            return spread(times, "yield " + change), "", "", (bars, None, i)
        return (
            "Effort " + times,
            fitting("Long-run yield " + change, "Yield " + change),
            "Biomass " + percent(biomasses[i]),
        )

    return leaf(app, 20, page, 2, 9)


def by_length(
    app: "App", lowers: list[float], run: "Result", now: tuple[float, float]
) -> "Screen[None]":
    def page(i: int, side: int) -> "Frame":
        name = class_name(lowers, i)
        top = fitting(spread(name, "C " + short(run.catches[i], 1)), name)
        shares = run.yields[i] / now[0], run.biomasses[i] / now[1]
        parts = [figure(100 * share, 1, 5) + "% of now" for share in shares]
        return top, fitting(spread("Yield", parts[0])), fitting(spread("Stock", parts[1]))

    return leaf(app, len(lowers), page)
