"""Make room: delete every sample that has been pulled, and has not changed since."""

from saurida.actions.samples import clearing, finding_pulled
from saurida.storage import samples

from ..kit.pages import read
from ..kit.question import WHOLE, ask
from . import device
from .opening import leave
from .waiting import work_through

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..kit.frame import Screen
    from ..session import Session


def clear_pulled(session: "Session") -> "Screen[None]":
    root, copied = session.root, device.copied.lower()
    safe = yield from work_through(session, "Checking samples", finding_pulled(root))
    if safe is None:
        return
    if not safe:
        raise ValueError("none is %s and unchanged: %s first" % (copied, device.how_to_copy))

    def confirms(typed: str) -> None:
        if int(typed) != len(safe):
            raise ValueError("not how many")

    session.sound = "ask"
    help = "type how many: %d" % len(safe)
    if not (yield from ask(session, "Delete ALL %s?" % copied, help, "", confirms, WHOLE)):
        return
    deleted: list[int] = []
    try:
        work = clearing(root, session.settings, safe, deleted)
        yield from work_through(session, "Deleting samples", work)
    finally:
        if session.sample and session.sample.number in deleted:
            session.sample = None  # at once: a fish must not be keyed into what is gone
    yield from leave(session, deleted)
    session.sound = "saved"
    kept = len(samples.numbers(root))
    yield from read(session, "%d sample(s) deleted.\n%d kept." % (len(deleted), kept))
