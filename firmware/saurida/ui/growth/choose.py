"""Which of a species' samples to lay out in time, and their catches on one grid."""

from saurida.actions.gathering import fitting_grid, of_species, trips
from saurida.methods.series import Series, decimal_year
from saurida.methods.slices import finish
from saurida.storage import samples
from saurida.storage.sample import SEXES

from ..kit.menu import Menu

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Generator

    from saurida.storage.catalog import Card

    from ..kit.frame import Screen
    from ..session import Session
_MOST_COUNTS = 5000  # samples times classes, for a Pico's heap


def candidates(session: "Session") -> "list[Card]":
    """The dated samples of the current one's species, but for pools, whose members are there."""
    root, own = session.root, session.current()
    cards = finish(of_species(root, own, "sex" in session.stock))
    pools = samples.pools(root)
    found = [card for card in cards if card.date % 10000 and card.number not in pools]
    if not found:
        raise ValueError("no sample of species %d has a date" % own.species)
    return found


def chosen(session: "Session", cards: "list[Card]") -> "list[Card]":
    """Those of the period and the gear, if the user chose any."""
    choice = session.choice
    return [card for card in cards if isinstance(choice, str) or choice.takes(card)]


def tick(session: "Session", cards: "list[Card]", left_out: set[int]) -> "Screen[None]":
    """# leaves a sample out, or takes it again."""
    by_number = {card.number: card for card in cards}

    def label(number: int) -> str:
        card = by_number[number]
        return "%d %s" % (card.date, "out" if number in left_out else "in " + SEXES[card.sex])

    menu = Menu("#: in or out")
    while True:
        number = yield from menu.choose_number(session, [card.number for card in cards], label)
        if not number:
            return
        left_out.symmetric_difference_update({number})


def gathering(session: "Session", cards: "list[Card]") -> "Generator[None, None, Series]":
    """A sample a slice, in the widest of their classes."""
    if not cards:
        raise ValueError("every sample is left out")
    own = session.current()
    (width, origin), fitting = fitting_grid(own, cards)
    if len(fitting) < len(cards):
        odd = min({card.number for card in cards} - {card.number for card in fitting})
        raise ValueError("sample %d: the class limits do not line up; leave it out" % odd)
    times: list[float] = []
    fish: list[float] = []
    rows: list[dict[int, float]] = []
    for trip in trips(session.root, cards, own.unit, (width, origin)):
        yield
        if trip and trip.name:
            year, month, day = trip.date // 10000, trip.date // 100 % 100, trip.date % 100
            times.insert(0, decimal_year(year, month, day or 15))
            fish.insert(0, float(sum(trip.counts.values())))
            rows.insert(0, trip.catches)
            _check_size(rows)
    span = _span(rows)
    if not span:
        raise ValueError("the samples have no fish")
    limits = [(origin + i * width) / 1000 for i in range(span.start, span.stop + 1)]
    return Series(limits, times, [[row.get(i, 0) for i in span] for row in rows], fish)


def _span(rows: list[dict[int, float]]) -> range:
    filled = [row for row in rows if row]
    if not filled:
        return range(0)
    return range(min([min(row) for row in filled]), max([max(row) for row in filled]) + 1)


def _check_size(rows: list[dict[int, float]]) -> None:
    if len(rows) * len(_span(rows)) > _MOST_COUNTS:
        raise ValueError("too many samples for the handheld: leave some out, or work ashore")
