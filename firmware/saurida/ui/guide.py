"""From one sample, K and a water temperature to advice. Each # takes a result to the next step."""

from .subject import need_fish
from .widgets import read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App
    from .widgets import Screen


def guide(app: "App") -> "Screen[None]":
    need_fish(app)
    app.carried = {}
    if "linf" not in app.stock and not (yield from app.run("guide.estimate_linf")):
        return
    if "per" not in app.stock:
        guess = dict(app.carried)
        if not (yield from app.run("stock.time_unit")):
            return
        app.carried = guess
    for name in "linf", "k":
        if not (yield from app.run("inputs.question", name)):
            return
    for command in "catch-curve", "m-length", "exploitation":
        if not (yield from app.run("worksheet.work", "mortality", command, True)):
            return
    # A sample with no rising limb has no Lc, and can still be assessed.
    if (yield from app.run("worksheet.work", "selection", "catch-curve", True)) is False:
        return
    if (
        (yield from app.run("figures.adopt", "linf k m f"))
        and (yield from app.run("table.warn"))
        and (yield from read(app, "Next: the cohort table. D there goes on to What if."))
    ):
        yield from app.run("table.table")
        yield from app.run("what_if.what_if")


def estimate_linf(app: "App") -> "Screen[bool]":
    taken = yield from app.run("worksheet.work", "growth", "powell-wetherall", True)
    if taken is None and app.sample:
        app.carried["largest"] = "%g" % (app.sample.lower(max(app.sample.counts) + 1) / 1000)
        taken = yield from app.run("worksheet.work", "growth", "from-largest", True)
    return bool(taken)
