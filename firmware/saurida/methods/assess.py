"""A real sample's cohort table by the papers' procedure: tidy it, solve, and warn."""

from .cohort import Table, back_calculate
from .prepare import TERMINAL_E, Tidied, mortalities, tidy
from .remedies import UNNAMED, Remedies, pointing
from .result import Result
from .stock import m_doubts

__all__ = ["Assessment", "cohort", "doubts"]


class Assessment(Result):
    """A sample's cohort table, with the warnings that it deserves."""

    table: Table


def cohort(
    lowers: list[float],
    catches: list[float],
    linf: float,
    k: float,
    m: "float | None" = None,
    terminal_f: "float | None" = None,
    terminal_e: float = TERMINAL_E,
    trace: "list[list[float]] | None" = None,
    plus_group: "float | None" = None,
) -> Assessment:
    """The `table` of an untidy sample, with its `warnings`."""
    sample = tidy(lowers, catches, linf, plus_group)
    m, terminal_f = mortalities(k, m, terminal_f, terminal_e)
    table = back_calculate(sample.lowers, sample.catches, linf, k, m, terminal_f, trace)
    result = Assessment(table=table)
    result.warnings = sample.warnings + doubts(table)
    return result


def doubts(table: Table, remedies: Remedies = UNNAMED, whole: "Tidied | None" = None) -> list[str]:
    """Warnings for inputs that solve but are hard to believe.

    `whole` is the sample that the plus group and the terminal F were chosen from, if they were.
    """
    largest = (whole or table).lowers[-1]
    found = m_doubts(table.m / table.k, remedies)
    ratio = table.f[-1] / table.z[-1]
    if not whole and not 0.3 <= ratio <= 0.97:
        text = "terminal F/Z is %.3g: is the terminal F in the time unit of K?" % ratio
        found.append(pointing(text, remedies.terminal_f))
    if largest < 0.3 * table.linf:
        text = "the largest fish are under 30% of Linf: is one in cm and one in mm?"
        found.append(pointing(text, remedies.linf))
    if table.lowers[-1] > 0.9 * table.linf:
        text = "the plus group is near Linf, which can make F far too low: start it lower"
        found.append(pointing(text, remedies.plus_group))
    if table.catches[-1] > sum(table.catches) / 2:
        text = "most of the catch is in the plus group: is Linf too small?"
        found.append(pointing(text, remedies.linf, remedies.plus_group))
    return found
