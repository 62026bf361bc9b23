"""The readings as classes down a column, for each choice of columns to count them."""

from collections.abc import Iterator

from .. import names
from . import multiple_counts, scores, single_count
from .columns import Column, Role
from .layout import Choice, Layout
from .lengths import Lengths
from .raising import was_raised_to
from .roles import names_a_sample
from .table import Table


def readings(table: Table, lengths: Lengths) -> Iterator[Layout]:
    for columns, score, warning in _choices(table, lengths):
        shape, score = _shape(table, lengths, columns), lengths.score + lengths.order + score
        layout = Layout(table, shape, score, [lengths.column], lengths.upper, columns)
        layout.warnings = lengths.warnings + ([warning] if warning else [])
        if len(columns) > 1 or names_a_sample(columns[0].name):
            layout.samples = {column: column.name or column.label for column in columns}
        yield layout


def _shape(table: Table, lengths: Lengths, counts: list[Column]) -> str:
    if table.request.shape == "long":
        return "long"
    if len(counts) > 1:
        return "samples"
    used = lengths.column, lengths.upper, counts[0]
    # Only a label, such as a date or a station, can explain a length that comes again.
    labelled = any(
        column.name and column not in used and not names.same(column.name, "measured")
        for column in table.columns
    )
    return "long" if labelled and table.request.shape != "classes" else "classes"


def _choices(table: Table, lengths: Lengths) -> Iterator[Choice]:
    request = table.request
    if request.count_columns:
        chosen = [table.flagged(name, "--count-column") for name in request.count_columns]
        if lengths.column in chosen:
            raise ValueError(f"column {lengths.column.label} cannot hold both lengths and counts")
        yield Choice(list(dict.fromkeys(chosen)), scores.COUNT_NAME)
        return
    free, totals = _free(table, lengths)
    total, parts = multiple_counts.summed(free, totals) or (None, None)
    # Of n, males and females, n will do, unless the sexes are asked for.
    by_parts = request.shape == "samples" or request.samples or request.by
    if total and parts and (by_parts or total.role is not Role.OTHER_COUNT):
        yield parts
    elif request.shape == "samples" and free:
        yield Choice(free, scores.COUNT_NAME)
    else:
        samples = [column for column in free if multiple_counts.is_sample(column)]
        singles = [column for column in free + totals if len(samples) < 2 or column not in samples]
        for column in singles:
            if not any(was_raised_to(column, other) for other in singles):
                others = [] if column is total else free
                yield single_count.as_counts(column, others, table, lengths, len(singles) == 1)
        if len(samples) > 1:
            yield multiple_counts.as_samples(samples, lengths.order)
        if lengths.order > scores.NO_SIGN:
            yield from multiple_counts.with_unknown(samples, free, lengths)


def _free(table: Table, lengths: Lengths) -> tuple[list[Column], list[Column]]:
    """The columns that could be counts, and those named as their total."""
    request = table.request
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
