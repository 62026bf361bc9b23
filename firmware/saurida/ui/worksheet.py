"""One method from start to end: ask, compute, show, and carry its figures on.

Each part is a screen of its own, so that only one part's code is in RAM at a time.
"""

from .widgets import read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..methods.result import Result
    from .app import App
    from .widgets import Screen


def work(app: "App", group: str, command: str, brisk: bool = False) -> "Screen[bool | None]":
    """True if the result was taken, False on D, and None if there is none."""
    call = yield from app.run("inputs.gather", group, command, brisk)
    if not call:
        return False
    title, function, columns, values, figures = call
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
        from .subject import limits

        columns = list(limits(app))
    module, name = function.split(".")
    method = getattr(__import__("saurida.methods." + module, None, None, ["*"]), name)
    result: Result = method(*columns, **values)
    for warning in result.warnings:
        app.sound = "ask"
        yield from read(app, "Warning: " + warning)
    return result
