"""The stock's values: L∞, K, M and the terminal F, typed once for a species."""

from .ask import ask
from .digits import short
from .menu import menu
from .widgets import read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App
    from .widgets import Screen

_KEYS = "linf", "k", "m", "terminal_f", "plus"
_NAMES = "Linf", "K", "M", "Term.F", "Plus from"
_DEFAULTS = "?", "?", "= K", "F/Z 0.8", "last"


def stock(app: "App") -> "Screen[None]":
    at = 0
    while True:
        values = app.stock
        names = [_NAMES[i] + " " + values.get(_KEYS[i], _DEFAULTS[i]) for i in range(5)]
        names[0] += " " + values.get("unit", app.unit)
        names += ["Rates per " + values.get("per", "year"), "Pick a preset"]
        if app.kind[1]:
            names.append("For this sex" if "sex" in values else "For both sexes")
        title = "Species %d" % app.kind[0] if app.number else "Stock"
        at = yield from menu(app, title, names, at)
        if at < 0:
            return
        if at < 5:
            yield from _value(app, at)
        elif at == 5:
            yield from time_unit(app)
        elif at == 6:
            yield from app.run("presets.presets")
            at = 0
        else:
            keep(app, sex="" if "sex" in values else "own")


def complete(app: "App") -> "Screen[bool | str]":
    """Ask for what the cohort table cannot do without. "guide" if it is to be estimated."""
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
    elif at == 1:
        yield from app.run("presets.presets")
    elif at == 2:
        return "guide"
    return "linf" in app.stock and "k" in app.stock


def keep(app: "App", **changes: str) -> None:
    """Change values, on flash first. "" removes one. The demo's are never stored.

    A length is in the sample's unit, unless a unit comes with it.
    """
    values = {"per": "year"}
    values.update(app.stock)
    if ("linf" in changes or "plus" in changes) and values.get("unit") != app.unit:
        for name in "linf", "plus":
            if name in values:
                values[name] = short(app.value(name) or 0, 5)
        values["unit"] = app.unit
    values.update(changes)
    values = {name: value for name, value in values.items() if value}
    if app.number:
        app.borrow(_save, app, values)
    app.stock = values
    for name in changes:
        app.carried.pop(name, "")
    app.sound = "saved"


def _save(app: "App", values: dict[str, str]) -> None:
    from saurida.storage.stocks import save

    save(app.root, app.kind[0], app.kind[1], values)


def _value(app: "App", i: int) -> "Screen[bool]":
    offer = app.stock.get(_KEYS[i], "")
    title = ("Linf", "K", "M", "Terminal F", "Plus group from")[i]
    if i in (0, 4):
        title += ", " + app.unit
        offer = offer and short(app.value(_KEYS[i]) or 0, 4)
    else:
        title += " per " + app.stock.get("per", "year")
    help = "the asymptotic size", "growth coefficient", "none: M = K", "none: F/Z = 0.8"
    typed = yield from ask(
        app, title, (help + ("none: the last class",))[i], offer, _positive, ".", i > 1
    )
    if typed is not None:
        keep(app, **{_KEYS[i]: typed})
    return typed is not None


def time_unit(app: "App") -> "Screen[bool]":
    pers = "year", "month"
    now = pers.index(app.stock.get("per", "year"))
    at = yield from menu(app, "K, M and F are per", pers, now)
    if at >= 0:
        if at != now:
            app.carried = {}  # those rates were in the other unit
        keep(app, per=pers[at])
    return at >= 0


def _positive(typed: str) -> None:
    if float(typed) <= 0:
        raise ValueError("must be above 0")
