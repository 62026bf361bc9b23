"""The results menu. Each item is loaded when chosen, to leave room for a large table."""

from ..kit.menu import Menu
from ..kit.pages import attempt, read
from ..kit.unloading import Unloading
from .ready import ready_for_table, status_when_ready

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..kit.frame import Screen
    from ..kit.menu import Item
    from ..session import Action, Session


def results(session: "Session") -> "Screen[None]":
    if not (yield from _take(session)):
        return
    session.catches()  # refuses an empty sample
    menu = Menu(at=1)
    warned = None  # the stock's values whose warnings have been read
    while True:
        action = yield from menu.choose(session, _ITEMS[:-1] if session.demo else _ITEMS)
        if not action:
            return
        with Unloading():
            if action not in _WITHOUT_A_TABLE and warned is not session.stock:
                if not (yield from ready_for_table(session)):
                    continue
                warned = session.stock
            yield from attempt(session, action(session))
        if action in _MAY_TAKE_OTHER_SAMPLES:
            warned = warned if session.choice == "default" else None
            if not (yield from _take(session)):
                return


def _take(session: "Session") -> "Screen[bool]":
    session.hauls = session.maturity = None
    if session.choice == "default":
        return True
    from ..samples.taken import describe, take

    if not (yield from take(session, for_verdict=False)):
        return False
    return not session.hauls or (yield from read(session, "\n".join(describe(session))))


def _which_samples(session: "Session") -> "Screen[None]":
    from ..samples.hauls import choose

    return choose(session)


def _cohort_table(session: "Session") -> "Screen[None]":
    from .table import cohort_table

    return cohort_table(session)


def _summary(session: "Session") -> "Screen[None]":
    from .table import summary

    return summary(session)


def _f_curve(session: "Session") -> "Screen[None]":
    from .curve import f_curve

    return f_curve(session)


def _histogram(session: "Session") -> "Screen[None]":
    from .plots import histogram

    return histogram(session)


def _f_plot(session: "Session") -> "Screen[None]":
    from .plots import f_plot

    return f_plot(session)


def _vary_terminal_f(session: "Session") -> "Screen[None]":
    from .sensitivity import vary_terminal_f

    return vary_terminal_f(session)


def _vary_m(session: "Session") -> "Screen[None]":
    from .sensitivity import vary_m

    return vary_m(session)


def _step_by_step(session: "Session") -> "Screen[None]":
    from .steps import step_by_step

    return step_by_step(session)


def _stock_values(session: "Session") -> "Screen[None]":
    from ..stock.menu import stock_values

    return stock_values(session)


def _guided(session: "Session") -> "Screen[None]":
    from .guide import guided_assessment

    return guided_assessment(session)


_ITEMS: "tuple[Item[Action], ...]" = (
    ("*", "Status", status_when_ready),
    ("1", "Cohort table", _cohort_table),
    ("2", "Summary", _summary),
    ("3", "F curve", _f_curve),
    ("4", "Histogram", _histogram),
    ("5", "F plot", _f_plot),
    ("6", "Vary terminal F", _vary_terminal_f),
    ("7", "Vary M", _vary_m),
    ("8", "Step by step", _step_by_step),
    ("9", "Stock values", _stock_values),
    ("0", "Guided assessment", _guided),
    ("C", "Which samples", _which_samples),
)
_WITHOUT_A_TABLE = status_when_ready, _histogram, _stock_values, _guided, _which_samples
_MAY_TAKE_OTHER_SAMPLES = status_when_ready, _guided, _which_samples
