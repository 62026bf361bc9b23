"""What the two ways of entering fish share: names, doubts, undo and refusals."""

from saurida.methods.binning import as_typed
from saurida.methods.outliers import doubt
from saurida.storage.sample import SEXES

from .text import fitting
from .widgets import read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.storage.sample import Sample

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
    linf = 1000 * (app.value("linf") or 0)
    why = doubt(length, smallest, largest, sample.total, linf)
    if not why:
        return True
    app.sound = "ask"
    question = "%s %s\n%s.\nSave it?" % (as_typed(length), app.unit, why)
    return (yield from read(app, question, "save"))


def refusal(app: "App", error: ValueError) -> str:
    app.sound = "refused"
    return fitting("! %s" % error, "! refused")
