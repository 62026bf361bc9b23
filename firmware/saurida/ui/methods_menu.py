"""The menu of Pauly's methods. A group's mathematics is loaded only when it is chosen."""

from .kit.menu import Menu
from .kit.pages import attempt
from .kit.unloading import Unloading

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence

    from saurida.worksheets.record import Worksheet

    from .kit.frame import Screen
    from .kit.menu import Item
    from .session import Session

    Visit = Screen[bool]  # True to come back to this menu, and False to go on to the main one


def methods(session: "Session") -> "Screen[None]":
    menu = Menu()
    while True:
        visit = yield from menu.choose(session, _ITEMS)
        with Unloading():
            if not (visit and (yield from visit(session))):
                return


def _group(sheets: "Callable[[], Sequence[Worksheet]]") -> "Callable[[Session], Visit]":
    def visit(session: "Session") -> "Visit":
        from .forms.worksheet import choose_and_work

        yield from choose_and_work(session, sheets())
        return True

    return visit


def _guided(session: "Session") -> "Visit":
    from .results.guide import guided_assessment

    yield from guided_assessment(session)
    return False


@_group
def _growth() -> "Sequence[Worksheet]":
    from saurida.worksheets.growth import SHEETS

    return SHEETS


@_group
def _mortality() -> "Sequence[Worksheet]":
    from saurida.worksheets.mortality import SHEETS

    return SHEETS


@_group
def _selection() -> "Sequence[Worksheet]":
    from saurida.worksheets.selection import SHEETS

    return SHEETS


@_group
def _yields() -> "Sequence[Worksheet]":
    from saurida.worksheets.yields import SHEETS

    return SHEETS


@_group
def _regression() -> "Sequence[Worksheet]":
    from saurida.worksheets.regression import SHEETS

    return SHEETS


def _what_if(session: "Session") -> "Visit":
    from .results.ready import ready_for_table, status_when_ready

    session.catches()
    with Unloading():
        ready = yield from ready_for_table(session)
        references = (yield from _forecasts(session)) if ready else None
    if references is not None:
        from .results.advice import what_to_do

        yield from status_when_ready(
            session, lambda _, found: what_to_do(session, found, references)
        )
    return False


def _forecasts(session: "Session") -> "Screen[list[tuple[float, float]] | None]":
    from .results.what_if import what_if

    plan = yield from what_if(session)
    return plan.references if plan else None


def _elefan(session: "Session") -> "Visit":
    from .growth.scan import growth_from_samples

    yield from attempt(session, growth_from_samples(session))
    return True


_ITEMS: "tuple[Item[Callable[[Session], Visit]], ...]" = (
    ("1", "Guided assessment", _guided),
    ("2", "Growth", _growth),
    ("3", "Mortality", _mortality),
    ("4", "Selection", _selection),
    ("5", "Yield", _yields),
    ("6", "Regression", _regression),
    ("7", "What if?", _what_if),
    ("8", "Growth by ELEFAN", _elefan),
)
