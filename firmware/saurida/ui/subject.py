"""What the results are about: the current sample, raised, or the demo."""

from .widgets import heed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.methods.cohort import Table
    from saurida.methods.fcurve import Curve
    from saurida.methods.result import Result

    from .app import App
    from .widgets import Screen


def solve(app: "App", trace: "list[list[float]] | None" = None) -> "Result":
    """The cohort `table`, with its `warnings`."""
    return app.borrow(_solve, app, app.limits(), trace)


def smooth(app: "App", table: "Table", trace: "list[tuple[float, ...]] | None" = None) -> "Result":
    """The F `curve`, or the `reason` for none."""
    return app.borrow(_smooth, table, trace)


def fitted(app: "App", screen: str) -> "Screen[None]":
    """Fit first and load the screen after, so that both are never in RAM at once."""
    trace: list[tuple[float, ...]] | None = [] if screen[:5] == "steps" else None
    table = solve(app).table
    yield from app.run(screen, table, smooth(app, table, trace), trace)


def basis(app: "App", smoothed: bool) -> "Screen[tuple[Table, Curve | None] | None]":
    """The table, and its curve if a prediction is to rest on that. None if the user turns back."""
    table = solve(app).table
    if not smoothed:
        return table, None
    found = smooth(app, table)
    if not found.curve:
        raise ValueError(found.reason)
    return (table, found.curve) if (yield from heed(app, found.warnings)) else None


def _solve(
    app: "App", data: tuple[list[float], list[float]], trace: "list[list[float]] | None"
) -> "Result":
    from saurida.methods.assess import cohort

    value, catches = app.value, data[1]
    rates = value("k") or 0, value("m"), value("terminal_f")
    lowers = data[0][: len(catches)]
    return cohort(
        lowers, catches, value("linf") or 0, *rates, trace=trace, plus_group=value("plus")
    )


def _smooth(table: "Table", trace: "list[tuple[float, ...]] | None") -> "Result":
    from saurida.methods.smooth import table_curve

    return table_curve(table, trace=trace)
