"""Restore one of the card's backups."""

from saurida.messages import Message, Refusal
from saurida.storage.settings import Settings
from saurida.storage.shore import ON_CARD, backup, changes
from saurida.storage.shore.restore import planning

from ..kit.menu import Menu, numbered
from ..kit.pages import attempt, read
from ..samples.opening import resume
from .using import using_card, work_on_card

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.storage.shore._streams import Progress

    from ..kit.frame import Screen
    from ..session import Session, Slot
    from .using import Outcome


def restore(session: "Session") -> "Screen[None]":
    session.sample = None  # it may gain fish, and its room is needed
    yield from attempt(session, using_card(session, _restore))
    session.settings = Settings(session.root)
    yield from resume(session)


def _restore(session: "Session", slot: "Slot") -> "Screen[Outcome | None]":
    """The newest is not always the one: it may have been saved after the samples were lost."""
    chosen = yield from _choose(session, slot)
    if not chosen:
        return None
    plan = yield from work_on_card(session, "Reading backup", planning(chosen, session.root))
    if slot.failed():  # what could not be read would pass for damage
        raise Refusal(Message("card.failed"))
    if not plan:
        return None
    warnings: list[object] = [Message("card.not_restored", cause=each) for each in plan.failed]
    warnings += plan.warnings
    counts = {"added": len(plan.added), "updated": len(plan.updated), "present": len(plan.present)}
    if plan.changes:
        changes.check_room(session.root, plan.changes)
        session.sound = "ask"
        if not (yield from read(session, str(Message("card.to_restore", (), **counts)), "go")):
            return None
        if not (yield from work_on_card(session, "Restoring", _applying(session, plan.changes))):
            return Message("card.part_restored"), []
        session.sound = "saved"
    return plan.summary(), warnings


def _choose(session: "Session", slot: "Slot") -> "Screen[str | None]":
    """Those that the handheld saved, then any that were copied to the top of the card."""
    folders = slot.folder + "/" + ON_CARD, slot.folder
    paths = [folder + "/" + name for folder in folders for name in backup.within(folder)]
    if not paths:
        raise Refusal(Message("card.no_backup"))
    dates = [path[path.rfind("/backup-") + 8 :] for path in paths]
    return (yield from Menu("Newest first").choose(session, numbered(zip(dates, paths))))


def _applying(session: "Session", steps: list[changes.Change]) -> "Progress[bool]":
    yield from changes.applying(session.root, steps)
    return True
