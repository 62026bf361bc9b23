"""The results menu."""

from .subject import need_fish
from .widgets import menu

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..storage.sample import Sample
    from .app import App
    from .widgets import Screen

_NAMES = (
    "Cohort table|Summary|F curve|Histogram|F plot|Vary terminal F|Vary M|Step by step|"
    "Stock values|Guided assessment"
)
_SCREENS = (
    "table.table|table.summary|curve.curve|plots.histogram|plots.f_plot|table.vary_f|"
    "table.vary_m|steps.steps|stock.stock|guide.guide"
)


def results(app: "App", sample: "Sample | None") -> "Screen[None]":
    need_fish(app)
    at = 0
    warned = None  # the stock whose warnings were shown
    while True:
        at = yield from menu(app, "", _NAMES.split("|"), at)
        if at < 0:
            return
        if at not in (3, 8, 9) and warned is not app.stock:
            if not ((yield from app.run("stock.complete")) and (yield from app.run("table.warn"))):
                continue
            warned = app.stock
        yield from app.run(_SCREENS.split("|")[at], *([sample] if at == 8 else []))
