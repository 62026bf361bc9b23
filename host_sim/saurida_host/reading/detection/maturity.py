"""The column that tells whether each fish was mature."""

from .. import names
from .columns import Column
from .layout import Layout
from .roles import Role
from .table import Table

_ABOUT_MATURITY = frozenset().union(
    names.MATURITY, names.NUMBER, names.NO, names.FISH,
    {"n", "is", "of", "de", "code", "status", "sexual", "sexuelle", "macro", "tingkat", "yes", "y"},
    {"gonad", "gonads", "gonadal"},
)  # fmt: skip
_MAX_STAGES = 30  # the longest scales have about ten, and a file may misspell some


def find_maturity(layout: Layout, table: Table) -> None:
    """Gives it its role: a fish's stage, or beside a count, how many of those were mature."""
    request = table.request
    found = table.having(Role.STAGE)
    if not (request.exact or request.gives(Role.STAGE.value)):
        free = [
            c for c in table.columns if not (layout.holds_fish(c.index) or c.index in table.given)
        ]
        found = [column for column in free if _is_maturity(column)]
    if not found:
        return
    # "Maturity" before "stage", and a column that says yes or no before a scale.
    column = min(found, key=lambda c: (not c.filled, c.words == {"stage"}, len(c.distinct) != 2))
    counted = len(layout.counts) == 1 and column.words & {"mature", "maduro", "matang"}
    is_count = counted and max(column.numbers, default=0) > 1
    layout.roles[column.index] = Role.MATURE if is_count else Role.STAGE


def _is_maturity(column: Column) -> bool:
    heading = column.words
    named = heading & names.MATURITY and heading <= _ABOUT_MATURITY
    return (
        bool(named)
        and column.whole
        and (len(column.distinct) <= _MAX_STAGES or "mature" in heading)
    )
