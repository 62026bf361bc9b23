"""Jones' length cohort analysis, the approximation that Sommani's iteration replaces."""

from math import exp

from saurida.messages import Message

from ._numbers import exprel
from .cohort import Table
from .errors import InputError

__all__ = ["approximate"]


def approximate(exact: Table) -> Table:
    """The same table with each class's catch all taken halfway through it, as Pope assumed."""
    table = Table(exact.lowers, exact.catches, exact.linf, exact.k, exact.m)
    table.dt, table.f, table.z, table.n = exact.dt, exact.f[:], exact.z[:], exact.n[:]
    for i in range(len(table.n) - 2, -1, -1):
        catch, survivors, dt = table.catches[i], table.n[i + 1], table.dt[i]
        m = table.m * dt
        table.n[i] = (survivors * exp(m / 2) + catch) * exp(m / 2)
        # F/Z = catch / deaths, so F = catch / (natural deaths / M). This form allows M = 0.
        table.f[i] = catch / (survivors * exprel(m) + catch / 2 * exprel(m / 2)) / dt
        table.z[i] = table.f[i] + table.m
        if not table.n[i] + table.z[i] < 1e37:
            raise InputError(Message("cohort.jones_overflows", lower=table.lowers[i]))
    return table
