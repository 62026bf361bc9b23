"""The evidence that several columns hold counts: as samples, or as the parts of a total."""

import re
from collections.abc import Iterator

from ...messages import Message
from .. import names
from . import scores
from .columns import Column, Role, correlation, has_a_mode, labels, row_sums
from .layout import Choice
from .lengths import Lengths
from .roles import names_a_sample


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


def with_unknown(samples: list[Column], free: list[Column], lengths: Lengths) -> Iterator[Choice]:
    """Columns of unknown name are samples too, if they rise and fall together."""
    unknown = [
        column
        for column in free
        if column.role is not Role.OTHER_COUNT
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
    warning = Message("reading.columns_pooled", columns=labels(every))
    yield Choice(every, score, warning)


def summed(free: list[Column], totals: list[Column]) -> tuple[Column, Choice] | None:
    """A column that others add up to in most rows, and those others."""
    ends = [column for column in free[-1:] + free[:1] if not names_a_sample(column.name)]
    for total in totals[::-1] + ends:
        others = [column for column in free if column is not total]
        slack = 0.51 if total.median > 5 or total.whole else 0.02 * total.median
        for parts in others, [column for column in others if is_sample(column)]:
            if sum(any(column.numbers) for column in parts) < 2:
                continue
            # Rows without fish say nothing either way.
            pairs = zip(row_sums(parts), total.values, strict=True)
            rows = [(own, given) for own, given in pairs if given is not None and (own or given)]
            misses = [
                Message("reading.total_column", column=total.label, total=given, sum=own)
                for own, given in rows
                if abs(own - given) > slack
            ]
            if len(rows) - len(misses) >= max(2, 0.7 * len(rows)):
                return total, Choice(parts, scores.PRECISE_NAME, next(iter(misses), None))
    return None
