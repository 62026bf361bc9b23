"""The tally's mean Z, worked out between keys, a class at a time."""

from ..methods.binning import classes
from ..storage import stocks
from .text import figure

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from ..storage.sample import Sample
    from .app import App


def follow(app: "App", sample: "Sample", shown: list[str]) -> "Iterator[None]":
    """Leaves the text in `shown[0]`. Raising the catch would not change Z, so it is skipped."""
    stock = app.stock
    if "linf" not in stock or "k" not in stock or "damaged" in stock:
        return
    from ..methods.cohort import Table, _solve

    yield
    from ..methods.assess import mortalities, tidy

    yield
    from ..methods.columns import mean_z

    yield
    try:
        linf, k = stocks.linf(stock, app.unit()), float(stock["k"])
        m, f = mortalities(k, stocks.number(stock, "m"), stocks.number(stock, "terminal_f"))
        lowers, catches = classes(sample.counts, sample.width, sample.origin)
        yield
        tidied = tidy(lowers, catches, linf)
        yield
        table = Table(tidied.lowers, tidied.catches, linf, k, m)
        yield from _solve(table, f, None)
        shown[0] = "Z" + figure(mean_z(table).z, 3, 5)
    except (ValueError, MemoryError):
        shown[0] = "Z-"
