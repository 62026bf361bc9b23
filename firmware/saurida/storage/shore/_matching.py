"""Which of a backup's samples a store has already, whatever their numbers.

Samples match by their identity. Those of format 1 have none, nor has a log whose start is lost.
A log is only ever added to, so these match if the shorter begins the longer.
"""

from .._log import ANY_FISH, COUNT, DAMAGED, decode

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.methods.slices import Work

    from ._numbering import Store

# Two samples of one haul can begin alike by chance, but not for this many fish. A count by class
# is far less often alike than a length, and stands for two.
_BEYOND_CHANCE = 5
_START = 3  # slots: the format, twice, and the first detail


class Comparison:
    """Two logs, slot by slot. They share so many `entries` before they end or are `forked`."""

    def __init__(self, ours: bytes, theirs: bytes) -> None:
        self.equal = ours == theirs
        self.forked = self.gaps = False
        self.entries = self.slots = 0
        self.first_entry = -1
        for at in range(0, min(len(ours), len(theirs)), 8):
            our, their = decode(ours, at), decode(theirs, at)
            if DAMAGED in (our, their):
                self.gaps = True
            elif our != their:
                self.forked = True
                break
            elif our[0] in ANY_FISH or (our[0] == COUNT and our[2]):
                self.first_entry = self.first_entry if self.entries else self.slots
                self.entries += 2 if our[0] == COUNT else 1
            self.slots += 1

    def is_one_sample(self, same_number: bool, copied_slots: int) -> bool:
        """Ours had `copied_slots` when it was pulled or restored: a copy can fork after those."""
        if self.equal or self.entries >= _BEYOND_CHANCE:
            return True
        if self.forked:
            return 0 <= self.first_entry < copied_slots <= self.slots
        return same_number or (self.entries > 0 and not self.gaps)


def pairing(ours: "Store", theirs: "Store", copied: dict[int, int]) -> "Work[dict[int, int]]":
    """Our number for each of theirs that we have. None is used twice, and the closest go first."""
    numbers = {identity: our for our, identity in ours.identities.items() if identity}
    pairs = {}
    for their, identity in theirs.identities.items():
        if identity in numbers:
            pairs[their] = numbers[identity]
        elif not identity and their in ours.sizes:
            if ours.log(their).stamp() == theirs.log(their).stamp():
                pairs[their] = their
            yield
    taken = set(pairs.values())
    unpaired = set(theirs.sizes) - set(pairs)
    by_start: dict[bytes, list[int]] = {}
    for our in set(ours.sizes) - taken if unpaired else ():
        by_start.setdefault(_start(ours, our), []).append(our)
        yield
    ranked = []
    for their in unpaired if by_start else ():
        start = _start(theirs, their)
        alike = by_start.get(start, []) if not theirs.identities[their] else []
        for our in alike + by_start.get(b"", []) if start else set(ours.sizes) - taken:
            both = Comparison(ours.log(our).whole(), theirs.log(their).whole())
            if both.is_one_sample(our == their, copied.get(our, 0)):
                ranked.append(
                    (not both.equal, both.forked, -both.entries, our != their, their, our)
                )
            yield
        yield
    for rank in sorted(ranked):
        their, our = rank[-2:]
        if their not in pairs and our not in taken:
            pairs[their] = our
            taken.add(our)
    return pairs


def _start(store: "Store", number: int) -> bytes:
    """Only logs that start alike need be compared. Nothing if damage hides how it started."""
    log = store.log(number).first(2 * _START).whole()
    slots = [decode(log, 8 * at) for at in range(2 * _START)]
    damaged = not store.identities[number] and DAMAGED in slots
    return b"" if damaged else log[: 8 * _START]
