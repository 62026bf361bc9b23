"""The columns and summaries that follow from a cohort table."""

from math import exp

from ._cohort.age import time_alive
from ._numbers import check_finite
from .result import Result

__all__ = ["COLUMNS", "Row", "mean_number", "row"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .cohort import Table

COLUMNS = ("lower", "upper", "catch", "x", "dt", "ratio", "f", "z", "s", "e", "n", "mean_n")


class Row(Result):
    """One class of a cohort table. docs/methods/cohort.md gives the meaning of each column."""

    lower: float
    upper: "float | None"
    catch: float
    x: "float | None"
    dt: "float | None"
    ratio: "float | None"
    f: float
    z: float
    s: "float | None"
    e: float
    n: float
    mean_n: float


def row(table: "Table", i: int) -> Row:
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
    return Row(
        lower=lower, upper=upper, catch=catch, x=x, dt=dt or None, ratio=ratio,
        f=f, z=z, s=s, e=f * alive, n=n, mean_n=n * alive,
    )  # fmt: skip


def mean_number(table: "Table") -> float:
    """The mean number in the sea, Σ deaths/Z. Σ N would count a fish in each class it passes."""
    total = sum([n * time_alive(z, dt) for n, z, dt in zip(table.n, table.z, table.dt)])
    check_finite("mean_number", total)
    return total
