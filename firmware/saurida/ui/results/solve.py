"""The cohort table and the F curve of the sample in hand."""

from saurida.methods import defaults

from ..kit.pages import confirm_warnings, read
from ..session import MANY_CLASSES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.methods.smooth import SmoothedTable

    from ..kit.frame import Screen
    from ..session import Session
_SLOW = "So many classes can take a Pico minutes, and D cannot stop it"


def solve(session: "Session", trace: "list[list[float]] | None" = None) -> defaults.Solved:
    limits, catches = session.catches()
    return defaults.solve(limits, catches, session.given(), session.measured(), trace=trace)


def smooth(
    solved: defaults.Solved, trace: "list[tuple[float, ...]] | None" = None
) -> "SmoothedTable":
    from saurida.methods.smooth import table_curve

    return table_curve(solved.table, solved.weights, trace=trace)


def smoothing(
    session: "Session", solved: defaults.Solved, trace: "list[tuple[float, ...]] | None" = None
) -> "Screen[SmoothedTable | None]":
    """None if the user would rather not wait."""
    if solved.weights == "equal":  # which takes seconds
        from ..kit.waiting import announce

        if len(solved.table.f) > MANY_CLASSES and not (yield from read(session, _SLOW, "fit")):
            return None
        yield from announce(session, "F curve")
    return smooth(solved, trace)


def warn(session: "Session") -> "Screen[bool]":
    """Show the table's warnings. False if the user turns back."""
    return (yield from confirm_warnings(session, solve(session).messages))
