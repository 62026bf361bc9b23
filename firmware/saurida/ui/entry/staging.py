"""Whether a fish is mature, in one key."""

from saurida.methods.binning import as_typed

from ..kit.frame import Frame

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..kit.frame import Screen
    from ..session import Session


def ask_mature(session: "Session", length: int) -> "Screen[bool | None]":
    """None for a fish that was not opened. It refuses on D.

    No digit answers, and nor does the # after one, in case the next length is typed blind.
    """
    frame = Frame(
        "%s %s" % (as_typed(length), session.unit()),
        "A: mature",
        "B: immature",
        "#:unopened D:back",
    )
    session.sound = "ask"
    blind = False
    while True:
        key = yield frame
        if key == "D":
            raise ValueError("left out")
        if key in ("A", "B") or (key == "#" and not blind):
            return None if key == "#" else key == "A"
        if key:
            session.sound, blind = "refused", key != "#"
