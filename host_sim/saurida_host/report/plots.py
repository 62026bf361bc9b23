"""Which plots a report has."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from matplotlib.axes import Axes

from ..records import Record
from . import cohort_plots, growth_plots, maturity_plot, overview, status_plots
from .style import SIZE, picture

MOST_ROWS = 60  # of groups in one picture


class Plot(NamedTuple):
    needs: str  # a part of the record
    draw: Callable[[Axes, Record], None]
    height: float = SIZE[1]


PLOTS = {
    "spr": Plot("status", status_plots.gauge, 1.35),
    "histogram": Plot("classes", status_plots.histogram),
    "maturity": Plot("maturity", maturity_plot.ogives),
    "growth-curves": Plot("growth", growth_plots.curves, 4),
    "growth-scores": Plot("growth", growth_plots.scores),
    "f-at-length": Plot("assessment", cohort_plots.f_at_length),
    "catch-curve": Plot("catch_curve", cohort_plots.catch_curve),
    "selection": Plot("selection", cohort_plots.selection),
    "terminal-f": Plot("assessment", cohort_plots.terminal_f),
    "natural-mortality": Plot("assessment", cohort_plots.natural_mortality),
    "yield": Plot("forecast", cohort_plots.yield_by_effort),
}


def draw(name: str, record: Record, kind: str) -> bytes:
    plot = PLOTS[name]
    return picture(lambda axes: plot.draw(axes, record), kind, (SIZE[0], plot.height))


def of_one(record: Record, kind: str) -> dict[str, bytes]:
    """Every plot that a sample's record allows, as "png" or "svg"."""
    return {name: draw(name, record, kind) for name in PLOTS if record.get(PLOTS[name].needs)}


def comparison(groups: list[Record], kind: str) -> bytes | None:
    """The groups side by side; of those by year, each series' latest."""
    shown = overview.latest(groups)
    is_one_trend = len(shown) == 1 < len(groups)
    if is_one_trend or len(shown) > MOST_ROWS or not any(group.get("status") for group in shown):
        return None
    size = SIZE[0], 0.9 + 0.3 * len(shown)
    return picture(partial(status_plots.by_group, groups=shown), kind, size, names=True)


def trends(groups: list[Record], kind: str) -> dict[str, bytes]:
    """SPR by year, for each series that has two years with a verdict."""
    return {
        name: picture(partial(status_plots.trend, groups=years), kind)
        for name, years in overview.series(groups).items()
        if sum(bool(group.get("status")) for group in years) > 1
    }
