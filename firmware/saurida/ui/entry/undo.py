"""Take back the last entry."""

from saurida.actions import fish
from saurida.methods.binning import as_typed

from ..kit.pages import read
from ..kit.question import unless
from ..kit.text import fitting
from .notices import class_name, refusal

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..kit.frame import Screen
    from ..session import Session


def undo(session: "Session") -> "Screen[str]":
    """Returns a notice. It asks first: C also deletes digits, and is easily pressed once more."""
    sample = session.current()
    entry = sample.last_entry()
    if not entry:
        session.sound = "refused"
        return "Nothing to undo"
    _, i, length, was = entry
    what = "the fish of\n%s %s?\nA:an earlier fish" % (as_typed(length), session.unit())
    if not length:
        what = "the count of\n%s,\nback to %d?" % (class_name(sample, i), was)
    session.sound = "ask"
    agreed = yield from unless("A", read(session, "Undo " + what, "undo"))
    if agreed is None:
        from .recent import correct_recent

        return (yield from correct_recent(session))
    if not agreed[0]:
        return ""
    try:
        fish.undo(sample, entry)
    except ValueError as error:
        return refusal(session, error)
    session.sound = "saved"
    undone = as_typed(length) if length else class_name(sample, i)
    return fitting("Undid %s n=%d" % (undone, sample.counts.get(i, 0)), "Undid " + undone, "Undone")
