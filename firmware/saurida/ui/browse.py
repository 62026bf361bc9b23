"""Go to another sample: an open one, or any."""

from .menu import menu
from .pick import pick, summary
from .session import enter, opened

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App
    from .widgets import Screen


def switch(app: "App") -> "Screen[str]":
    """One digit picks an open sample."""
    numbers = opened(app)
    names = []
    for number in numbers:
        start = "#%d " % number
        names.append(start + summary(app, number, 17 - len(start)))
    at = yield from menu(app, "", names + ["New sample"], numbers.index(app.number))
    if at == len(numbers):
        return "details.new"
    if at >= 0:
        yield from enter(app, numbers[at])
    return "tally.tally"


def browse(app: "App") -> "Screen[str]":
    number = yield from pick(app, "Open which sample?")
    if number:
        yield from enter(app, number)
    return "tally.tally" if number else ""
