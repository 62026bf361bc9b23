"""The ways to a stock's L∞ and K, in the order of their worth. Their digits are older than that."""

from saurida.methods.values import MEASURED

from ..kit.menu import Menu
from ..stock import values

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ..kit.frame import Screen
    from ..kit.menu import Item
    from ..session import Session

    Way = Callable[[Session], Screen[bool]]  # True if there may now be values to go on with


def get_linf(session: "Session") -> "Screen[bool]":
    return _choose(session, "Status needs Linf", _type_linf)


def get_growth(session: "Session") -> "Screen[bool]":
    """Some ways give only L∞."""
    if not (yield from _choose(session, "Linf and K needed", _type_growth)):
        return False
    return "k" in session.stock or (yield from values.ask_k(session))


def _choose(session: "Session", title: str, typed: "Way") -> "Screen[bool]":
    ways: tuple[Item[Way], ...] = (
        ("5", "Maturity here", _measured_here),
        ("4", "From all samples", _from_dated_samples),
        ("2", "By name (preset)", _by_name),
        ("1", "Type it", typed),
        ("6", "Largest ever seen", _largest_known),
        ("3", "From this sample", _from_this_sample),
    )
    way = yield from Menu(title).choose(session, ways)
    return bool(way and (yield from way(session)))


def _measured_here(session: "Session") -> "Screen[bool]":
    """A length at maturity that is known already, or else the staging that will give one."""
    if not (yield from values.ask_local_maturity(session)):
        return False
    if "l50" in session.stock:
        values.keep(session, {"l50_source": MEASURED})
    elif session.sample:
        from ..samples.details import change_staging

        yield from change_staging(session)
    return "l50" in session.stock


def _from_dated_samples(session: "Session") -> "Screen[bool]":
    from ..growth.scan import growth_from_samples

    yield from growth_from_samples(session)
    return "linf" in session.stock


def _by_name(session: "Session") -> "Screen[bool]":
    from ..stock.menu import from_preset

    yield from from_preset(session)
    return "linf" in session.stock


def _largest_known(session: "Session") -> "Screen[bool]":
    return (yield from values.ask_largest_known(session))


def _from_this_sample(session: "Session") -> "Screen[bool]":
    """It shows its own results, so there is nothing to go on to."""
    from .guide import guided_assessment

    yield from guided_assessment(session)
    return False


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
    if not ("k" in session.stock or (yield from values.ask_k(session, optional=True))):
        return False
    lacks_m = "k" in session.stock and "m" not in session.stock
    if lacks_m and not (yield from values.ask_m(session)):
        return False
    return "l50" in session.stock or (yield from values.ask_maturity(session))
