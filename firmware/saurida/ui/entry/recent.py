"""Change or strike one of the last fish."""

from saurida.actions.fish import correct
from saurida.methods.binning import as_typed

from ..kit.menu import Menu, numbered
from ..kit.question import ask
from ..kit.text import fitting
from .notices import parse_length, refusal, stage_name
from .plausibility import confirm_length
from .staging import ask_mature

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..kit.frame import Screen
    from ..session import Session

_RECENT = 50  # entries; the last ten fish have a digit each


def correct_recent(session: "Session") -> "Screen[str]":
    """Returns a notice."""
    sample = session.current()
    recent = [entry for _, entry in zip(range(_RECENT), sample.entries()) if entry.length]
    if not recent:
        session.sound = "refused"
        return "No single fish yet"
    labels = [
        as_typed(entry.length) + (stage_name(entry.mature) or " " + session.unit())
        for entry in recent
    ]
    labels[0] += "" if sample.staging else " (last)"
    fish = yield from Menu().choose(session, numbered(zip(labels, recent)))
    if not fish:
        return ""
    old = as_typed(fish.length)
    title, help = "Change %s %s to" % (old, session.unit()), "none: strike it out"
    title = fitting(title, "Change %s to" % old)
    typed = yield from ask(session, title, help, old, parse_length, optional=True)
    length = parse_length(typed) if typed else 0
    staged = length and (sample.staging == 1 or fish.mature is not None)
    if typed is None or (length == fish.length and not staged):
        return ""
    try:
        if length not in (0, fish.length) and not (yield from confirm_length(session, length)):
            raise ValueError("left as it was")
        mature = (yield from ask_mature(session, length)) if staged else None
        correct(sample, fish, length, mature)
    except ValueError as error:
        return refusal(session, error)
    session.sound = "saved"
    if staged:
        return fitting("Now " + typed + stage_name(mature), "Changed")
    return fitting("%s is now %s" % (old, typed), "Changed") if length else "Struck out " + old
