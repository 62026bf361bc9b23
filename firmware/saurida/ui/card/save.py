"""Save to the card what `saurida pull` writes."""

from saurida.messages import Message, Refusal
from saurida.storage import _files, catalog, pulled, samples
from saurida.storage.shore import ON_CARD
from saurida.storage.shore.folder import backing_up, exporting

from .using import using_card, work_on_card

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..kit.frame import Screen
    from ..session import Session, Slot
    from .using import Outcome


def save(session: "Session") -> "Screen[None]":
    if not samples.numbers(session.root):
        raise Refusal(Message("card.no_samples"))
    yield from using_card(session, _save)


def _save(session: "Session", slot: "Slot") -> "Screen[Outcome]":
    root, out = session.root, slot.folder + "/" + ON_CARD
    name = yield from work_on_card(session, "1/2 Saving backup", backing_up(root, out, _day(root)))
    if not name:
        return Message("card.not_saved"), []
    found = yield from work_on_card(session, "2/2 Saving tables", exporting(root, out, name))
    if not found:
        return Message("card.not_saved"), []
    pulled.mark(root, {"pulled": _files.read("%s/%s/pulled" % (out, name))})
    session.sound = "saved"
    warnings: list[object] = [Message("card.only_in_backup", cause=each) for each in found.failed]
    warnings += found.unmerged + found.warnings
    return Message("card.saved", samples=len(found.samples)), warnings


def _day(root: str) -> str:
    """A board has no clock, so the backup is named for the last sample's date."""
    date = catalog.cards(root, samples.numbers(root)[-1:])[0].date
    return "%04d-%02d-%02d" % (date // 10000, date // 100 % 100, date % 100)
