"""The results menu."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App
    from .widgets import Screen

_NAMES = (
    "Cohort table|Summary|F curve|Histogram|F plot|Vary terminal F|Vary M|Step by step|"
    "Stock values|Guided assessment"
)
_SCREENS = (
    "table.table|table.summary|curve.curve|plots.histogram|plots.f_plot|table.vary_f|"
    "table.vary_m||stock.stock|guide.guide"
)


def results(app: "App") -> "Screen[None]":
    app.limits()
    at = 0
    warned = None  # the stock whose warnings were shown
    while True:
        at = yield from app.run("menu.menu", "", _NAMES.split("|"), at)
        if at < 0:
            return
        if at not in (3, 8, 9) and warned is not app.stock:
            if not (yield from app.run("ready.ready")):
                continue
            warned = app.stock
        screen = _SCREENS.split("|")[at]
        if at == 7:
            way = yield from app.run(
                "menu.menu", "Step by step", ("Newton: table", "Gauss-Newton: fit")
            )
            screen = ("steps.newton", "steps.gauss_newton", "")[way]
        if screen in ("curve.curve", "plots.f_plot", "steps.gauss_newton"):
            yield from app.run("subject.fitted", screen)
        else:
            yield from app.chain(screen)
