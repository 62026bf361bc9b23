"""Sommani 1987: F and numbers at length, by Newton's iteration backward through the classes."""

from math import exp, log

from saurida.messages import Message

from ._cohort.age import growth_time
from ._numbers import EPS, MAX_EXPONENT, check, check_series, exprel
from .errors import InputError

__all__ = ["Table", "back_calculate", "solve_by_class"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    Trace = list[list[float]] | None


class Table:
    """A cohort table. Its lists run from the smallest class to the plus group.

    `n` is the number reaching each lower limit. `dt`, the time spent in a class, is 0 for
    the plus group, which has no end.
    """

    def __init__(
        self, lowers: list[float], catches: list[float], linf: float, k: float, m: float
    ) -> None:
        check("Linf", linf)
        check("K", k)
        check("M", m, 0)
        check_series(lowers, catches, "catch")
        if len(lowers) < 2:
            raise InputError(Message("cohort.two_classes"))
        if lowers[-1] >= linf:
            raise InputError(Message("cohort.class_above_linf", lower=lowers[-1], linf=linf))
        self.lowers = lowers
        self.catches = catches
        self.linf = linf
        self.k = k
        self.m = m
        self.dt = [0.0] * len(lowers)
        self.f = self.dt[:]
        self.z = self.dt[:]
        self.n = self.dt[:]


def back_calculate(
    lowers: list[float],
    catches: list[float],
    linf: float,
    k: float,
    m: float,
    terminal_f: float,
    trace: "Trace" = None,
) -> Table:
    """Solve the catch equation of every class. The last class is the plus group.

    The result has one row for each class given; `assess` tidies a real sample first.
    `trace` gains a list for each closed class, largest first: F at the start and at each step.
    """
    table = Table(lowers, catches, linf, k, m)
    for _ in solve_by_class(table, terminal_f, trace):
        pass
    return table


def solve_by_class(table: Table, terminal_f: float, trace: "Trace" = None) -> "Iterator[None]":
    """Fill in a new table. Yields after each class, so that the handheld can attend to a key."""
    check("terminal F", terminal_f)
    check("plus group's catch", table.catches[-1])
    lowers, catches, linf, k, m = table.lowers, table.catches, table.linf, table.k, table.m
    i, f = len(lowers) - 1, terminal_f
    # In the plus group every fish dies, and F/Z of them are caught.
    n = catches[i] * (1 + m / f)
    while n < 1e37 and f < 1e16:
        table.f[i] = f
        table.z[i] = f + m
        table.n[i] = n
        if not i:
            return
        yield
        i -= 1
        table.dt[i] = dt = growth_time(lowers[i], lowers[i + 1], linf, k)
        natural = m * dt
        x = _newton(catches[i] / n, natural, dt, trace)
        if x is None:
            break
        f = x / dt
        n *= exp(x + natural)
    raise InputError(Message("cohort.overflows", lower=lowers[i]))


def _newton(ratio: float, m: float, dt: float, trace: "Trace") -> "float | None":
    """Solve x·exprel(x + m) = ratio (eq. 18) for x = F·Δt, given m = M·Δt. None on overflow.

    Pope's approximation is never below the root and the left side is convex, so every step
    stays between the root and the step before: the root is always bracketed.
    """
    x = ratio * exp(m / -2)
    if x > 0.001:
        x = log(1 + x)
    z = x + m
    if z > MAX_EXPONENT or not dt:
        return None
    if trace is not None:
        trace.append([x / dt])
    if not x:
        return x
    while True:
        rise = exprel(z)
        bend = x * (rise + (1 - rise) / z)  # x times the derivative of exprel
        better = (x * bend + ratio) / (rise + bend)  # eq. 20, with nothing left to cancel
        step, x = x - better, better
        if trace:
            trace[-1].append(x / dt)
        # Convergence is quadratic: the error left is under the last step squared.
        if step * step <= EPS * x:
            return x
        z = x + m
