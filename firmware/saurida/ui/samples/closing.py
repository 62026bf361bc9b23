"""Close or delete the current sample."""

from saurida.actions import samples
from saurida.storage import pools, pulled

from ..kit.menu import Menu
from ..kit.pages import read
from ..kit.question import WHOLE, ask
from ..kit.text import fitting
from . import device
from .opening import enter, leave

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..kit.frame import Screen
    from ..session import Session


def close(session: "Session") -> "Screen[None]":
    number = session.current().number
    samples.close(session.root, session.settings, [number])
    yield from leave(session, [number])
    yield from read(session, "Sample %d is closed. It is kept under All samples." % number)


def delete(session: "Session") -> "Screen[None]":
    root, number, fish = session.root, session.current().number, session.current().total

    def check(typed: str) -> None:
        if int(typed) != number:
            raise ValueError("not its number")

    shown = samples.revision(root, number)
    state = device.copied if pulled.is_unchanged(root, number) else "NOT " + device.copied.upper()
    pooled = samples.pools_with(root, number)
    start = "In pool %d" % pooled[0] if pooled else state
    title = fitting("%s: %d fish" % (start, fish), start)
    session.sound = "ask"
    if not (yield from ask(session, title, "to delete, type %d" % number, "", check, WHOLE)):
        return
    samples.delete(root, number, shown)
    yield from leave(session, [number])
    if pools.holding(root, number):
        yield from _keep_or_take_out(session, number, pooled[0], "%s: %d fish" % (state, fish))
    else:
        copied = " Pool %d has a copy of its fish." % pooled[0] if pooled else ""
        yield from read(session, "Sample %d is deleted.%s" % (number, copied))


def _keep_or_take_out(session: "Session", number: int, pool: int, state: str) -> "Screen[None]":
    """Until the user says otherwise its fish stay, and count."""
    choices = ("1", "Keep them in it", False), ("2", "Take them out", True)
    title = fitting("Pool %d has its fish" % pool, "A pool has its fish")
    session.sound = "ask"
    if not (yield from Menu(title).choose(session, choices)):
        return
    if (yield from read(session, "%s\nDelete them from every pool too?" % state, "yes")):
        samples.take_out_of_pools(session.root, number)
        if session.sample:
            yield from enter(session, session.sample.number)  # it may be the pool
        yield from read(session, "Sample %d is deleted, with its fish." % number)
