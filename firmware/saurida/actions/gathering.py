"""All the samples of a species, or those of a period or a gear, so that nobody has to pool."""

from saurida.messages import Message, Refusal
from saurida.methods.sampling import line_up, regroup
from saurida.methods.trips import Trip
from saurida.storage import catalog, counting, pools
from saurida.storage.sample import UNITS, Sample, members_of

from .hauls import Choice, Hauls, as_trip

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Generator, Iterator

    from saurida.methods.slices import Work
    from saurida.storage.catalog import Card

    from .hauls import Grid


def of_species(root: str, current: Sample, by_sex: bool) -> "Work[list[Card]]":
    """Its samples, with those kept for a pool; of its sex too, if the stock's values are by sex."""
    cards = yield from catalog.gathering(root, pools.in_use(root))
    return [
        card
        for card in cards
        if card.width
        and card.species == current.species
        and (card.sex == current.sex or not by_sex)
    ]


def fitting_grid(current: Sample, cards: "list[Card]") -> "tuple[Grid, list[Card]]":
    """The widest classes that line up with the current sample's, and the samples that fit them."""
    unit = current.unit
    kept = [(current.width, current.origin)]
    grids = {_grid(card, unit) for card in cards}
    for grid in sorted(grids):
        if grid[0] and line_up(kept + [grid]):
            kept.append(grid)
    return max(kept), [card for card in cards if _grid(card, unit) in kept]


def trips(root: str, cards: "list[Card]", unit: int, grid: "Grid") -> "Iterator[Trip | None]":
    """Each fish once, read a sample at a time. A None only ends a slice of the work."""
    for part in counting.parts(root, [card.number for card in cards], []):
        yield _trip(part, unit, grid) if part else None


def gathering(
    root: str, current: Sample, cards: "list[Card]", choice: Choice
) -> "Generator[float | None, None, Hauls | None]":
    """It yields the share that is done. None if only the current sample has fish."""
    chosen = [card for card in cards if choice.takes(card)]
    if choice.is_all() and [card.number for card in chosen] == [current.number]:
        return None
    grid, fitting = fitting_grid(current, chosen)
    found = Hauls(grid, len(chosen) - len(fitting))
    done = 0
    for trip in trips(root, fitting, current.unit, grid):
        if trip:
            found.pooled.add(trip)
            done += 1
        yield done / len(fitting)
    if not found.pooled.trips:
        raise Refusal(Message("inputs.no_fish_yet" if choice.is_all() else "deck.none_chosen"))
    only_current = (found.pooled.trips, found.pooled.measured()) == (1, current.measured)
    return None if only_current and choice.is_all() and not found.left_out else found


def gathering_pool(root: str, pool: Sample) -> "Work[Hauls | None]":
    """A pool's members, each as a trip. None for a pool of format 1, which is only a copy."""
    if not pools.references(root, pool.number):
        return None
    found = Hauls((pool.width, pool.origin))
    for member, weights in members_of(root, [pool.number], (pool.species, pool.unit), found.grid):
        part = counting.Part(member, member.measured_counts(), member.catches(weights))
        part.members = member.members
        found.pooled.add(_trip(part, pool.unit, found.grid))
        yield
    return found if found.pooled.trips else None


def _trip(part: counting.Part, unit: int, grid: "Grid") -> Trip:
    sample = part.sample
    measured, catches, own = part.measured, part.catches, _grid(sample, unit)
    if own != grid:
        measured, catches = {}, {}
        regroup(measured, grid, part.measured, own)
        regroup(catches, grid, part.catches, own)
    return as_trip("" if part.members else str(sample.number), sample, measured, catches)


def _grid(sample: "Card | Sample", unit: int) -> "Grid":
    """In that unit. It has no width if it is too fine for it."""
    width, origin = sample.width, sample.origin
    if sample.unit == unit:
        return width, origin
    if UNITS[unit] == "mm":
        return 10 * width, 10 * origin
    return (0, 0) if width % 10 or origin % 10 else (width // 10, origin // 10)
