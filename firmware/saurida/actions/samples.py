"""Starting, closing, raising and deleting samples. A haul's are those of one date and station."""

from saurida.messages import Message, Refusal
from saurida.storage import catalog, pools, pulled, samples
from saurida.storage.sample import Sample

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.methods.slices import Work
    from saurida.storage.catalog import Card
    from saurida.storage.settings import Settings

_CARRIED = "species", "sex", "unit", "width", "origin"


def start(root: str, settings: "Settings", fields: dict[str, int]) -> Sample:
    """It asks for each fish's maturity if that was last wanted for its species."""
    staging = str(fields["species"]) in settings.get("staging").split()
    return samples.create(root, dict(fields, staging=int(staging)))


def set_staging(settings: "Settings", sample: Sample, wanted: bool) -> None:
    """For this sample, and for those of its species that are started from now on."""
    sample.set_fields(staging=1 if wanted else 2)
    others = [code for code in settings.get("staging").split() if code != str(sample.species)]
    settings.remember(staging=" ".join(others + [str(sample.species)] * wanted))


def close(root: str, settings: "Settings", numbers: list[int]) -> None:
    settings.close(*numbers)
    for number in numbers:
        try:
            samples.tidy(root, number)
        except ValueError:
            pass  # its journal stays, and is read as before


def is_pool(root: str, number: int) -> bool:
    return len(samples.holds(root, number)) > 1


def pools_with(root: str, number: int) -> list[int]:
    return [n for n in samples.pools(root) if n != number and number in samples.holds(root, n)]


def check_can_be_raised(sample: Sample) -> None:
    """A pool's weights raise only the fish that have none of their own."""
    if not sample.sample_weight and sample.counts and sample.catches() == sample._raised_part():
        raise Refusal(Message("deck.members_raised"))


def revision(root: str, number: int) -> list[int]:
    """It differs once anything is keyed into the sample, or into a member of it."""
    held = sorted(pools.within(root, number) & set(pools.in_use(root))) + [number]
    return [len(pulled.open_log(root, each)) for each in held]


def delete(root: str, number: int, shown: list[int]) -> None:
    """`shown` is its `revision` when the user was asked. Any pool that has it keeps its fish."""
    if revision(root, number) != shown:
        raise Refusal(Message("deck.changed"))
    samples.delete(root, number)


def take_out_of_pools(root: str, number: int) -> None:
    """Of a sample that was deleted."""
    if samples.exists(root, number):
        raise Refusal(Message("deck.changed"))  # it was restored
    samples.erase(root, number)


def finding_pulled(root: str) -> "Work[list[int]]":
    """The samples that were pulled, and have not changed since."""
    unchanged = []
    for number in samples.numbers(root):
        if pulled.is_unchanged(root, number):
            unchanged.append(number)
        yield
    return unchanged


def clearing(
    root: str, settings: "Settings", numbers: list[int], deleted: list[int]
) -> "Work[None]":
    """Delete those that are still as they were pulled, and add each to `deleted`.

    Pools go first, or their members would be kept for them.
    """
    first = set(pools.numbers(root))
    for _, number in sorted([(number not in first, number) for number in numbers]):
        if samples.exists(root, number) and pulled.is_unchanged(root, number):
            samples.delete(root, number)
            deleted.append(number)
            settings.close(number)
        yield


def open_hauls(root: str, settings: "Settings") -> "list[Card]":
    """The open samples that are not pools, newest first."""
    return [c for c in catalog.cards(root, settings.opened()) if not is_pool(root, c.number)]


def this_haul(root: str, settings: "Settings", current: Sample) -> "list[Card]":
    """The open samples of the current one's haul, that one first. For a pool, the newest's."""
    opened = open_hauls(root, settings)
    if not opened:
        raise Refusal(Message("deck.only_pools"))
    model = ([card for card in opened if card.number == current.number] or opened)[0]
    return [model] + [card for card in opened if card is not model and _haul(card) == _haul(model)]


def next_haul(
    root: str, settings: "Settings", last: "list[Card]", haul: dict[str, int], closing: bool
) -> int:
    """Start a sample like each of the `last`, with that date, station and gear.

    Returns the number of the one like the first.
    """
    # One that is open already serves, as after a power cut halfway through this.
    place = haul["date"], haul["station"]
    begun = {_kind(c): c.number for c in open_hauls(root, settings) if _haul(c) == place}
    for _, card in sorted([(card.number, card) for card in last]):
        if _kind(card) not in begun:
            begun[_kind(card)] = _carry_on(root, settings, card, haul, closing)
    if closing:
        close(root, settings, [card.number for card in last if card.number not in begun.values()])
    return begun[_kind(last[0])]


def left_open(root: str, settings: "Settings", current: Sample) -> "list[Card]":
    """The open samples of other hauls that were begun before the current one."""
    earlier = [number for number in settings.opened() if number < current.number]
    return [card for card in catalog.cards(root, earlier) if _haul(card) != _haul(current)]


def _carry_on(
    root: str, settings: "Settings", card: "Card", haul: dict[str, int], closing: bool
) -> int:
    """The number of the sample that takes this one's species in the new haul."""
    if closing and samples.is_blank(root, card.number):
        # None was caught. It moves on itself, or a week would leave hundreds of empty samples.
        Sample(root, card.number).set_fields(**haul)
        return card.number
    fields = {name: getattr(card, name) for name in _CARRIED}
    fields.update(haul)
    number = start(root, settings, fields).number
    if closing:
        settings.hand_on(card.number, number)
    else:
        settings.select(number)
    return number


def _haul(sample: "Card | Sample") -> tuple[int, int]:
    return sample.date, sample.station


def _kind(card: "Card") -> tuple[int, int]:
    return card.species, card.sex
