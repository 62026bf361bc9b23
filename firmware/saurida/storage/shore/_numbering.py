"""The number that each of a backup's samples gets in a store, so that pools keep their members."""

from saurida.messages import Message

from .. import pools, pulled, samples
from .._files import StorageError
from .._log import stamped_slots
from .._source import Source
from ..sample import Sample
from ._slots import Slots

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.methods.slices import Work


class Store:
    """After `reading`, the `sizes` in slots of a store's logs and their `identities`, by number.

    `gone` has the identity or stamp of each sample that a pool names, and that is no longer there.
    """

    def __init__(self, root: str) -> None:
        self.root = root
        self.sizes: dict[int, int] = {}
        self.identities: dict[int, str] = {}
        self.hidden = set(pools.hidden(root))
        self.gone: dict[int, str] = {}
        self._pool_of: dict[int, int] = {}
        self.highest = 0

    def reading(self) -> "Work[None]":
        root = self.root
        stored = set(samples.numbers(root)) | self.hidden
        for number in sorted(stored):
            log = pulled.open_log(root, number)
            self.sizes[number], self.identities[number] = len(log), log.identity()
            members = pools.references(root, number) or Source.read(root, number).members
            for member in set(members) - stored:
                self.gone[member], self._pool_of[member] = members[member], number
            yield
        self.highest = max([samples._last_deleted(root)] + list(stored) + list(self.gone))

    def log(self, number: int) -> Slots:
        return Slots(self.root, number, self.sizes[number])

    def names(self) -> dict[str, int]:
        """The number of each sample that has an identity, or is gone, by that or by its stamp."""
        found = {known: number for number, known in self.gone.items()}
        found.update({identity: number for number, identity in self.identities.items() if identity})
        return found

    def old_members(self, other: "Store") -> list[tuple[int, int]]:
        """Each number that is gone and is known by a stamp, with the other store's for it."""
        found = []
        old = [number for number in other.sizes if not other.identities[number]]
        for number, known in sorted(self.gone.items()):
            size = stamped_slots(known) if ":" in known else 0
            for candidate in ([number] if number in old else []) + old if size else ():
                log = other.log(candidate)
                if len(log) >= size:
                    same = log.first(size).stamp() == known
                else:  # a copy from before it was pooled, which no stamp can show
                    same = candidate == number and self._fits_its_pool(other, number)
                if same:
                    found.append((number, candidate))
                    break
        return found

    def _fits_its_pool(self, other: "Store", number: int) -> bool:
        try:
            pool, member = (
                Sample(self.root, self._pool_of[number], True),
                Sample(other.root, number, True),
            )
        except StorageError:
            return False
        room = pool.measured_counts()
        for i, fish in member.measured_counts().items():
            j = pool.class_of(member.lower(i))
            room[j] = room.get(j, 0) - fish
        alike = (pool.species, pool.unit) == (member.species, member.unit)
        return alike and bool(pool.members) and min(room.values() or [0]) >= 0


def renumbered(theirs: Store, ours: Store, pairs: dict[int, int]) -> dict[int, int]:
    """Our number for each of theirs, given the `pairs` that both have.

    Pools' deleted members need one too, so that a later backup that has them finds their place.
    """
    our_names = ours.names()
    same = [(their, our_names[name]) for name, their in theirs.names().items() if name in our_names]
    same += theirs.old_members(ours) + [(their, our) for our, their in ours.old_members(theirs)]
    numbers, used = dict(pairs), set(pairs.values())
    for their, our in same:
        if their not in numbers and our not in used:
            numbers[their] = our
            used.add(our)
    highest = max(theirs.highest, ours.highest)
    for their in sorted((set(theirs.sizes) | set(theirs.gone)) - set(numbers)):
        if their in ours.sizes or their in ours.gone:
            numbers[their] = highest = highest + 1
        else:
            numbers[their] = their
    if highest > 9999:
        raise StorageError(Message("storage.numbers_end"))
    return numbers
