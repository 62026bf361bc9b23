"""The mean Z of a cohort table's larger classes, as Sommani 1987 takes it."""

from math import sqrt

from saurida.messages import Message

from .errors import InputError
from .result import Result

__all__ = ["MeanZ", "mean_z"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .cohort import Table


class MeanZ(Result):
    z: float
    sd: "float | None"
    classes: int
    start: float


def mean_z(table: "Table", start: "float | None" = None) -> MeanZ:
    """Mean `z` and its `sd` over the closed `classes` from the length `start`.

    By default that is the class after the largest catch, as in the paper. One class has no `sd`.
    """
    closed = len(table.z) - 1
    if start is None:
        catches = table.catches[:closed]
        start = table.lowers[min(catches.index(max(catches)) + 1, closed - 1)]
    # The slack lets a typed 12.3 meet a computed 12.3 in any float.
    zs = [table.z[i] for i in range(closed) if table.lowers[i] >= start * 0.999999]
    if not zs:
        raise InputError(Message("cohort.no_class_from", length=start))
    n = len(zs)
    mean = sum(zs) / n
    sd = sqrt(sum([(z - mean) * (z - mean) for z in zs]) / (n - 1)) if n > 1 else None
    return MeanZ(z=mean, sd=sd, classes=n, start=table.lowers[closed - n])
