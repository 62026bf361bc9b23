"""One method from start to end: ask, compute, show, and carry its figures on.

Each part is a screen of its own, so that only one part's code is in RAM at a time.
"""

from .loader import find
from .widgets import heed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from saurida.methods.result import Result

    from .app import App
    from .widgets import Screen


def work(app: "App", group: str, command: str, brisk: bool = False) -> "Screen[bool | None]":
    """True if the result was taken, False on D, and None if there is none."""
    call = yield from app.run("inputs.gather", group, command, brisk)
    if not call:
        return False
    title, function, columns, values, figures = call
    del call
    ranged = " start" in figures
    while True:
        result = yield from app.run("worksheet.compute", function, columns, values)
        if not ranged:
            break
        choice = yield from app.run("limb.limb", result, values, figures)
        if choice != "again":
            if not choice:
                return False if result else None
            break
        del result  # the next try needs its room
    if not result:
        return None
    if not (yield from app.run("figures.offer", title, result, figures, ranged)):
        return False
    if not brisk:
        yield from app.run("figures.adopt", figures)
    return True


def compute(
    app: "App", function: str, columns: "list[list[float]] | None", values: "dict[str, Any]"
) -> "Screen[Result]":
    if columns is None:
        columns = list(app.limits())
    result: Result = app.borrow(lambda: find("methods", function)(*columns, **values))
    yield from heed(app, result.warnings)
    return result
