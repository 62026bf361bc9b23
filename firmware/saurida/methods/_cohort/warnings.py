"""Warnings for a cohort table that solves, but whose inputs are hard to believe."""

from saurida.messages import Message

from ..stock import m_warnings

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..cohort import Table
    from ..prepare import Tidied


def table_warnings(table: "Table", whole: "Tidied | None" = None) -> list[Message]:
    """`whole` is the sample that the plus group and terminal F were chosen from, if they were."""
    largest = (whole or table).lowers[-1]
    found = m_warnings(table.m / table.k)
    ratio = table.f[-1] / table.z[-1]
    if not whole and not 0.3 <= ratio <= 0.97:
        found.append(Message("cohort.unusual_terminal_e", about=("terminal_f",), e=ratio))
    if largest < 0.3 * table.linf:
        found.append(Message("stock.fish_far_under_linf", about=("linf",)))
    if table.lowers[-1] > 0.9 * table.linf:
        found.append(Message("cohort.plus_group_near_linf", about=("plus_group",)))
    if table.catches[-1] > sum(table.catches) / 2:
        found.append(Message("cohort.mostly_plus_group", about=("linf", "plus_group")))
    return found
