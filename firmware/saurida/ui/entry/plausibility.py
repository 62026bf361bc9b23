"""An entry that may be a mistake is put to the user before it is saved."""

from saurida.actions.fish import length_warning
from saurida.methods.binning import as_typed

from ..kit.pages import read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..kit.frame import Screen
    from ..session import Session


def confirm_length(session: "Session", length: int, width: int = 0) -> "Screen[bool]":
    """True at once if it is plausible. With a `width`, the length is a class's lower limit."""
    why = length_warning(session.current(), session.value, length, width)
    if not why:
        return True
    session.sound = "ask"
    question = "%s %s\n%s.\nSave it?" % (as_typed(length), session.unit(), why)
    return (yield from read(session, question, "save"))


def confirm_pool(session: "Session") -> "Screen[bool]":
    """True at once unless the sample is a pool, which is seldom where a fish was meant to go."""
    sample = session.current()
    if not sample.members:
        return True
    session.sound = "ask"
    return (
        yield from read(
            session, "%d is a POOL, not a\nhaul. Add fish to it?" % sample.number, "add"
        )
    )
