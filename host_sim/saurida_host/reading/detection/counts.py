"""The readings as classes down a column, for each choice of columns to count them."""

import re
from collections.abc import Iterator

from ...messages import Message
from .. import names
from . import scores
from .columns import Column, Role, correlation, has_a_mode, labels, row_sums
from .layout import Layout
from .lengths import Lengths
from .raising import was_raised_to
from .roles import names_a_sample
from .single_count import as_counts


def readings(lengths: Lengths) -> Iterator[Layout]:
    request = lengths.table.request
    if request.count_columns:
        chosen = [lengths.table.flagged(name, "--count-column") for name in request.count_columns]
        if lengths.column in chosen:
            raise ValueError(f"column {lengths.column.label} cannot hold both lengths and counts")
        yield lengths.counted_by(list(dict.fromkeys(chosen)), scores.COUNT_NAME)
        return
    free, totals = _free(lengths)
    summed = _summed(free, totals, lengths)
    # Of n, males and females, n will do, unless the sexes are asked for.
    by_parts = request.shape == "samples" or request.samples or request.by
    if any(by_parts or total.role is not Role.OTHER_COUNT for total in summed):
        yield from summed.values()
    elif request.shape == "samples" and free:
        yield lengths.counted_by(free, scores.COUNT_NAME)
    else:
        samples = [*filter(_is_sample, free)]
        singles = [column for column in free + totals if len(samples) < 2 or column not in samples]
        for column in singles:
            if not any(was_raised_to(column, other) for other in singles):
                others = [] if column in summed else free
                yield as_counts(column, others, lengths, alone=len(singles) == 1)
        if len(samples) > 1:
            yield lengths.counted_by(samples, _as_samples(samples, lengths.order))
        if lengths.order > scores.NO_SIGN:
            yield from _with_unknown(samples, free, lengths)


def _free(lengths: Lengths) -> tuple[list[Column], list[Column]]:
    """The columns that could be counts, and those named as their total."""
    table, request = lengths.table, lengths.table.request
    flagged = [request.measured_column, *(request.raise_by or "").split("/")]
    taken = {lengths.column, lengths.upper, *table.given}
    taken |= {table.find(name) for name in flagged if name}

    def having(*roles: Role) -> list[Column]:
        return [
            column
            for column in table.having(*roles)
            if column not in taken
            and not (column.index == 0 and column.from_one and column.words <= names.NO)
            and not _is_another_limit(column, lengths.column)
        ]

    free = having(Role.OTHER_COUNT, Role.UNKNOWN)
    free = [column for column in free if column.numbers or not column.words & names.NO]
    totals = [column for column in having(Role.TOTAL) if column.numbers]
    if not totals and Role.OTHER_COUNT not in [column.role for column in free]:
        free += [column for column in having(Role.SHARE) if column.numbers]
    others = having(Role.LABEL, Role.STATION, Role.DAY, *([] if free + totals else [Role.DETAIL]))
    free += [c for c in others if _counts_after_all(c, lengths, alone=not free + totals)]
    return sorted(free, key=lambda column: column.index), totals


def _is_another_limit(column: Column, length: Column) -> bool:
    """Whether an unnamed column is the midpoints or upper limits of the same classes."""
    pairs = zip(column.values, length.values, strict=True)
    gaps = [round(a - b, 6) for a, b in pairs if a is not None and b is not None]
    counted = column.words & (names.COUNT | names.NUMBER | names.NO)
    if counted or len(gaps) < 3 or len(set(gaps)) > 1:
        return False
    return 0 < gaps[0] <= max(map(abs, length.steps))


def _counts_after_all(column: Column, lengths: Lengths, alone: bool) -> bool:
    """Whether a column named like a label, such as "survey catch" or "Port", holds counts."""
    if not column.numbers:
        # Text under "catch" is taken for bad counts, so that the refusal names the cell.
        return alone and bool(column.words) and column.words <= names.COUNT
    if column.from_one or column.in_blocks or len(column.distinct) < 2:
        return False
    beside = lengths.order == scores.ONE_TABLE and column.index > lengths.column.index
    rises_and_falls = max(column.steps) > 0 > min(column.steps) or None in column.values
    return bool(alone and column.words & names.COUNT) or (beside and rises_and_falls)


def _is_sample(column: Column) -> bool:
    numbered = re.search(r"\d", column.name) and not column.words & names.MEASURED
    return bool(numbered or names_a_sample(column.name))


def _as_samples(columns: list[Column], order: int) -> int:
    """The score: headed by dates or sexes; or only numbered, as x1 and x2 may be for each fish."""
    if all(names_a_sample(column.name) for column in columns):
        if all(column.words & (names.COUNT | names.NUMBER) for column in columns):
            return scores.PRECISE_NAME  # n males, n females
        few = order == scores.SCATTERED and all(column.mostly_few for column in columns)
        return scores.SAMPLE_NAME + scores.MOSTLY_FEW * few
    if order == scores.ONE_TABLE:
        return scores.HAS_A_MODE * has_a_mode(row_sums(columns))
    return 0 if all(column.whole for column in columns) else scores.NO_NAME


def _with_unknown(samples: list[Column], free: list[Column], lengths: Lengths) -> Iterator[Layout]:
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
    score: float
    if len(samples) > 1:
        score = _as_samples(samples, lengths.order) + scores.LIKE_THE_SAMPLES * alike
    elif samples and names_a_sample(samples[0].name) and lengths.order == scores.ONE_TABLE:
        score = scores.SAMPLE_NAME + scores.LIKE_THE_SAMPLE * alike
    else:
        one_table = lengths.order == scores.ONE_TABLE
        score = scores.ALL_ALIKE if alike and one_table else scores.ALL_UNKNOWN
    warning = Message("reading.columns_pooled", columns=labels(every))
    yield lengths.counted_by(every, score, warning)


def _summed(free: list[Column], totals: list[Column], lengths: Lengths) -> dict[Column, Layout]:
    """Any one column that others add up to in most rows, with the reading of those others."""
    ends = [column for column in free[-1:] + free[:1] if not names_a_sample(column.name)]
    for total in totals[::-1] + ends:
        others = [column for column in free if column is not total]
        slack = 0.51 if total.median > 5 or total.whole else 0.02 * total.median
        for parts in others, [column for column in others if _is_sample(column)]:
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
                return {total: lengths.counted_by(parts, scores.PRECISE_NAME, *misses[:1])}
    return {}
