"""From one haul to the next."""

from saurida.actions import samples
from saurida.messages import Message, Refusal
from saurida.storage.sample import Sample

from ..kit.menu import Menu
from ..kit.pages import read
from . import form, names
from .opening import enter

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..kit.frame import Screen
    from ..session import Session


def next_haul(session: "Session") -> "Screen[None]":
    """Start a sample of each species that this haul has open."""
    root, current = session.root, session.current()
    last = samples.this_haul(root, session.settings, current)
    answers = [str(last[0].date or ""), str(last[0].station + 1)]
    haul = yield from form.fill_in(session, answers, last[0].gear)
    if not haul:
        return
    if (haul["date"], haul["station"]) == (last[0].date, last[0].station):
        raise Refusal(Message("deck.same_haul"))
    choices = ("1", "Close them", True), ("2", "Keep them open", False)
    closing = yield from Menu("Last haul: %d open" % len(last)).choose(session, choices)
    if closing is None:
        return
    number = current.number
    try:
        number = samples.next_haul(root, session.settings, last, haul, closing)
    except ValueError:
        session.sample = Sample(root, number)  # it may have moved on before the flash filled
        raise
    session.closed_a_haul = closing
    form.offer_next(session, answers, haul["gear"])
    yield from enter(session, number)
    session.sound = "saved"


def close_earlier(session: "Session") -> "Screen[str]":
    """Returns a notice."""
    cards = samples.left_open(session.root, session.settings, session.current())
    hauls = {names.haul(card.date, card.station) for card in cards}
    which = hauls.pop() if len(hauls) == 1 else "earlier hauls"
    session.sound = "ask"
    if not (yield from read(session, "Close %d sample(s)\nof %s?" % (len(cards), which), "close")):
        return ""
    samples.close(session.root, session.settings, [card.number for card in cards])
    session.sound, session.closed_a_haul = "saved", True
    return "Closed %d sample(s)" % len(cards)
