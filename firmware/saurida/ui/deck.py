"""What the two ways of entering fish share: names, doubts, undo and refusals."""

from ..methods.binning import as_typed
from ..methods.sampling import doubt
from ..storage import stocks
from ..storage.sample import SEXES
from .text import fitting
from .widgets import read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..storage.sample import Sample
    from .app import App
    from .widgets import Screen


def title(sample: "Sample", stock: dict[str, str], room: int) -> str:
    """The number, species and sex. A name may be cut short, but not a code."""
    sex = " " + SEXES[sample.sex] if sample.sex else ""
    start = "%d " % sample.number
    name = stock.get("name", "")[: max(0, room - len(start + sex))]
    return start + (name or "sp%d" % sample.species) + sex


def limits(sample: "Sample", i: int) -> str:
    return as_typed(sample.lower(i)) + "-" + as_typed(sample.lower(i + 1))


def believed(app: "App", sample: "Sample", length: int) -> "Screen[bool]":
    counts = sample.counts or [0]
    smallest, largest = sample.lower(min(counts)), sample.lower(max(counts) + 1)
    linf = 1000 * stocks.linf(app.stock, app.unit())
    why = doubt(length, smallest, largest, sample.total, linf)
    if not why:
        return True
    app.sound = "ask"
    question = "%s %s\n%s.\nSave it?" % (as_typed(length), app.unit(), why)
    return (yield from read(app, question, "save"))


def undo(app: "App", sample: "Sample") -> "Screen[str]":
    """Asks first: C also deletes digits, and one press too many must not cost a fish."""
    entry = sample.last_entry()
    if not entry:
        app.sound = "refused"
        return "Nothing to undo"
    _, i, length, was = entry
    what = "the fish of\n%s %s?" % (as_typed(length), app.unit())
    if not length:
        what = "the count of\n%s,\nback to %d?" % (limits(sample, i), was)
    app.sound = "ask"
    if not (yield from read(app, "Undo " + what, "undo")):
        return ""
    try:
        sample.undo()
    except ValueError as error:
        return refusal(app, error)
    app.sound = "saved"
    undone = as_typed(length) if length else limits(sample, i)
    return fitting("Undid %s n=%d" % (undone, sample.counts.get(i, 0)), "Undid " + undone, "Undone")


def refusal(app: "App", error: ValueError) -> str:
    app.sound = "refused"
    return fitting("! %s" % error, "! refused")
