"""Before a result is worked out: get those of the stock's values that it cannot do without."""

from saurida.actions.stock import table_lacks, verdict_lacks

from ..kit.pages import attempt
from ..kit.unloading import Unloading
from ..stock import values

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ..kit.frame import Screen
    from ..session import Session
    from .status import View


def ready_for_table(session: "Session") -> "Screen[bool]":
    """True once L∞ and K are there, and the table's warnings have been read."""
    from .solve import warn

    if not (yield from values.trusted(session)):
        return False
    if table_lacks(session.stock):
        with Unloading():
            from .ways import get_growth

            if not (yield from attempt(session, get_growth(session))):
                return False
    return not table_lacks(session.stock) and bool((yield from attempt(session, warn(session))))


def status_when_ready(session: "Session", first: "View | None" = None) -> "Screen[None]":
    from .status import status

    # The species' other samples may have the fish that this one lacks, or fish that were staged.
    if session.sample and not (session.sample.counts and "linf" in session.stock):
        from ..samples.taken import take

        if not (yield from take(session, for_verdict=True)):
            return
    session.catches()  # refuses if there are no fish
    measured = session.maturity[0] if session.maturity else None
    lacking = verdict_lacks(session.stock, measured)
    while lacking:
        with Unloading():
            if not (yield from _ASK[lacking.key](session)):
                return
        lacking = verdict_lacks(session.stock, measured)
    yield from status(session, first)


def _get_linf(session: "Session") -> "Screen[bool]":
    from .ways import get_linf

    return get_linf(session)


_ASK: "dict[str, Callable[[Session], Screen[bool]]]" = {
    "stock.damaged": values.trusted,
    "stock.needs_linf": _get_linf,
    "stock.m_needs_k": values.ask_k,
}
