"""Sommani 1987, first case: forward through the classes from a known first F or E.

Errors grow at each class going forward, where going backward they fade. A first F that is a
little too high runs out of fish; one a little too low sends F towards 0.
"""

from math import exp

from saurida.messages import Message

from ._cohort.age import growth_time, time_alive
from ._numbers import EPS, check, exprel
from .cohort import Table
from .errors import InputError

__all__ = ["forward_calculate"]


def forward_calculate(
    lowers: list[float],
    catches: list[float],
    linf: float,
    k: float,
    m: float,
    first_f: "float | None" = None,
    first_e: "float | None" = None,
) -> Table:
    """The cohort table from the first class's F, or its exploitation rate E = catch / N."""
    table = Table(lowers, catches, linf, k, m)
    check("M", m)
    check("first catch", catches[0])
    last = len(lowers) - 1
    for i in range(last):
        table.dt[i] = growth_time(lowers[i], lowers[i + 1], linf, k)
        check("time in a class", table.dt[i])
    if first_f is not None and first_e is None:
        check("first F", first_f)
        first_e = first_f * time_alive(first_f + m, table.dt[0])
    elif first_e is None or first_f is not None:
        raise InputError(Message("cohort.first_f_or_e"))
    check("first E", first_e)
    n = catches[0] / first_e
    for i in range(last + 1):
        if not catches[i] < n * (1 - 16 * EPS):
            raise InputError(Message("cohort.first_f_too_high", length=lowers[i]))
        e = catches[i] / n
        dt = table.dt[i]
        table.f[i] = f = _newton(e, m * dt) / dt if dt else m * e / (1 - e)
        table.z[i] = f + m
        table.n[i] = n
        check("F", f, 0)
        n *= exp(-(f + m) * dt)
    return table


def _newton(e: float, m: float) -> float:
    """Solve x·exprel(-x - m) = e (eq. 15). The left side is concave: x climbs to the root."""
    x = e
    while x:
        z = x + m
        alive = exprel(-z)
        step = (e - x * alive) / (m / z * alive + x / z * exp(-z))
        x += step
        if step <= 4 * EPS * x:
            break
    return x
