"""Asking for a stock's values, and keeping them."""

from saurida.actions.stock import set_values
from saurida.methods.values import BORROWED, LENGTH, MEASURED, QUANTITIES, RATE

from ..kit.digits import short
from ..kit.menu import Menu
from ..kit.pages import read
from ..kit.question import ask

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..kit.frame import Screen
    from ..session import Session


def ask_linf(session: "Session") -> "Screen[bool]":
    return _ask(session, "linf", "Linf, " + session.unit(), "the asymptotic size")


def ask_k(session: "Session", optional: bool = False) -> "Screen[bool]":
    help = "none: not known" if optional else "growth coefficient"
    return _ask(session, "k", "K per " + session.per(), help, optional)


def ask_m(session: "Session") -> "Screen[bool]":
    return _ask(session, "m", "M per " + session.per(), "none: M " + default_m(session), True)


def default_m(session: "Session") -> str:
    if "temperature" in session.stock:
        return "by Pauly"
    return "= K" if "terminal_f" in session.stock else "= 1.5 K"


def ask_terminal_f(session: "Session") -> "Screen[bool]":
    return _ask(
        session, "terminal_f", "Terminal F per " + session.per(), "none: from the fish", True
    )


def ask_plus_group(session: "Session") -> "Screen[bool]":
    return _ask(
        session, "plus_group", "Plus group from, " + session.unit(), "none: chosen for you", True
    )


def ask_maturity(session: "Session") -> "Screen[bool]":
    if not (
        yield from _ask(session, "l50", "Half mature at, " + session.unit(), "none: assumed", True)
    ):
        return False
    if "l50" not in session.stock:
        keep(session, {"l95": ""})
        return True
    return (
        yield from _ask(session, "l95", "95% mature at, " + session.unit(), "none: assumed", True)
    )


def ask_local_maturity(session: "Session") -> "Screen[bool]":
    return _ask(session, "l50", "Half mature at, " + session.unit(), "none: stage fish now", True)


def ask_largest_known(session: "Session") -> "Screen[bool]":
    return _ask(session, "max_length", "Largest ever, " + session.unit(), "here, in any year")


def ask_temperature(session: "Session") -> "Screen[bool]":
    return _ask(session, "temperature", "Water, yearly mean C", "gives M, if no M", True)


def ask_linf_error(session: "Session") -> "Screen[bool]":
    most = QUANTITIES["linf"].most_error
    offer = session.stock.get("linf_error", "")
    return _ask_within(
        session, "linf_error", "Error of Linf", "none: by its source", offer, True, most
    )


def ask_sources(session: "Session") -> "Screen[None]":
    """One key for each value that was given. The source sets its error."""
    ways = ("1", "This stock", MEASURED), ("2", "Elsewhere", BORROWED), ("3", "Not sure", "?")
    for name, label in ("linf", "Linf"), ("m", "M"), ("l50", "Maturity"):
        if name in session.stock:
            sources, now = [way[2] for way in ways], session.stock.get(name + "_source", "")
            menu = Menu(label + " is from", sources.index(now) if now in sources else 2)
            source = yield from menu.choose(session, ways)
            if not source:
                return
            keep(session, {name + "_source": source.strip("?")})


def ask_other(session: "Session", name: str) -> "Screen[bool]":
    """A value that has no question of its own."""
    quantity = QUANTITIES[name]
    units = {LENGTH: session.unit(), RATE: "per " + session.per()}.get(quantity.dimension, "")
    return _ask(session, name, (quantity.label + " " + units).strip()[:20], "none: not known", True)


def ask_time_unit(session: "Session") -> "Screen[bool]":
    menu = Menu("K, M and F are per", at=int(session.per() == "month"))
    per = yield from menu.choose(session, (("1", "year", "year"), ("2", "month", "month")))
    if per:
        if per != session.per():
            session.carried = {}  # those rates were in the other unit
        keep(session, {"per": per})
    return bool(per)


def trusted(session: "Session") -> "Screen[bool]":
    """False if a value was lost to damage, and the user will not go on without it."""
    if "damaged" in session.stock:
        if not (yield from read(session, "A stock value was damaged. Use what is left?", "use")):
            return False
        keep(session, {"damaged": ""})
    return True


def keep(session: "Session", changes: dict[str, str]) -> None:
    """As `set_values`. The demo's are never stored."""
    session.stock = set_values(session.root, session.sample, session.stock, changes, session.unit())
    for changed in changes:
        session.carried.pop(changed, "")
    session.sound = "saved"


def _ask(
    session: "Session", name: str, title: str, help: str, optional: bool = False
) -> "Screen[bool]":
    quantity = QUANTITIES[name]
    offer = session.stock.get(quantity.key, "")
    if offer and quantity.dimension == LENGTH:
        offer = short(session.value(name) or 0, 4)
    return _ask_within(session, quantity.key, title, help, offer, optional, quantity.bounds[1])


def _ask_within(
    session: "Session", key: str, title: str, help: str, offer: str, optional: bool, most: float
) -> "Screen[bool]":
    """Keep the answer. False on D."""

    def check(typed: str) -> None:
        if float(typed) <= 0:
            raise ValueError("must be above 0")
        if float(typed) > most:
            raise ValueError("%g at most" % most)

    typed = yield from ask(session, title, help, offer, check, optional=optional)
    if typed is not None:
        keep(session, {key: typed})
    return typed is not None
