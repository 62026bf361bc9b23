"""Take back the last entry."""

from saurida.methods.binning import as_typed

from .deck import limits, refusal
from .text import fitting
from .widgets import read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.storage.sample import Sample

    from .app import App
    from .widgets import Screen


def undo(app: "App", sample: "Sample") -> "Screen[str]":
    """Asks first: C also deletes digits, and one press too many must not cost a fish."""
    entry = sample.last_entry()
    if not entry:
        app.sound = "refused"
        return "Nothing to undo"
    _, i, length, was = entry
    what = "the fish of\n%s %s?" % (as_typed(length), app.unit)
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
