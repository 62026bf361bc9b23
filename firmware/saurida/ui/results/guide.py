"""The guided assessment, from growth to the verdict. Each step is unloaded before the next."""

from ..kit.pages import attempt, read
from ..kit.unloading import Unloading

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..kit.frame import Screen
    from ..session import Session


def guided_assessment(session: "Session") -> "Screen[None]":
    session.catches()  # refuses an empty sample
    session.carried = {}
    for step in _growth, _mortality, _table:
        with Unloading():
            if not (yield from step(session)):
                return
    from .status import status

    yield from status(session)


def _growth(session: "Session") -> "Screen[bool]":
    from ..forms.guided import find_growth

    return find_growth(session)


def _mortality(session: "Session") -> "Screen[bool]":
    from ..forms.guided import find_mortality

    return find_mortality(session)


def _table(session: "Session") -> "Screen[bool]":
    from .solve import warn
    from .table import cohort_table

    confirmed = yield from attempt(session, warn(session))
    if confirmed is None:
        return True  # there is no table, but there may still be a verdict
    if not (
        confirmed
        and (yield from read(session, "Next: the cohort table. D there goes on to Status."))
    ):
        return False
    yield from cohort_table(session)
    return True
