"""Rules about whole samples: raising and pooling."""

from saurida.messages import Message

from .binning import class_of
from .errors import InputError

__all__ = ["line_up", "raised", "regroup", "sizes_swing"]

_SWING = 1.5


def raised(count: int, catch_weight: int, sample_weight: int) -> int:
    """A count raised to the whole catch, in thousandths of a fish. Without weights, unraised."""
    if not (catch_weight and sample_weight):
        return count * 1000
    return (count * catch_weight * 2000 + sample_weight) // (2 * sample_weight)


def sizes_swing(mean_lengths: list[float]) -> bool:
    """Whether samples differ so much that their pool turns on how each is weighted.

    Those of a short-lived brood do, through its year.
    """
    return bool(mean_lengths) and max(mean_lengths) > _SWING * min(mean_lengths)


def line_up(grids: list[tuple[int, int]]) -> bool:
    """Whether the classes of each grid, (width, origin), fit in those of the widest."""
    return all([_fits(grid, max(grids)) for grid in grids])


def regroup(
    into: dict[int, int], grid: tuple[int, int], counts: dict[int, int], old: tuple[int, int]
) -> None:
    """Add counts to `into`. A grid is (width, origin); each old class must fit in a new one."""
    if not _fits(old, grid):
        raise InputError(Message("inputs.limits_differ"))
    for i in counts:
        j = class_of(old[1] + i * old[0], *grid)
        into[j] = into.get(j, 0) + counts[i]


def _fits(old: tuple[int, int], grid: tuple[int, int]) -> bool:
    return not (grid[0] % old[0] or (grid[1] - old[1]) % old[0])
