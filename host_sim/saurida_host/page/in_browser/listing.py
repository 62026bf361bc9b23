"""The store's samples and species, for a list."""

from saurida.storage import catalog, pools, pulled, samples, stocks
from saurida.storage.sample import Sample

from ...messages import Message

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import TypedDict

    from saurida.storage.settings import Settings

    class Count(TypedDict):
        count: int
        unsaved: int

    class Line(TypedDict):
        number: int
        species: Message
        date: int
        station: int
        fish: Message
        raised: Message | None
        closed: bool
        saved: bool
        current: bool


HEADINGS = [Message(key) for key in ("app.species", "app.date", "app.station", "app.fish_axis")]


class Listing:
    """It remembers what it has read of each sample, as reading a cruise at every key is slow."""

    def __init__(self, root: str) -> None:
        self._root = root
        self._saved: dict[int, bool] = {}
        self._fish: dict[int, tuple[Message, Message | None]] = {}

    def forget(self, number: int) -> None:
        """That sample may have changed."""
        self._saved.pop(number, None)
        self._fish.pop(number, None)
        for pool in pools.numbers(self._root):  # which follows its members
            self._saved.pop(pool, None)
            self._fish.pop(pool, None)

    def count(self) -> "Count":
        saved = self._which_are_saved()
        return {"count": len(saved), "unsaved": len(saved) - sum(saved.values())}

    def lines(self, settings: "Settings") -> "list[Line]":
        """Newest first."""
        root, saved = self._root, self._which_are_saved()
        current, opened = settings.current(), settings.opened()
        for number in set(saved) - set(self._fish):
            self._fish[number] = _fish(root, number)
        return [
            {
                "number": card.number,
                "species": species_name(root, card.species, card.sex),
                "date": card.date,
                "station": card.station,
                "fish": self._fish[card.number][0],
                "raised": self._fish[card.number][1],
                "closed": card.number not in opened,
                "saved": saved[card.number],
                "current": card.number == current,
            }
            for card in catalog.cards(root)
        ]

    def _which_are_saved(self) -> dict[int, bool]:
        root, known = self._root, self._saved
        numbers = samples.numbers(root)
        if not known:
            unchanged = set(pulled.unchanged(root))  # quicker than one by one
            known = {number: number in unchanged for number in numbers}
        self._saved = {n: known[n] if n in known else pulled.is_unchanged(root, n) for n in numbers}
        return self._saved


def species_name(root: str, species: int, sex: int = 0) -> Message:
    try:
        name = stocks.load(root, species, sex).get("name")
    except ValueError:
        name = None  # the keypad says what is wrong with it
    said = (
        Message("app.as_it_is", text=name)
        if name
        else Message("app.species_numbered", code=species)
    )
    return Message("app.males" if sex == 1 else "app.females", species=said) if sex else said


def row(root: str, sample: Sample) -> list[object]:
    """Under HEADINGS."""
    name = species_name(root, sample.species, sample.sex)
    return [name, {"date": sample.date}, str(sample.station or ""), str(sample.measured)]


def _fish(root: str, number: int) -> "tuple[Message, Message | None]":
    """The fish measured, and how they are raised."""
    try:
        sample = Sample(root, number)
    except ValueError:
        return Message("app.unreadable_sample"), None
    fish = Message("app.pool_of" if sample.members else "app.fish", count=sample.measured)
    if sample.sample_weight:
        caught, sampled = sample.catch_weight / 1000, sample.sample_weight / 1000
        return fish, Message("app.raised_by_weight", sampled=sampled, caught=caught)
    raised = sample.total != sample.measured
    return fish, Message("app.raised_to", fish=sample.total) if raised else None
