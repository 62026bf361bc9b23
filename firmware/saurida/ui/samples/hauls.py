"""Which of a species' samples a result is of: all, this one, or those of a period or a gear."""

from saurida.actions import hauls

from ..kit.menu import Menu
from ..kit.question import WHOLE, ask
from .form import choose_gear, parse_date

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..kit.frame import Screen
    from ..session import Session


def choose(session: "Session") -> "Screen[None]":
    """The choice lasts until another sample is opened. A period and a gear narrow each other."""
    current = session.current()
    now = hauls.Choice() if isinstance(session.choice, str) else session.choice
    items = (
        ("1", "All of species", "all"),
        ("2", "Only this one", "this"),
        ("3", "A period", "period"),
        ("4", "A gear", "gear"),
    )
    way = yield from Menu("Which samples").choose(session, items)
    if way == "all":
        session.choice = hauls.Choice()
    elif way == "this":
        session.choice = "this"
    elif way == "gear":
        gear = yield from choose_gear(session, current.gear)
        if gear is not None:
            session.choice = hauls.Choice(now.first, now.last, gear)
    elif way == "period":
        year = str(current.date // 10000 or "")
        first = yield from ask(session, "From", _DATES, year, _start, WHOLE)
        last = first and (yield from ask(session, "Up to and with", _DATES, first, _start, WHOLE))
        if first and last:
            session.choice = hauls.Choice(_start(first), int((last + "9999")[:8]), now.gear)


_DATES = "YYYY, YYYYMM or day"


def _start(typed: str) -> int:
    """The first day of a year, a month or a day."""
    return parse_date(typed + {4: "0101", 6: "01"}.get(len(typed), ""))
