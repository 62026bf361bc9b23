"""The main menu. Each item imports its folder when chosen, and forgets it on leaving."""

from .kit.frame import Frame
from .kit.menu import Menu
from .kit.pages import attempt, read
from .kit.unloading import Unloading
from .samples.opening import resume

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from .kit.frame import Screen
    from .kit.menu import Item
    from .session import Session

    Visit = Screen[bool]  # True to go on to the tally, and False to come back to the menu


def home(session: "Session", first: str = "") -> "Screen[None]":
    """The tally and the menu, for ever: D leads from each to the other.

    It begins with the screen named `first`, if one of `_BY_NAME` is given.
    """
    yield from attempt(session, resume(session))
    menu = Menu()
    items = _ITEMS + ((("C", "Memory card", _memory_card),) if session.card else ())
    items += ((" ", "Self-test", _self_test),) if session.self_test else ()
    to_tally = not first or (yield from _visit(session, _BY_NAME[first]))
    while True:
        if to_tally:
            menu.at = 1  # on the tally
            with Unloading():
                if session.sample or (yield from _welcome(session)):
                    yield from attempt(session, _tallying(session))
        visit = yield from menu.choose(session, items)
        to_tally = visit is None or (yield from _visit(session, visit))


def _tallying(session: "Session") -> "Screen[None]":
    from .entry.fish import tally

    return tally(session)


def _visit(session: "Session", visit: "Callable[[Session], Visit]") -> "Visit":
    with Unloading():
        to_tally = bool((yield from attempt(session, visit(session))))
        session.hauls = session.maturity = None
    return to_tally


def _welcome(session: "Session") -> "Visit":
    while True:
        key = yield Frame("Saurida", "No sample is open.", "", "#:new sample D:menu")
        if key == "D":
            return False
        if key == "#" and (yield from attempt(session, _new_sample(session))):
            return True


def _offer_a_sample(session: "Session") -> "Visit":
    wanted = yield from read(session, "No sample is open. Start one?", "new")
    return wanted and (yield from _new_sample(session))


def _needs_a_sample(screen: "Callable[[Session], Screen[None]]") -> "Callable[[Session], Visit]":
    def visit(session: "Session") -> "Visit":
        if not session.sample:
            return (yield from _offer_a_sample(session))
        yield from screen(session)
        return False

    return visit


@_needs_a_sample
def _status(session: "Session") -> "Screen[None]":
    from .results.ready import status_when_ready

    return status_when_ready(session)


def _tally(session: "Session") -> "Visit":
    if not session.sample:
        yield from _offer_a_sample(session)
    return True


@_needs_a_sample
def _class_counts(session: "Session") -> "Screen[None]":
    from .entry.counts import class_counts

    return class_counts(session)


@_needs_a_sample
def _results(session: "Session") -> "Screen[None]":
    from .results.menu import results

    return results(session)


def _new_sample(session: "Session") -> "Visit":
    from .samples.details import new_sample

    return (yield from new_sample(session))


def _all_samples(session: "Session") -> "Visit":
    from .samples.find import open_any

    return (yield from open_any(session))


@_needs_a_sample
def _this_sample(session: "Session") -> "Screen[None]":
    from .samples.menu import this_sample

    return this_sample(session)


@_needs_a_sample
def _which_samples(session: "Session") -> "Screen[None]":
    from .samples.hauls import choose

    return choose(session)


@_needs_a_sample
def _stock_values(session: "Session") -> "Screen[None]":
    from .stock.menu import stock_values

    return stock_values(session)


def _methods(session: "Session") -> "Visit":
    from .methods_menu import methods

    yield from methods(session)
    return False


def _demo(session: "Session") -> "Visit":
    from .results.demo import demo

    yield from demo(session)
    return False


def _help(session: "Session") -> "Visit":
    from .help import about

    yield from about(session)
    return False


def _memory_card(session: "Session") -> "Visit":
    from .card.menu import memory_card

    yield from memory_card(session)
    return False


def _self_test(session: "Session") -> "Visit":
    if session.self_test:
        session.self_test()  # the loop shows it over this menu, until it ends
    yield from ()
    return False


_ITEMS: "tuple[Item[Callable[[Session], Visit]], ...]" = (
    ("*", "Status", _status),
    ("1", "Tally fish", _tally),
    ("2", "Class counts", _class_counts),
    ("3", "Results", _results),
    ("4", "New sample", _new_sample),
    ("5", "All samples", _all_samples),
    ("6", "This sample", _this_sample),
    ("7", "Stock values", _stock_values),
    ("8", "Methods", _methods),
    ("9", "Lizardfish demo", _demo),
    ("0", "Help", _help),
)
# The screens that another front end's buttons lead to.
_BY_NAME = {
    "status": _status,
    "new_sample": _new_sample,
    "samples": _which_samples,
    "stock": _stock_values,
}
