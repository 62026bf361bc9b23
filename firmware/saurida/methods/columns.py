"""The columns and summaries that follow from a cohort table. Computed on demand, to save RAM."""

from math import exp, sqrt

from ._numbers import exprel
from .errors import InputError
from .result import Result

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .cohort import Table

# The name and meaning of each is in docs/cohort.md.
COLUMNS = ("lower", "upper", "catch", "x", "dt", "ratio", "f", "z", "s", "e", "n", "mean_n")


def time_alive(z: float, dt: float) -> float:
    """The mean time that a fish entering a class lives in it. The plus group has dt = 0."""
    return dt * exprel(-z * dt) if dt else 1 / z


def row(table: "Table", i: int) -> Result:
    """Every column of Sommani's Table 1 for class i; None where the plus group has none."""
    i %= len(table.f)
    lower, catch, dt = table.lowers[i], table.catches[i], table.dt[i]
    f, z, n = table.f[i], table.z[i], table.n[i]
    upper = x = ratio = s = None
    if dt:
        upper = table.lowers[i + 1]
        x = (table.linf - upper) / (table.linf - lower)
        ratio = catch / table.n[i + 1]
        s = exp(-z * dt)
    alive = time_alive(z, dt)
    return Result(
        lower=lower, upper=upper, catch=catch, x=x, dt=dt or None, ratio=ratio,
        f=f, z=z, s=s, e=f * alive, n=n, mean_n=n * alive,
    )  # fmt: skip


def mean_number(table: "Table") -> float:
    """The mean number in the sea, Σ deaths/Z. Σ N would count a fish in each class it passes."""
    total = sum([n * time_alive(z, dt) for n, z, dt in zip(table.n, table.z, table.dt)])
    return float(Result(mean_number=total).mean_number)


def midpoints(table: "Table") -> list[float]:
    """Those of the closed classes."""
    lowers = table.lowers
    return [(lowers[i] + lowers[i + 1]) / 2 for i in range(len(lowers) - 1)]


def mean_z(table: "Table", start: "float | None" = None) -> Result:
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
        raise InputError("no closed class starts at or above %g" % start)
    n = len(zs)
    mean = sum(zs) / n
    sd = sqrt(sum([(z - mean) * (z - mean) for z in zs]) / (n - 1)) if n > 1 else None
    return Result(z=mean, sd=sd, classes=n, start=table.lowers[closed - n])
