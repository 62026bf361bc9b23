"""The columns and summaries that follow from a cohort table. Computed on demand, to save RAM."""

from math import exp

from ._alive import time_alive
from .result import Result

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .cohort import Table

# The name and meaning of each is in docs/cohort.md.
COLUMNS = ("lower", "upper", "catch", "x", "dt", "ratio", "f", "z", "s", "e", "n", "mean_n")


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
