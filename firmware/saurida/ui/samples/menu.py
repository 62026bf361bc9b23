"""What can be done to the current sample."""

from ..kit.menu import Menu
from .closing import close, delete
from .details import change_details, change_gear, change_staging, show_details
from .pooling import pool
from .raising import weigh

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..kit.frame import Screen
    from ..kit.menu import Item
    from ..session import Action, Session
_ITEMS: "tuple[Item[Action], ...]" = (
    ("1", "Details", show_details),
    ("2", "Change details", change_details),
    ("3", "Raise by weight", weigh),
    ("4", "Pool with others", pool),
    ("5", "Close", close),
    ("6", "Delete", delete),
    ("7", "Gear", change_gear),
    ("8", "Maturity", change_staging),
)


def this_sample(session: "Session") -> "Screen[None]":
    action = yield from Menu("Sample %d" % session.current().number).choose(session, _ITEMS)
    if action:
        yield from action(session)
