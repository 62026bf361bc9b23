"""Which samples are open, and which is the current one."""

from saurida.storage import notes, stocks
from saurida.storage.sample import UNITS, Sample

from .widgets import read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App
    from .widgets import Screen

_MAX_OPEN = 9  # one digit each


def resume(app: "App") -> "Screen[None]":
    """At power-on: back to the sample that was open."""
    app.settings = notes.read(app.root + "/settings")
    if app.settings.pop("damaged", ""):
        yield from read(app, "A setting was damaged. Your samples are under All samples.")
    if app.settings.get("current"):
        yield from enter(app, int(app.settings["current"]))


def enter(app: "App", number: int) -> "Screen[None]":
    notice = select(app, number)
    if notice:
        app.sound = "ask"
        yield from read(app, notice)


def select(app: "App", number: int) -> str:
    """Make a sample the current one. Returns what the user must know of it."""
    app.sample = sample = Sample(app.root, number)
    app.number, app.kind, app.unit = number, (sample.species, sample.sex), UNITS[sample.unit]
    app.stock, app.carried = {}, {}
    numbers = opened(app)
    if number not in numbers:
        numbers = numbers[1 - _MAX_OPEN :] + [number]
    remember(app, current=str(number), open=" ".join([str(n) for n in numbers]))
    notice = ""
    if sample.damaged:
        notice = "Sample %d: %d damaged record(s) skipped. " % (number, sample.damaged)
    try:
        app.stock = stocks.load(app.root, *app.kind)
    except ValueError as error:
        notice += "Stock %s." % error
    if "damaged" in app.stock:
        notice += "A stock value was damaged: check them."
    return notice


def opened(app: "App") -> list[int]:
    return [int(number) for number in app.settings.get("open", "").split()]


def remember(app: "App", **values: str) -> None:
    """Settings are a convenience: with the flash full they last until power-off."""
    if any([app.settings.get(name) != values[name] for name in values]):
        app.settings.update(values)
        try:
            notes.write(app.root + "/settings", app.settings)
        except ValueError:
            pass
