"""The pools of format 1, which are rounded copies of their members.

Such a pool counts in place of its members if it knows more than they do.
"""

from saurida.messages import Message
from saurida.methods.sampling import regroup

from . import _files, pools, pulled
from ._log import COUNT, DAMAGED, FIELD, is_stored, stamp, stamped_slots
from ._source import Source
from .sample import Sample

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.methods.slices import Work

_MOST_TRIES = 20_000  # of the search for an unmarked pool's members
_TRIES_A_SLICE = 20


class OldPools:
    """It is asked of each of the samples `numbers`, from the highest down."""

    def __init__(self, root: str, numbers: list[int], warnings: list[Message]) -> None:
        self._root = root
        self._warnings = warnings
        self._standing: set[int] = set()  # the pools that count in place of their members
        self._copied: dict[int, int] = {}  # how many of each such member's slots its pool copied
        marked = set(_files.numbers_in(root + "/sources")) & set(numbers)
        members = {number: Source.read(root, number).members for number in marked}
        for _, pool in sorted([(len(members[n]), n) for n in marked if members[n]], reverse=True):
            self._choose(Sample(root, pool, alone=True), members[pool])

    def placing(self, sample: Sample) -> "Work[tuple[list[int], dict[int, int] | None]]":
        """Its members if it is a pool, and the fish that count under it: None for all."""
        members = sample.members
        if not members and _began_with_counts(sample):
            members = yield from self._unmarked(sample)
            if members and (sample.number in self._copied or _was_changed(sample)):
                self._standing.add(sample.number)
                for member in members:
                    self._copied[member] = len(pulled.open_log(self._root, member))
        if sample.number in self._copied:
            return members, _keyed(sample, self._copied[sample.number])
        return members, _keyed(sample) if members and sample.number not in self._standing else None

    def _choose(self, pool: Sample, members: dict[int, str]) -> None:
        others = {n: members[n] for n in members if n not in self._copied}
        if not (others and (_was_changed(pool) or self._outlasts(pool, others))):
            return
        if len(others) < len(members):
            shared = min(set(members) - set(others))
            self._warnings.append(Message("backup.pools_overlap", pool=pool.number, number=shared))
            return
        self._standing.add(pool.number)
        for number, known in sorted(members.items()):
            self._copied[number] = stamped_slots(known)
            if is_stored(self._root, number):
                log = pulled.open_log(self._root, number)
                if len(log) >= stamped_slots(known) and stamp(log.pieces()) != known:
                    self._warnings.append(
                        Message("backup.changed_after_pool", number=number, pool=pool.number)
                    )

    def _outlasts(self, pool: Sample, members: dict[int, str]) -> bool:
        """Whether it has fish, or a raising, from something that the store no longer has."""
        root = self._root
        for number, known in members.items():
            if not is_stored(root, number):
                return True
            if len(pulled.open_log(root, number)) < stamped_slots(known):
                return True
        every = [n for n in pool.members if is_stored(root, n)]
        return pool.is_raised() and not any(Sample(root, n, True).is_raised() for n in every)

    def _unmarked(self, pool: Sample) -> "Work[list[int]]":
        """The first release marked no pool. Its members are the earlier samples that sum to it."""
        room = {i: 1000 * count + 499 for i, count in _starting_counts(pool).items()}  # rounded
        fitting = {}
        for number in pools.in_use(self._root):
            catch = _on_grid(self._root, number, pool) if number < pool.number else {}
            if catch and _taken(room, catch):
                fitting[number] = catch
            yield
        fish = {number: sum(catch.values()) for number, catch in fitting.items()}
        # Each try is the candidates left, the members so far and what they leave of the pool.
        tries: list[tuple[list[int], list[int], dict[int, int]]] = [(sorted(fitting), [], room)]
        for tried in range(_MOST_TRIES):
            if not tries:
                break
            left, chosen, rest = tries.pop()
            if len(chosen) > 1 and max(rest.values()) < 1000:
                self._warnings.append(
                    Message("backup.unmarked_pool", number=pool.number, members=chosen)
                )
                return chosen
            if left and sum([fish[n] for n in left]) > sum(rest.values()) - 1000 * len(rest):
                tries.append((left[1:], chosen, rest))
                less = _taken(rest, fitting[left[0]])
                if less:
                    tries.append((left[1:], chosen + left[:1], less))
            if tried % _TRIES_A_SLICE == 0:
                yield
        return []


def _keyed(sample: Sample, since: int = 0) -> dict[int, int]:
    """The fish that were added to each class from that slot on."""
    fish: dict[int, int] = {}
    for entry in sample.entries():
        if entry.place >= since:
            fish[entry.i] = fish.get(entry.i, 0) + entry.added
    return {i: min(n, sample.counts[i]) for i, n in fish.items() if n > 0 and i in sample.counts}


def _was_changed(pool: Sample) -> bool:
    """By a weight, or by lowering a count."""
    lowered = [pool.counts.get(i, 0) < n for i, n in _starting_counts(pool).items()]
    return bool(pool.sample_weight) or any(lowered)


def _began_with_counts(sample: Sample) -> bool:
    return not sample._source().extra and bool(_starting_counts(sample))


def _starting_counts(sample: Sample) -> dict[int, int]:
    counts = {}
    for at in range(len(sample._log)):
        kind, key, value = sample._log.slot(at)
        if kind == COUNT:
            counts[key] = value
        elif kind not in (FIELD, DAMAGED[0]):
            break
    return counts


def _on_grid(root: str, number: int, pool: Sample) -> dict[int, int]:
    """A sample's raised catch in the pool's classes, or nothing if it cannot be a member."""
    catch: dict[int, int] = {}
    try:
        sample = Sample(root, number, alone=True)
        alike = (sample.species, sample.unit) == (pool.species, pool.unit)
        # A pool of several stations has none.
        if (
            alike
            and pool.station in (0, sample.station)
            and not (sample.members or sample.identity)
        ):
            regroup(
                catch, (pool.width, pool.origin), sample.catches(), (sample.width, sample.origin)
            )
    except ValueError:
        return {}
    return catch


def _taken(room: dict[int, int], catch: dict[int, int]) -> dict[int, int]:
    """What is left, or nothing if the catch does not fit."""
    if any([fish > room.get(i, 0) for i, fish in catch.items()]):
        return {}
    return {i: fish - catch.get(i, 0) for i, fish in room.items()}
