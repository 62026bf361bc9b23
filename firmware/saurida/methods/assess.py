"""A real sample's cohort table by the papers' procedure: tidy it, solve, and warn."""

from ._cohort.warnings import table_warnings
from .cohort import Table, back_calculate
from .prepare import TERMINAL_E, Tidied, mortalities, tidy
from .remedies import UNNAMED, Remedies
from .result import Result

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
    result.warn(*(sample.messages + table_warnings(table)))
    return result


def doubts(table: Table, remedies: Remedies = UNNAMED, whole: "Tidied | None" = None) -> list[str]:
    """The table's warnings, as sentences."""
    return [remedies.word(message) for message in table_warnings(table, whole)]
