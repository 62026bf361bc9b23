"""Before a result is worked out: get those of the stock's values that it cannot do without."""

from saurida.actions.stock import table_lacks, verdict_lacks

from ..kit.menu import Menu
from ..kit.pages import attempt
from ..kit.unloading import Unloading
from ..stock import values

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ..kit.frame import Screen
    from ..kit.menu import Item
    from ..session import Session


def ready_for_table(session: "Session") -> "Screen[bool]":
    """True once L∞ and K are there, and the table's warnings have been read."""
    from .solve import warn

    if not (yield from values.trusted(session)):
        return False
    if table_lacks(session.stock):
        way = yield from Menu("Linf and K needed").choose(session, _WAYS_TO_GROWTH)
        with Unloading():
            if not (way and (yield from attempt(session, way(session)))):
                return False
    return not table_lacks(session.stock) and bool((yield from attempt(session, warn(session))))


def status_when_ready(session: "Session") -> "Screen[None]":
    from .status import status

    if session.sample and not session.sample.counts:
        from ..samples.taken import take

        if not (yield from take(session, for_verdict=True)):
            return
    session.catches()  # refuses if there are no fish
    lacking = verdict_lacks(session.stock)
    while lacking:
        with Unloading():
            if not (yield from _ASK[lacking.key](session)):
                return
        lacking = verdict_lacks(session.stock)
    yield from status(session)


def _get_linf(session: "Session") -> "Screen[bool]":
    way = yield from Menu("Status needs Linf").choose(session, _WAYS_TO_LINF)
    return bool(way and (yield from way(session)) and _has(session, "linf"))


def _has(session: "Session", name: str) -> bool:
    return name in session.stock


def _type_growth(session: "Session") -> "Screen[bool]":
    for question in (
        values.ask_time_unit,
        values.ask_linf,
        values.ask_k,
        values.ask_m,
        values.ask_terminal_f,
    ):
        if not (yield from question(session)):
            return False
    return True


def _type_linf(session: "Session") -> "Screen[bool]":
    """Then, this once, what else would narrow the verdict. A bare # passes each."""
    if not (yield from values.ask_linf(session)):
        return False
    if not (_has(session, "k") or (yield from values.ask_k(session, optional=True))):
        return False
    lacks_m = _has(session, "k") and not _has(session, "m")
    if lacks_m and not (yield from values.ask_m(session)):
        return False
    return _has(session, "l50") or (yield from values.ask_maturity(session))


def _preset(session: "Session") -> "Screen[bool]":
    from ..stock.menu import from_preset

    yield from from_preset(session)
    return True


def _guided(session: "Session") -> "Screen[bool]":
    """It shows its own results, so there is nothing to go on to."""
    from .guide import guided_assessment

    yield from guided_assessment(session)
    return False


def _elefan(session: "Session") -> "Screen[bool]":
    from ..growth.scan import growth_from_samples

    yield from growth_from_samples(session)
    return True


_WAYS_TO_GROWTH: "tuple[Item[Callable[[Session], Screen[bool]]], ...]" = (
    ("1", "Type them", _type_growth),
    ("2", "Pick a preset", _preset),
    ("3", "Estimate them", _guided),
    ("4", "From all samples", _elefan),
)
_WAYS_TO_LINF: "tuple[Item[Callable[[Session], Screen[bool]]], ...]" = (
    ("1", "Type it", _type_linf),
    ("2", "Pick a preset", _preset),
    ("3", "From this sample", _guided),
    ("4", "From all samples", _elefan),
)
_ASK: "dict[str, Callable[[Session], Screen[bool]]]" = {
    "stock.damaged": values.trusted,
    "stock.needs_linf": _get_linf,
    "stock.m_needs_k": values.ask_k,
}
