"""One method from start to end: ask, compute, show, and carry its figures on."""

from saurida.worksheets.inputs import LINF, F, K, M

from ..kit.menu import Menu, numbered
from ..kit.pages import attempt, confirm_warnings
from .figures import adopt, carry, show
from .inputs import ask_inputs, ask_table
from .point_range import retry, review

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from saurida.worksheets.record import Answer, Given, Worksheet

    from ..kit.frame import Screen
    from ..session import Session


def choose_and_work(session: "Session", sheets: "Sequence[Worksheet]") -> "Screen[None]":
    menu = Menu()
    items = numbered([(sheet.title, sheet) for sheet in sheets])
    while True:
        sheet = yield from menu.choose(session, items)
        if not sheet:
            return
        yield from attempt(session, work(session, sheet))


def work(session: "Session", sheet: "Worksheet", brisk: bool = False) -> "Screen[bool | None]":
    """True if the answer was taken, False on D, and None if there is none.

    When `brisk`, as a step of the guided assessment, it asks for as little as it can.
    """
    if sheet.sample and not session.demo:
        session.current()  # refuses if no sample is open
    table = (yield from ask_table(session, sheet)) if sheet.columns else []
    if table is None:
        return False
    given = yield from ask_inputs(session, sheet, brisk)
    if given is None:
        return False
    while True:
        answer = yield from attempt(session, _compute(session, sheet, table, given))
        if not answer:
            if sheet.ranged and (yield from retry(session, given)):
                continue
            return None
        if not answer.limb:
            taken = yield from show(session, answer.figures, sheet.title)
            break
        decision = yield from review(session, answer.figures, answer.limb, given)
        if decision != "again":
            taken = decision == "use"
            break
    if taken:
        carry(session, sheet, answer.figures)
        if not brisk:
            found = [each.carry for each in answer.figures if each.carry]
            yield from adopt(session, [field for field in found if field in (LINF, K, M, F)])
    return taken


def _compute(
    session: "Session", sheet: "Worksheet", table: list[list[float]], given: "Given"
) -> "Screen[Answer]":
    answer = sheet.compute(session.catches() if sheet.sample else table, given)
    yield from confirm_warnings(
        session, [str(x) for x in answer.warnings]
    )  # they are about its own inputs
    return answer
