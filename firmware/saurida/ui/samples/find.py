"""Choose one of the stored samples, from a list with the newest first."""

from saurida.actions.samples import is_pool
from saurida.storage import catalog

from ..kit.frame import Frame
from ..kit.question import WHOLE, ask
from ..kit.text import WIDTH, fitting
from . import names
from .form import parse_date
from .opening import enter
from .waiting import work_through

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.storage.catalog import Card

    from ..kit.frame import Screen
    from ..session import Session


def open_any(session: "Session") -> "Screen[bool]":
    cards = yield from listed(session)
    if not cards:
        return False
    key, card = yield from pick(session, cards, "*:date C:clear #:ok", "#C")
    if key == "C":
        from .clearing import clear_pulled

        yield from clear_pulled(session)
    elif key == "#":
        yield from enter(session, card.number)
    return key == "#"


def listed(session: "Session") -> "Screen[list[Card]]":
    """None of them if the user will not wait."""
    cards = yield from work_through(session, "Listing samples", catalog.gathering(session.root))
    if cards == []:
        raise ValueError("there are no samples yet")
    return cards or []


def pick(
    session: "Session", cards: "list[Card]", hint: str, keys: str
) -> "Screen[tuple[str, Card]]":
    """Ends on D or one of `keys`, with the sample at the cursor. Digits go to a sample's number."""
    numbers = [card.number for card in cards]
    at, typed = 0, ""
    while True:
        key = yield _frame(session.root, cards, at, hint)
        if not key:
            continue
        if key in keys + "D":
            return key, cards[at]
        typed = typed + key if key.isdigit() else ""
        if typed:
            if not any([str(number).startswith(typed) for number in numbers]):
                typed = key  # it can be the start of no number, so this key begins another
            at = numbers.index(int(typed)) if int(typed) in numbers else at
        elif key in "AB":
            at = (at + (1 if key == "B" else -1)) % len(cards)
        elif key == "*":
            at = yield from _jump(session, cards, at)
        else:
            session.sound = "refused"


def _jump(session: "Session", cards: "list[Card]", at: int) -> "Screen[int]":
    """To the last sample of that day, or of the nearest day before it."""
    offer = str(cards[at].date or "")
    typed = yield from ask(session, "Go to which date", "YYYYMMDD", offer, parse_date, WHOLE)
    if not typed:
        return at
    later = sum([card.date > int(typed) for card in cards])
    return min(later, len(cards) - 1)


def _frame(root: str, cards: "list[Card]", at: int, hint: str) -> Frame:
    """The sample at the cursor has two lines, and the next, or else the one before, has one."""
    card = cards[at]
    start = ">%d " % card.number
    lines = [start + "damaged", ""]
    if card.width:
        pool = " pool" if is_pool(root, card.number) else ""
        name = start + names.species_of(root, card, WIDTH - len(start + pool))
        date = names.day(card.date, " ") + (" %d" % (card.date // 10000) if card.date else "")
        place = "  %s s%d" % (date, card.station)
        lines = [fitting(name + pool, name), fitting(place, place.strip())]
    if at + 1 < len(cards):
        lines.append(_row(root, cards[at + 1]))
    elif at:
        lines.insert(0, _row(root, cards[at - 1]))
    else:
        lines.append("")
    return Frame(lines[0], lines[1], lines[2], hint)


def _row(root: str, card: "Card") -> str:
    start = " %d " % card.number
    return start + names.row(root, card, WIDTH - len(start))
