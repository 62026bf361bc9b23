"""Choose one of all the stored samples."""

from saurida.storage import stocks
from saurida.storage.sample import SEXES, Sample

from .loader import find
from .menu import menu
from .text import fitting

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App
    from .widgets import Screen


def pick(app: "App", title: str) -> "Screen[int]":
    """A sample's number, or 0."""
    stored = app.borrow(lambda: find("storage", "samples.numbers")(app.root))
    if not stored:
        raise ValueError("there are no samples yet")

    def label(number: int) -> str:
        return summary(app, number, 18 - len(str(number)))

    at = yield from menu(app, title, stored, 0, label)
    return stored[at] if at >= 0 else 0


def summary(app: "App", number: int, room: int) -> str:
    try:
        sample = Sample(app.root, number)
        name = stocks.load(app.root, sample.species, sample.sex).get("name", "")[:6]
    except ValueError:
        return "unreadable"
    name = (name or "sp%d" % sample.species) + (" " + SEXES[sample.sex]).rstrip()
    margin = " " * (20 - room)
    return fitting(margin + "%s n=%d" % (name, sample.total), margin + name).lstrip()
