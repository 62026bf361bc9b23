"""What another effort or mesh would yield, against today."""

from .rows import class_name, heights, leaf
from .subject import need_fish, solve
from .text import figure, fitting, percent, short, spread
from .widgets import ask, menu, read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App
    from .widgets import Frame, Screen


def what_if(app: "App") -> "Screen[None]":
    need_fish(app)
    if not (yield from app.run("stock.complete")):
        return
    effort, first, smooth, at = "1", "", False, 0
    while True:
        b = app.carried.get("weight_b", "3")
        items = (
            "Yield by effort", "F-max and F0.1", "Capture " + (first[:9] or "as now"),
            "Yield by length", "F from " + ("curve" if smooth else "table"), "Weight b " + b[:8],
        )  # fmt: skip
        at = yield from menu(app, "What if?", items, at)
        if at < 0:
            return
        if at == 2:
            help = app.unit() + "; none: as now"
            typed = yield from ask(app, "Catch no fish under", help, first, float, ".", True)
            first = first if typed is None else typed
        elif at == 4:
            smooth = not smooth
        elif at == 5:
            yield from app.run("inputs.question", "weight_b")
        else:
            if at == 3:
                typed = yield from ask(app, "Effort", "times today's", effort)
                if not typed:
                    continue
                effort = typed
            solved = yield from app.run("what_if.solved", smooth)
            if solved:
                yield from app.run("what_if.show", at, solved, first, float(b), float(effort))
            solved = None


def solved(app: "App", smooth: bool) -> "Screen[object]":
    """A screen of its own, so that the fit's code leaves RAM before the prediction's comes."""
    table, curve = solve(app).table, None
    if smooth:
        from ..methods.assess import table_curve

        fitted = table_curve(table)
        curve = fitted.curve
        if not curve:
            raise ValueError(fitted.reason)
        for warning in fitted.warnings:
            yield from read(app, "Warning: " + warning)
    return table, curve


def show(
    app: "App", at: int, fitted: "Frame", first: str, b: float, effort: float
) -> "Screen[None]":
    from ..methods.prediction import pattern, predict, reference_points

    table, curve = fitted
    today = predict(table, pattern(table, curve), 1, 1, b)
    f = pattern(table, curve, float(first) if first else None)
    if at == 1:
        found = reference_points(table, f, b)
        lines = ["Effort, x today's:"]
        pairs = ("F-max", found.effort_max, found.f_max), ("F0.1", found.effort_01, found.f_01)
        for name, times, rate in pairs:
            both = "x%s F %s" % (figure(times, 2), figure(rate, 3, 5))
            lines.append(spread(name, both if times else "not reached"))
        yield from read(app, "\n".join(lines))
    elif at == 0:
        yields, biomasses = [], []
        for step in range(1, 21):
            run = predict(table, f, step / 10, 1, b)
            yields.append(run.total_yield / today.total_yield)
            biomasses.append(run.biomass / today.biomass)
        bars = heights(yields, max(yields))

        def by_effort(i: int, side: int) -> "Frame":
            times, change = "x%.1f" % ((i + 1) / 10), "yield " + percent(yields[i])
            if side:
                return spread(times, change), "", "", (bars, None, i)
            return "Effort " + times, "Long-run " + change, "Biomass " + percent(biomasses[i])

        yield from leaf(app, 20, by_effort, 2, 9)
    else:
        run = predict(table, f, effort, 1, b)

        def by_length(i: int, side: int) -> "Frame":
            name = class_name(table.lowers, i)
            top = fitting(spread(name, "C " + short(run.catches[i], 1)), name)
            shares = run.yields[i] / today.total_yield, run.biomasses[i] / today.biomass
            parts = [figure(100 * share, 1, 5) + "% of now" for share in shares]
            return top, fitting(spread("Yield", parts[0])), fitting(spread("Stock", parts[1]))

        yield from leaf(app, len(f), by_length)
