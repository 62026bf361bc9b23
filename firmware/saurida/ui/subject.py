"""What the results are about: the current sample, raised, or the demo."""

from ..methods.binning import classes
from ..storage import stocks

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..methods.result import Result
    from .app import App


def need_fish(app: "App") -> None:
    if not (app.demo or (app.sample and app.sample.counts)):
        raise ValueError("the sample has no fish yet" if app.sample else "no sample is open")


def lengths(app: "App") -> tuple[list[float], list[float]]:
    """Lower limits and catches."""
    sample = app.sample
    need_fish(app)
    if not sample:
        return app.demo or ([], [])
    lowers, catches = classes(sample.counts, sample.width, sample.origin)
    if sample.sample_weight:
        from ..methods.sampling import raised

        weights = sample.catch_weight, sample.sample_weight
        catches = [raised(int(count), *weights) / 1000 for count in catches]
    return lowers, catches


def limits(app: "App") -> tuple[list[float], list[float]]:
    """As `lengths`, with the last class's upper limit too, unless it is a plus group."""
    lowers, catches = lengths(app)
    if app.sample:
        lowers.append(app.sample.lower(max(app.sample.counts) + 1) / 1000)
    return lowers, catches


def solve(app: "App", trace: "list[list[float]] | None" = None) -> "Result":
    """The cohort `table`, with its `warnings`."""
    from ..methods.assess import cohort

    stock = app.stock
    lowers, catches = lengths(app)
    m, f = stocks.number(stock, "m"), stocks.number(stock, "terminal_f")
    linf = stocks.linf(stock, app.unit())
    return cohort(lowers, catches, linf, float(stock["k"]), m, f, trace=trace)
