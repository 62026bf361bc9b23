"""The cohort table class by class, its summary, and its sensitivity."""

from .digits import figure, percent, short
from .rows import class_name, leaf
from .subject import solve
from .text import fitting, spread
from .widgets import read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App
    from .widgets import Frame, Screen


def table(app: "App") -> "Screen[None]":
    solved = solve(app).table
    from saurida.methods.columns import row

    def page(i: int, side: int) -> "Frame":
        r = row(solved, i)
        name = class_name(solved.lowers, i)
        top = fitting(spread(name, "C " + short(r.catch, 1)), name)
        if side:
            x, dt, s = "X " + figure(r.x, 4, 6), "dt " + figure(r.dt), "S " + figure(r.s, 4, 6)
            return name, spread(x, dt), fitting(spread(s, "C/N " + figure(r.ratio, 4, 6)), s)
        n = "N " + figure(r.n, 1, 8)
        return top, spread("F " + figure(r.f), "Z " + figure(r.z)), spread(n, "E " + figure(r.e))

    yield from leaf(app, len(solved.f), page, 2)


def summary(app: "App") -> "Screen[None]":
    solved = solve(app).table
    from saurida.methods.columns import mean_number
    from saurida.methods.mean_z import mean_z

    mean = mean_z(solved)
    stock = app.stock
    text = "Mean Z %s\ns.d. %s\nfrom %s %s\nMean number in sea\n%s\nRates per %s\n" % (
        figure(mean.z), figure(mean.sd), short(mean.start), app.unit,
        figure(mean_number(solved), 0, 14), stock.get("per", "year"),
    )  # fmt: skip
    text += "Linf %s %s\nK %s\nM %s%s\nTerminal F %s%s" % (
        short(solved.linf), app.unit, stock["k"],
        short(solved.m, 4), "" if "m" in stock else " (= K)",
        short(solved.f[-1], 4), "" if "terminal_f" in stock else "\nassumed: F/Z = 0.8",
    )  # fmt: skip
    yield from read(app, text)


def vary_f(app: "App") -> "Screen[None]":
    yield from _vary(app, "Ft")


def vary_m(app: "App") -> "Screen[None]":
    yield from _vary(app, "M")


def _vary(app: "App", name: str) -> "Screen[None]":
    """One run beside the table's own. Each is solved as it is shown, to spare RAM."""
    own = solve(app).table
    from saurida.methods import sensitivity

    factors = sensitivity.M_FACTORS if name == "M" else sensitivity.TERMINAL_F_FACTORS
    others = [factor for factor in factors if factor != 1]

    def page(i: int, side: int) -> "Frame":
        run = sensitivity.vary(own, *((1, others[side]) if name == "M" else (others[side], 1)))
        lines = [
            spread(
                name + " " + figure(t.m if name == "M" else t.f[-1], 4, 6), "F " + figure(t.f[i])
            )
            for t in (own, run)
        ]
        change = percent(run.f[i] / own.f[i]) if own.f[i] else ""
        where = class_name(own.lowers, i)
        return fitting(spread(where, change), where), lines[0], lines[1]

    yield from leaf(app, len(own.f), page, len(others))
