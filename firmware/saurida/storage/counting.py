"""What to add up, so that each fish counts once: for a verdict on deck, and for cruise.csv.

A pool's members count and it does not, but for any fish that were keyed into it.
"""

from . import pools
from .sample import Sample

__all__ = []

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from saurida.messages import Message


class Part:
    """The fish that count under a `sample`. `catches` are raised, in thousandths of a fish."""

    def __init__(self, sample: Sample, measured: dict[int, int], catches: dict[int, int]) -> None:
        self.sample = sample
        self.measured = measured
        self.catches = catches
        self.members: list[int] = []  # if it is a pool of format 1


def parts(root: str, numbers: list[int], warnings: "list[Message]") -> "Iterator[Part | None]":
    """One for each of those samples, read one at a time. A None only ends a slice of the work."""
    pool_weights = _pool_weights(root)
    old_pools = None
    # Downward, as a pool that names no members is known only as the sum of earlier samples.
    for number in sorted(numbers, reverse=True):
        sample = Sample(root, number, alone=True)
        weights = pool_weights.get((number, sample.species), (0, 0))
        part = Part(sample, sample.measured_counts(), sample.catches(weights))
        if not sample.identity:
            if not old_pools:
                from ._old_pools import OldPools

                old_pools = OldPools(root, numbers, warnings)
            part.members, fish = yield from old_pools.placing(sample)
            if fish is not None:
                part.measured = fish
                part.catches = {
                    i: _share(part.catches[i], n, sample.counts[i]) for i, n in fish.items()
                }
        yield part


def _share(catch: int, fish: int, count: int) -> int:
    return (2 * catch * fish + count) // (2 * count)


def _pool_weights(root: str) -> dict[tuple[int, int], tuple[int, int]]:
    """By a member's number and species: those of the smallest pool around it that has any."""
    weighed = []
    for number in set(pools.numbers(root)) & set(pools.in_use(root)) if pools.numbers(root) else ():
        try:
            pool = Sample(root, number, alone=True)
        except ValueError:
            continue  # whoever opens it is told why, and its members count without it
        if pool.sample_weight:
            members = pools.within(root, number)
            weights = pool.catch_weight, pool.sample_weight
            weighed.append((-len(members), number, members, pool.species, weights))
    return {
        (member, species): weights
        for _, _, members, species, weights in sorted(weighed)
        for member in members
    }
