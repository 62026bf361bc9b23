"""The evidence that several columns hold counts: as samples, or as the parts of a total."""

import re
from collections.abc import Iterator

from ...messages import Message
from .. import names
from . import scores
from .columns import Column, correlation, has_a_mode, row_sums
from .layout import Choice
from .lengths import Lengths
from .roles import Role, names_a_sample
from .table import Table


def is_sample(column: Column) -> bool:
    numbered = re.search(r"\d", column.name) and not column.words & names.MEASURED
    return bool(numbered or names_a_sample(column.name))


def as_samples(columns: list[Column], order: int) -> Choice:
    """Headed by dates or sexes; or only numbered, as x1 and x2 may be in a list of fish."""
    if all(names_a_sample(column.name) for column in columns):
        if all(column.words & (names.COUNT | names.NUMBER) for column in columns):
            return Choice(columns, scores.PRECISE_NAME)  # n males, n females
        few = order == scores.SCATTERED and all(column.mostly_few for column in columns)
        return Choice(columns, scores.SAMPLE_NAME + scores.MOSTLY_FEW * few)
    if order == scores.ONE_TABLE:
        return Choice(columns, scores.HAS_A_MODE * has_a_mode(row_sums(columns)))
    return Choice(columns, 0 if all(column.whole for column in columns) else scores.NO_NAME)


def with_unknown_columns(
    samples: list[Column], free: list[Column], table: Table, lengths: Lengths
) -> Iterator[Choice]:
    """Columns of unknown name are samples too, if they rise and fall together."""
    unknown = [
        column
        for column in free
        if table.role(column) is not Role.OTHER_COUNT
        and len({*column.values}) > 1
        and column not in samples
        and column.index > lengths.column.index
    ]
    every = sorted(samples + unknown, key=lambda column: column.index)
    if not unknown or len(every) < 2 or (lengths.order < scores.ONE_TABLE and not samples):
        return
    sums = row_sums(every)
    alike = len(every) > 2 and all(
        correlation([value or 0 for value in column.values], sums) > 0.3
        and not column.words & names.FISH
        for column in unknown
    )
    if len(samples) > 1:
        score = as_samples(samples, lengths.order).score + scores.LIKE_THE_SAMPLES * alike
    elif samples and names_a_sample(samples[0].name) and lengths.order == scores.ONE_TABLE:
        score = scores.SAMPLE_NAME + scores.LIKE_THE_SAMPLE * alike
    else:
        one_table = lengths.order == scores.ONE_TABLE
        score = scores.ALL_ALIKE if alike and one_table else scores.ALL_UNKNOWN
    warning = Message("reading.columns_pooled", columns=table.labels(every))
    yield Choice(every, score, warning)


def summed(free: list[Column], totals: list[Column]) -> tuple[list[Column], Column | None]:
    """Columns that add up to another in most rows, and that other."""
    ends = [column for column in free[-1:] + free[:1] if not names_a_sample(column.name)]
    for total in totals[::-1] + ends:
        others = [column for column in free if column is not total]
        for parts in others, [column for column in others if is_sample(column)]:
            two = sum(any(column.numbers) for column in parts) > 1
            if two and _add_up_to(parts, total):
                return parts, total
    return [], None


def _add_up_to(parts: list[Column], total: Column) -> bool:
    """Rows without fish say nothing either way."""
    pairs = zip(row_sums(parts), total.values, strict=True)
    rows = sum(given is not None and bool(own or given) for own, given in pairs)
    return rows - len(_misses(parts, total)) >= max(2, 0.7 * rows)


def _misses(parts: list[Column], total: Column) -> list[tuple[float, float]]:
    """The sum of the parts and the total, for each row where they differ."""
    pairs = zip(row_sums(parts), total.values, strict=True)
    slack = 0.51 if total.median > 5 or total.whole else 0.02 * total.median
    return [(own, given) for own, given in pairs if given is not None and abs(own - given) > slack]


def disagreement(parts: list[Column], total: Column, table: Table) -> Message | None:
    for own, given in _misses(parts, total):
        return Message("reading.total_column", column=table.labels([total]), total=given, sum=own)
    return None
