"""The readings as single fish: one in each row, or one in each cell of several columns."""

from collections.abc import Iterator

from ...messages import Message, Refusal
from .. import dates, names
from . import scores
from .columns import LABELS, Column, Role, correlation, labels, on_a_grid
from .layout import Layout, Table
from .lengths import Lengths, never_repeats, order_of, repeats
from .roles import names_a_sample


def in_rows(lengths: Lengths) -> Layout:
    table, length, order = lengths.table, lengths.column, lengths.order
    layout = Layout(table, "fish", lengths.score - order, [length])
    layout.warnings += lengths.warnings
    if table.request.shape:
        return layout
    if order < scores.ONE_TABLE and table.having(Role.SERIAL, Role.OF_A_FISH, Role.WEIGHT):
        layout.score += scores.FISH_DETAILS
    if length.words & (names.LOWER | names.MIDPOINT) or lengths.upper is not None:
        layout.score += scores.NAMED_AS_CLASSES
        layout.refusal = Refusal(Message("reading.no_count_column"))
    elif _like_classes(lengths, table) and (spare := _spare(table, lengths)):
        layout.score += scores.STEP_AS_CLASSES * (order < scores.ONE_TABLE)
        layout.refusal = Refusal(Message("reading.unclear_counts", columns=labels(spare)))
    could = [c for c in table.columns if c is not length and _could_count(c)]
    # A sparse sample's counts are never 0, and mostly 1.
    tallies = [c for c in could if min(c.numbers) == 1 and 2 * c.numbers.count(1) >= len(c.numbers)]
    if tallies and not layout.refusal and never_repeats(length, table, 1):
        layout.refusal = Refusal(Message("reading.no_repeats", columns=labels(tallies)))
    if could:
        layout.warnings.append(Message("reading.row_is_a_fish", columns=labels(could)))
    return layout


def _like_classes(lengths: Lengths, table: Table) -> bool:
    """Whether the lengths climb a grid, with each coming once in a sample."""
    length = lengths.column
    if lengths.order == scores.ONE_TABLE:
        return len(length.numbers) > 2
    in_runs = length.in_runs and (length.ranges or on_a_grid(length.numbers))
    hauls = [c for c in table.columns if c is not length and c.by_haul]
    hauls += [column for column in table.having(*LABELS) if not column.numbers]
    return in_runs and not repeats(length, hauls)


def _spare(table: Table, lengths: Lengths) -> list[Column]:
    """The columns that vary beside the lengths, and that a list of fish would not explain."""
    length, one_table = lengths.column, lengths.order == scores.ONE_TABLE
    numbered = [c for c in table.having(Role.SERIAL) if c.serial or c.steady or not c.numbers]
    explained = [Role.OF_A_FISH, Role.DATE, Role.YEAR, Role.MONTH, Role.DAY, Role.SEX]
    explained += [Role.WEIGHT] * bool(numbered or table.having(Role.OF_A_FISH))
    return [
        column
        for column in table.columns
        if column is not length
        and column not in numbered
        and column.role not in explained
        and not (column.from_one and column.index < length.index)
        and sum(text.strip()[:1].isdigit() for text in column.distinct) > 1
        and (one_table or (column.numbers and not column.by_haul and not column.serial))
        and (one_table or correlation(column.values, length.values) < 0.7)
    ]


def _could_count(column: Column) -> bool:
    named = column.role in (Role.OTHER_COUNT, Role.SHARE, Role.TOTAL)
    informative = {*column.numbers} - {1} and not column.serial and not column.from_one
    small = column.role is Role.UNKNOWN and column.whole and min(column.numbers, default=3) < 3
    return bool(informative) and (named or small)


def in_columns(table: Table) -> Iterator[Layout]:
    """A column of single lengths for each year or sex, as LBSPR takes them."""
    asked = table.request.shape == "fish"
    filled = [c for c in table.columns if c.filled and not (c.index == 0 and c.from_one)]
    filled = [c for c in filled if c.role is not Role.SERIAL and c not in table.given]
    filled = [c for c in filled if c.numbers or not asked]
    numbered = [c.name for c in filled] == [str(n) for n in range(1, len(filled) + 1)]
    headed = [c for c in filled if c.numbers and (numbered or _names_a_sample(c))]
    if len(headed) > 1 and all(column.rank for column in headed):
        lengths, score = headed, scores.PRECISE_NAME
    elif headed and headed == filled and not headed[0].rank:
        lengths, score = headed, scores.NAMES_SAMPLES
    elif len(filled) > 1 and all(c.numbers and c.role is Role.UNKNOWN for c in filled):
        if order_of(filled[0], table) == scores.ONE_TABLE:
            return
        lengths, score = filled, scores.NO_NAMES
    else:
        return
    medians = sorted(column.median for column in lengths)
    unlike = medians[-1] > 3 * medians[0] or any(map(_holds_counts, lengths))
    if unlike and not asked:
        return
    ragged = len({len(column.numbers) for column in lengths}) > 1
    score += scores.COLUMNS_SIGN * sum([ragged, len(lengths) > 3, asked])
    layout = Layout(table, "fish", score, lengths)
    layout.samples = {column: column.name or column.label for column in lengths}
    if not asked:
        layout.warnings.append(Message("reading.cell_is_a_fish", columns=labels(lengths)))
    yield layout


def _names_a_sample(column: Column) -> bool:
    """Such as "2021", or "TL 2021"."""
    said = names.words(column.name)
    rest = " ".join(word for word in said if word not in names.LENGTH | names.UNITS.keys())
    return names_a_sample(column.name) or dates.is_date(rest)


def _holds_counts(column: Column) -> bool:
    """Single fish are seldom a tenth as long as the usual one. Counts are often so small."""
    small = sum(10 * number <= column.median or number <= 1 for number in column.numbers)
    return column.whole and 10 * small >= len(column.numbers)
