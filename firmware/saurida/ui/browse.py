"""Lists of samples: the open ones, and all of them."""

from ..storage import stocks
from ..storage.sample import SEXES, Sample
from .text import fitting
from .widgets import menu, read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App
    from .widgets import Screen


def switch(app: "App") -> "Screen[None]":
    """One digit picks an open sample."""
    opened = app.opened()
    names = []
    for number in opened:
        start = "#%d " % number
        names.append(start + _label(app, number, 17 - len(start)))
    current = opened.index(app.sample.number) if app.sample else 0
    at = yield from menu(app, "", names + ["New sample"], current)
    if at == len(opened):
        yield from app.run("details.new")
    elif at >= 0:
        notice = app.select(opened[at])
        if notice:
            yield from read(app, notice)


def browse(app: "App") -> "Screen[bool]":
    from .details import enter

    number = yield from pick(app, "Open which sample?")
    if number:
        yield from enter(app, number)
    return bool(number)


def pick(app: "App", title: str) -> "Screen[int]":
    """A sample's number, or 0."""
    from ..storage.samples import numbers

    stored = numbers(app.root)
    if not stored:
        raise ValueError("there are no samples yet")

    def label(number: int) -> str:
        return _label(app, number, 18 - len(str(number)))

    at = yield from menu(app, title, stored, 0, label)
    return stored[at] if at >= 0 else 0


def _label(app: "App", number: int, room: int) -> str:
    try:
        sample = Sample(app.root, number)
        name = stocks.load(app.root, sample.species, sample.sex).get("name", "")[:6]
    except ValueError:
        return "unreadable"
    name = (name or "sp%d" % sample.species) + (" " + SEXES[sample.sex]).rstrip()
    margin = " " * (20 - room)
    return fitting(margin + "%s n=%d" % (name, sample.total), margin + name).lstrip()
