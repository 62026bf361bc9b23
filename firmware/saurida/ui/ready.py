"""Before a cohort table is shown."""

from .widgets import heed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App
    from .widgets import Screen


def ready(app: "App") -> "Screen[bool]":
    """Ask for any stock values that are lacking, and show the table's warnings."""
    complete = yield from app.run("stock.complete")
    if complete == "guide":
        yield from app.chain("guide.guide")
    return complete is True and bool((yield from app.run("ready.warn")))


def warn(app: "App") -> "Screen[bool]":
    from .subject import solve

    return (yield from heed(app, solve(app).warnings))
