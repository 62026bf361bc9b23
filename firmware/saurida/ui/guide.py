"""The guided assessment begins with growth: L∞ from the sample, if need be, and K."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App
    from .widgets import Screen


def guide(app: "App") -> "Screen[str | None]":
    app.limits()
    app.carried = {}
    if "linf" not in app.stock and not (yield from app.run("guide.estimate_linf")):
        return None
    if "per" not in app.stock:
        guess = dict(app.carried)
        if not (yield from app.run("stock.time_unit")):
            return None
        app.carried = guess
    for name in "linf", "k":
        if not (yield from app.run("inputs.question", name)):
            return None
    return "advice.advice"


def estimate_linf(app: "App") -> "Screen[bool]":
    taken = yield from app.run("worksheet.work", "growth", "powell-wetherall", True)
    if taken is None:
        app.carried["largest"] = "%g" % app.limits()[0][-1]
        taken = yield from app.run("worksheet.work", "growth", "from-largest", True)
    return bool(taken)
