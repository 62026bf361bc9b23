"""The tally's mean Z, worked out between keys, a class at a time."""

from saurida.methods.binning import classes

from .loader import find

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from saurida.storage.sample import Sample

    from .app import App


def follow(app: "App", sample: "Sample", shown: list[str]) -> "Iterator[None]":
    """Leaves the text in `shown[0]`. Raising the catch would not change Z, so it is skipped."""
    linf, k = app.value("linf"), app.value("k")
    if not (linf and k) or "damaged" in app.stock:
        return
    try:
        lowers, catches, m, f = app.borrow(_prepare, app, sample, linf, k)
        yield
        from saurida.methods.cohort import Table, _solve

        yield
        table = Table(lowers, catches, linf, k, m)
        yield from _solve(table, f, None)
        z = app.borrow(lambda: find("methods", "mean_z.mean_z")(table).z)
        shown[0] = ("Z%.3f" if z < 9.99 else "Z%.1f") % z if z < 999 else "Z>999"
    except (ValueError, MemoryError):
        shown[0] = "Z-"


def _prepare(
    app: "App", sample: "Sample", linf: float, k: float
) -> tuple[list[float], list[float], float, float]:
    from saurida.methods.prepare import mortalities, tidy

    lowers, catches = classes(sample.counts, sample.width, sample.origin)
    tidied = tidy(lowers, catches, linf, app.value("plus"))
    return (tidied.lowers, tidied.catches) + mortalities(k, app.value("m"), app.value("terminal_f"))
