"""The store's samples and species, in words for a list."""

from saurida.storage import catalog, pools, pulled, samples, stocks
from saurida.storage.sample import Sample

from .dates import in_words

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import TypedDict

    class Count(TypedDict):
        count: int
        unsaved: int

    class Line(TypedDict):
        number: int
        species: str
        date: str
        station: str
        fish: str
        saved: bool
        current: bool


_SEXES = "", ", males", ", females"


class Listing:
    """It remembers what it has read of each sample, as reading a cruise at every key is slow."""

    def __init__(self, root: str) -> None:
        self._root = root
        self._saved: dict[int, bool] = {}
        self._fish: dict[int, str] = {}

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

    def lines(self, current: int) -> "list[Line]":
        """Newest first."""
        root, saved = self._root, self._which_are_saved()
        for number in set(saved) - set(self._fish):
            self._fish[number] = _fish(root, number)
        return [
            {
                "number": card.number,
                "species": species_name(root, card.species, card.sex),
                "date": in_words(card.date),
                "station": f"station {card.station}" if card.station else "no station",
                "fish": self._fish[card.number],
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


def species_name(root: str, species: int, sex: int = 0) -> str:
    try:
        name = stocks.load(root, species, sex).get("name")
    except ValueError:
        name = None  # the keypad says what is wrong with it
    return (name or f"Species {species}") + (_SEXES[sex] if sex < len(_SEXES) else "")


def known_species(root: str) -> dict[int, str]:
    """Each code that has a sample or a stock, and its name."""
    codes = {card.species for card in catalog.cards(root)} | {x for x, _ in stocks.stored(root)}
    return {code: species_name(root, code) for code in codes}


def _fish(root: str, number: int) -> str:
    try:
        sample = Sample(root, number)
    except ValueError:
        return "unreadable"
    return ("pool of " if sample.members else "") + f"{sample.measured} fish"
