"""The cohort table and the F curve of the sample in hand."""

from saurida.methods import defaults

from ..kit.pages import confirm_warnings

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.methods.slices import Work
    from saurida.methods.smooth import SmoothedTable

    from ..kit.frame import Screen, T
    from ..session import Session

_CLASSES_A_SLICE = 500  # worked through: about 0.1 s on a Pico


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
    """None if the user stops it."""
    from saurida.methods.smooth import _smoothing_table

    work = _smoothing_table(solved.table, solved.weights, trace)
    return (yield from calculate(session, "F curve", work, len(solved.table.f)))


def calculate(session: "Session", title: str, work: "Work[T]", classes: int) -> "Screen[T | None]":
    """Work of which each step goes through so many classes. None if the user stops it."""

    def slices() -> "Work[T]":
        try:
            while True:
                for _ in range(max(1, _CLASSES_A_SLICE // classes)):
                    next(work)
                yield
        except StopIteration as end:
            result: T = end.value
            return result

    from ..samples.waiting import work_through

    return (yield from work_through(session, title, slices(), at_once=1))


def warn(session: "Session") -> "Screen[bool]":
    """Show the table's warnings. False if the user turns back."""
    return (yield from confirm_warnings(session, solve(session).messages))
