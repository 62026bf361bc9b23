"""Pool the current sample with others."""

from saurida.methods.sampling import line_up, sizes_swing
from saurida.storage import samples
from saurida.storage.sample import Sample

from ..kit.menu import Menu
from ..kit.pages import read
from ..kit.text import fitting
from .find import listed, pick
from .opening import enter
from .waiting import work_through

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.methods.slices import Work
    from saurida.storage.catalog import Card

    from ..kit.frame import Screen
    from ..session import Session

_MIXED = (
    "Warning: it mixes raised and unraised hauls. If not all of a haul was measured, raise it"
    " by weight."
)
_SWINGING = (
    "Warning: their sizes differ much, so Status may be far out. Raise each by weight,"
    " or use saurida status ashore."
)
_TELLS_A_MEAN = 30  # fish
_POOL, _ANOTHER, _THE_REST = 1, 2, 3


def pool(session: "Session") -> "Screen[None]":
    cards = yield from listed(session)
    chosen, warning = (yield from _choose(session, cards)) if cards else ([], "")
    if not chosen:
        return
    work = samples.pooling(session.root, [card.number for card in chosen])
    pooled = yield from work_through(session, "Pooling", work)
    if not pooled:
        return
    yield from enter(session, pooled.number, pooled)
    session.sound = "saved"
    text = "%d measured" % pooled.measured
    text = fitting("Pool %d: %s" % (pooled.number, text), "#%d: %s" % (pooled.number, text), text)
    if pooled.total != pooled.measured:
        text += "\nraised to %d." % pooled.total
    yield from read(session, text + "\n" + (warning or "The others are kept."))


def _choose(session: "Session", cards: "list[Card]") -> "Screen[tuple[list[Card], str]]":
    """Those to pool, and any warning about them. None if the user turns back."""
    root, current = session.root, session.current()
    chosen = [card for card in cards if card.number == current.number]
    others = _poolable(root, cards, chosen)
    if not others:
        raise ValueError("no other sample has this species, unit and class limits, and other fish")
    raised: set[bool] = set()
    means: list[float] = []

    def note(sample: Sample) -> None:
        raised.add(sample.is_raised())
        if sample.total >= _TELLS_A_MEAN:
            means.append(_mean_length(sample))

    def add(more: "list[Card]") -> "Work[bool]":
        for card in more:
            chosen.append(card)
            note(Sample(root, card.number))
            yield
        return True

    note(current)
    step: int | None = _ANOTHER
    while step != _POOL:
        if step == _THE_REST:
            more = _the_rest(root, others, chosen)
        else:
            key, card = yield from pick(session, others, "AB:move *:date #:add", "#")
            more = [card] if key == "#" else []
        if not (more and (yield from work_through(session, "Adding samples", add(more)))):
            return [], ""
        others = _poolable(root, others, chosen)
        title = "Samples " + "+".join([str(card.number) for card in chosen])
        title = fitting(title, "%d samples" % len(chosen))
        if len(raised) > 1:
            title, session.sound = "! Raised + unraised", "ask"
        items = [("1", "Pool them", _POOL)] + ([("2", "Add another", _ANOTHER)] if others else [])
        rest = len(_the_rest(root, others, chosen))
        items += [("3", "Add the other %d" % rest, _THE_REST)] if rest > 1 else []
        step = yield from Menu(title).choose(session, items)
        if step is None:
            return [], ""
    if len(raised) > 1:
        return chosen, _MIXED
    return chosen, _SWINGING if raised == {False} and sizes_swing(means) else ""


def _the_rest(root: str, others: "list[Card]", chosen: "list[Card]") -> "list[Card]":
    """Those of the `others` that can all be added at once: not pools, which may share fish."""
    pools = samples.pools(root)
    grids = {(card.width, card.origin) for card in chosen}
    rest = []
    for card in others:
        grid = card.width, card.origin
        if card.number not in pools and (grid in grids or line_up([grid] + list(grids))):
            grids.add(grid)
            rest.append(card)
    return rest


def _poolable(root: str, cards: "list[Card]", chosen: "list[Card]") -> "list[Card]":
    """Those of the same species and unit, whose limits line up, and with no fish in common."""
    held: set[int] = set()
    for card in chosen:
        held |= samples.holds(root, card.number)
    barred = held | {pool for pool in samples.pools(root) if samples.holds(root, pool) & held}
    kind = chosen[0].species, chosen[0].unit
    grids = list({(card.width, card.origin) for card in chosen})
    alike = [c for c in cards if c.width and (c.species, c.unit) == kind and c.number not in barred]
    return [card for card in alike if line_up(grids + [(card.width, card.origin)])]


def _mean_length(sample: Sample) -> float:
    lowers = sum([sample.lower(i) * count for i, count in sample.counts.items()])
    return lowers / sample.total + sample.width / 2
