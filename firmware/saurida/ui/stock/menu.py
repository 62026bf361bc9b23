"""The stock's values, each with its key."""

from saurida.methods.values import TABLE, Quantity

from ..kit.menu import Menu
from ..kit.pages import attempt
from . import values

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ..kit.frame import Screen
    from ..kit.menu import Item
    from ..session import Session

_WITH_A_KEY = "linf", "k", "m", "terminal_f", "plus_group", "l50", "l95", "temperature"


def stock_values(session: "Session") -> "Screen[None]":
    sample = session.sample
    menu = Menu("Species %d" % sample.species if sample else "Stock")
    while True:
        change = yield from menu.choose(session, _items(session))
        if not change:
            return
        yield from change(session)
        if change is from_preset:
            menu.at = 0  # to show what it has filled in


def _items(session: "Session") -> "list[Item[Callable[[Session], Screen[object]]]]":
    stock = session.stock
    unit = stock.get("unit", session.unit())
    items: list[Item[Callable[[Session], Screen[object]]]] = [
        ("1", "Linf %s %s" % (stock.get("linf", "?"), unit), values.ask_linf),
        ("2", "K " + stock.get("k", "?"), values.ask_k),
        ("3", "M " + stock.get("m", values.default_m(session)), values.ask_m),
        ("4", "Term.F " + stock.get("terminal_f", "auto"), values.ask_terminal_f),
        ("5", "Plus from " + stock.get("plus", "auto"), values.ask_plus_group),
        ("6", "Rates per " + session.per(), values.ask_time_unit),
        ("7", "Pick a preset", from_preset),
    ]
    if session.sample and session.sample.sex:
        items.append(("8", "For this sex" if "sex" in stock else "For both sexes", _toggle_sex))
    items += [
        ("9", "Mature " + stock.get("l50", "?"), values.ask_maturity),
        ("0", "Water " + stock.get("temperature", "?") + " C", values.ask_temperature),
        (" ", "Linf error " + stock.get("linf_error", "auto"), values.ask_linf_error),
        (" ", "Values are from", values.ask_sources),
    ]
    others = [x for x in TABLE if x.headings and x.use != "tally" and x.name not in _WITH_A_KEY]
    return items + [_other(session, quantity) for quantity in others]


def _other(session: "Session", quantity: Quantity) -> "Item[Callable[[Session], Screen[object]]]":
    label = quantity.label + " " + session.stock.get(quantity.key, "?")
    return " ", label, lambda session: values.ask_other(session, quantity.name)


def from_preset(session: "Session") -> "Screen[None]":
    from .presets import pick_preset

    yield from attempt(session, pick_preset(session))


def _toggle_sex(session: "Session") -> "Screen[None]":
    values.keep(session, {"sex": "" if "sex" in session.stock else "own"})
    yield from ()  # a screen with nothing to show
