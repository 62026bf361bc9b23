"""Go to another open sample, with one digit."""

from saurida.actions.samples import is_pool
from saurida.storage import catalog

from ..kit.menu import Menu
from ..kit.text import WIDTH
from . import names
from .opening import enter

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.storage.catalog import Card

    from ..kit.frame import Screen
    from ..session import Session

_NEW, _NEXT_HAUL = -1, -2  # no sample has these numbers


def switch(session: "Session") -> "Screen[bool]":
    """False if a new sample was begun and given up."""
    digits = session.settings.digits()
    keys = {number: str(digit) for digit, number in digits.items()}
    cards = catalog.cards(session.root, session.settings.opened())
    items = [
        (keys.get(card.number, " "), _label(session.root, card), card.number) for card in cards
    ]
    # A new sample is started with the digit that it will have.
    free = [digit for digit in range(1, 10) if digit not in digits] + [0]
    items += [(str(free[0]), "New sample", _NEW), ("*", "Next haul", _NEXT_HAUL)]
    # The sample in hand is not among them if a full flash stopped the next haul halfway.
    here = [at for at, card in enumerate(cards) if card.number == session.current().number]
    chosen = yield from Menu(at=here[0] if here else 0).choose(session, items)
    if chosen == _NEW:
        from .details import new_sample

        return (yield from new_sample(session))
    if chosen == _NEXT_HAUL:
        from .haul import next_haul

        yield from next_haul(session)
    elif chosen:
        yield from enter(session, chosen)
    return True


def _label(root: str, card: "Card") -> str:
    room = WIDTH - len(">1 ")
    if is_pool(root, card.number):
        return "POOL " + names.species_of(root, card, room - len("POOL "))
    return names.row(root, card, room)
