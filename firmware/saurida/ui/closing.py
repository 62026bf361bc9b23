"""Close or delete the current sample."""

from saurida.storage import samples

from .ask import ask
from .current import current
from .session import enter, opened, remember
from .widgets import read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App
    from .widgets import Screen


def close(app: "App") -> "Screen[None]":
    try:
        current(app).close()
    except ValueError:
        pass  # its journal stays, and is read as before
    yield from _leave(app, "is closed. It is kept under All samples")


def delete(app: "App") -> "Screen[None]":
    def check(typed: str) -> None:
        if int(typed) != app.number:
            raise ValueError("not its number")

    app.sound = "ask"
    total = current(app).total
    title = "Delete %d fish?" % total if total < 10**7 else "Delete it all?"
    if (yield from ask(app, title, "to confirm, type %d" % app.number, "", check, "")):
        samples.delete(app.root, app.number)
        yield from _leave(app, "is deleted")


def _leave(app: "App", what: str) -> "Screen[None]":
    text = "Sample %d %s." % (app.number, what)
    others = [number for number in opened(app) if number != app.number]
    app.sample, app.number, app.kind, app.unit, app.stock, app.carried = (
        None,
        0,
        (0, 0),
        "cm",
        {},
        {},
    )
    remember(app, current="", open=" ".join([str(number) for number in others]))
    if others:
        yield from enter(app, others[-1])
    yield from read(app, text)
