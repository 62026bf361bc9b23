"""What was keyed into a sample and still stands, read from the end of its log."""

from ._log import ANY_FISH, COUNT, FISH, MATURE, UNDO, WAS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterator

    from ._log import Log


class Entry:
    """A fish of some `length`, or with length 0 a count that `added` so many to class `i`.

    A fish that was changed is in a later `slot` than its `place`, where it was first keyed.
    It is `recounted` if its class's count was lowered afterwards, so it may be gone already.
    `mature` is None unless it was opened and staged.
    """

    def __init__(self, slot: int, place: int, i: int, length: int, added: int) -> None:
        self.slot = slot
        self.place = place
        self.i = i
        self.length = length
        self.added = added
        self.recounted = False
        self.mature: bool | None = None


def standing(log: "Log", class_of: "Callable[[int], int]") -> "Iterator[Entry]":
    struck: set[int] = set()
    lowered: set[int] = set()
    changed: dict[int, Entry] = {}  # fish that wait for the walk to reach their place
    for at in range(len(log) - 1, -1, -1):
        kind, key, value = log.slot(at)
        if at in changed:
            yield changed.pop(at)
        if at in struck:
            struck.remove(at)
        elif kind == UNDO:
            struck.add(value)
        elif kind in ANY_FISH:
            fish = Entry(at, max(0, at - key), class_of(value), value, 1)
            fish.recounted = fish.i in lowered
            fish.mature = None if kind == FISH else kind == MATURE
            if fish.place == at or fish.place in changed:
                yield fish
            else:
                changed[fish.place] = fish
        elif kind == COUNT and at and log.slot(at - 1)[:2] == (WAS, key):
            added = value - log.slot(at - 1)[2]
            if added < 0:
                lowered.add(key)
            yield Entry(at, at, key, 0, added)


def fish_in_order(log: "Log", class_of: "Callable[[int], int]") -> "Iterator[Entry | None]":
    """The single fish that stand, oldest first, in a bit for each. None only marks time."""
    as_keyed = bytearray(len(log) // 8 + 1)
    changed: dict[int, list[Entry]] = {}
    recounted_to: dict[int, int] = {}  # the last such slot of each class
    for fish in standing(log, class_of):
        if fish.length and fish.slot != fish.place:
            changed.setdefault(fish.place, []).insert(0, fish)
        elif fish.length:
            as_keyed[fish.slot >> 3] |= 1 << (fish.slot & 7)
            if fish.recounted:
                recounted_to.setdefault(fish.i, fish.slot)
        if not fish.slot % 8:
            yield None
    for at in range(len(log)):
        if as_keyed[at >> 3] >> (at & 7) & 1:
            kind, _, length = log.slot(at)
            fish = Entry(at, at, class_of(length), length, 1)
            fish.recounted = at <= recounted_to.get(fish.i, -1)
            fish.mature = None if kind == FISH else kind == MATURE
            yield fish
        yield from changed.get(at, ())
