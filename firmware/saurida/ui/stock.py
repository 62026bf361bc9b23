"""The stock's values: L∞, K, M and the terminal F, typed once for a species."""

from ..storage import stocks
from .text import short
from .widgets import ask, menu, positive, read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..storage.sample import Sample
    from .app import App
    from .widgets import Screen

_KEYS = "linf", "k", "m", "terminal_f"
_NAMES = "Linf", "K", "M", "Term.F"
_DEFAULTS = "?", "?", "= K", "F/Z 0.8"


def stock(app: "App", sample: "Sample | None") -> "Screen[None]":
    at = 0
    while True:
        values = app.stock
        names = [_NAMES[i] + " " + values.get(_KEYS[i], _DEFAULTS[i]) for i in range(4)]
        names[0] += " " + values.get("unit", app.unit())
        names += ["Rates per " + values.get("per", "year"), "Pick a preset"]
        if sample and sample.sex:
            names.append("For this sex" if "sex" in values else "For both sexes")
        title = "Species %d" % sample.species if sample else "Stock"
        at = yield from menu(app, title, names, at)
        if at < 0:
            return
        if at < 4:
            yield from _value(app, at)
        elif at == 4:
            yield from time_unit(app)
        elif at == 5:
            yield from app.run("presets.presets")
            at = 0
        else:
            keep(app, sex="" if "sex" in values else "own")


def complete(app: "App") -> "Screen[bool]":
    """Ask for what the cohort table cannot do without."""
    if "damaged" in app.stock:
        if not (yield from read(app, "A stock value was damaged. Use what is left?", "use")):
            return False
        keep(app, damaged="")
    if "linf" in app.stock and "k" in app.stock:
        return True
    at = yield from menu(app, "Linf and K needed", ("Type them", "Pick a preset", "Estimate them"))
    if at == 0 and (yield from time_unit(app)):
        for i in range(4):
            if not (yield from _value(app, i)):
                return False
    elif at > 0:
        yield from app.run("presets.presets" if at == 1 else "guide.guide")
    return "linf" in app.stock and "k" in app.stock


def keep(app: "App", **changes: str) -> None:
    """Change values, on flash first. "" removes one. The demo's are never stored."""
    values = dict(app.stock)
    values.update(changes)
    values = {name: value for name, value in values.items() if value}
    if app.sample:
        stocks.save(app.root, app.sample.species, app.sample.sex, values)
    app.stock = values
    for name in changes:
        app.carried.pop(name, "")
    app.sound = "saved"


def _value(app: "App", i: int) -> "Screen[bool]":
    offer = app.stock.get(_KEYS[i], "")
    title = "%s, per %s" % (("", "K", "M", "Terminal F")[i], app.stock.get("per", "year"))
    if not i:
        title = "Linf, " + app.unit()
        if app.stock.get("unit", app.unit()) != app.unit() and offer:
            offer = short(stocks.linf(app.stock, app.unit()))
    help = "the asymptotic size", "growth coefficient", "none: M = K", "none: F/Z = 0.8"
    typed = yield from ask(app, title, help[i], offer, positive, ".", i > 1)
    if typed is None:
        return False
    changes = {_KEYS[i]: typed, "per": app.stock.get("per", "year")}
    if not i:
        changes["unit"] = app.unit()
    keep(app, **changes)
    return True


def time_unit(app: "App") -> "Screen[bool]":
    pers = "year", "month"
    now = pers.index(app.stock.get("per", "year"))
    at = yield from menu(app, "K, M and F are per", pers, now)
    if at >= 0:
        if at != now:
            app.carried = {}  # those rates were in the other unit
        keep(app, per=pers[at])
    return at >= 0
