"""The columns that could hold the lengths, and what their order says of the rows."""

from collections import Counter
from collections.abc import Iterable
from math import gcd
from typing import NamedTuple

from ...messages import Message
from .. import cells, names
from . import scores
from .columns import LABELS, Column, Role, on_a_grid
from .layout import Layout, Table
from .roles import names_a_sample

_OF_CLASSES = names.LOWER | names.MIDPOINT | names.CLASS
_OVER_ROW_NAMES = ("", "x", "...1", "unnamed: 0")  # as R and pandas write and read them


class Lengths(NamedTuple):
    table: Table
    column: Column
    score: float
    order: int  # from `scores.ONE_TABLE` down to `scores.SCATTERED`
    upper: Column | None  # of upper limits
    warnings: list[Message]

    def counted_by(self, counts: list[Column], score: float, *more: Message | None) -> Layout:
        """The reading as classes with those counts. `more` are its own warnings."""
        table, asked, used = (
            self.table,
            self.table.request.shape,
            (self.column, self.upper, *counts),
        )
        # Only a label, such as a date or a station, can explain a length that comes again.
        others = [column.name for column in table.columns if column not in used]
        labelled = any(name and not names.same(name, "measured") for name in others)
        shape = "long" if labelled and asked != "classes" else "classes"
        shape = "long" if asked == "long" else "samples" if len(counts) > 1 else shape
        layout = Layout(table, shape, self.score + self.order + score, [self.column], self.upper)
        layout.counts, layout.warnings = counts, [*self.warnings, *filter(None, more)]
        if len(counts) > 1 or names_a_sample(counts[0].name):
            layout.samples = {column: column.name or column.label for column in counts}
        return layout


def candidates(table: Table) -> list[Lengths]:
    request = table.request
    taken = [table.flagged(name, "--count-column") for name in request.count_columns]
    if request.length_column:
        named = [table.flagged(request.length_column, "--length-column")]
    else:
        named = [column for column in _named(table) if column not in taken]
    ranks = {column: 3 if request.length_column else column.rank for column in named}
    # All get the same order, so that sorting the rows on one does not favour it.
    order = max((order_of(column, table) for column in named), default=0)
    found = [
        Lengths(table, column, scores.LENGTH_NAME[rank], order, _upper(column, table), [])
        for column, rank in ranks.items()
    ]
    return found if max(ranks.values(), default=0) > 1 else found + _unnamed(table, taken)


def order_of(length: Column, table: Table) -> int:
    numbers = length.numbers
    if length.steady and (length.ranges or on_a_grid(numbers)):
        return scores.ONE_TABLE
    if length.steady and len(numbers) > 2:
        # Classes lie on some grid, if with gaps. Single fish in order of size do not.
        step = gcd(*(round(1000 * step) for step in length.steps)) / 1000
        if max(numbers) - min(numbers) <= 3 * step * len(numbers):
            return scores.SORTED
        return scores.NO_SIGN if step >= 0.5 else scores.SCATTERED
    if length.in_runs and not length.ranges and _are_sorted_fish(length):
        return scores.NO_SIGN
    if length.ranges or length.in_runs or never_repeats(length, table, 3):
        return scores.LONG_TABLE
    return scores.SCATTERED if len(numbers) > 2 else scores.NO_SIGN


def _are_sorted_fish(length: Column) -> bool:
    """They climb by uneven steps, and some are equal."""
    return 30 * length.steps.count(0) >= len(length.steps) and not _climbs_a_grid(length)


def _named(table: Table) -> list[Column]:
    """The columns named as lengths. Failing those, one with text in it, to name its faults."""
    named = [column for column in table.having(Role.OTHER_LENGTH) if column.numbers] or [
        column
        for column in table.having(Role.LABEL)
        if column.rank and any(text.strip()[:1].isdigit() for text in column.distinct)
    ]
    named = [c for c in named if not c.words & names.UPPER and _is_plausible(c)]
    return [c for c in named if not any(_outranks(other, c) for other in named if other is not c)]


def _is_plausible(length: Column) -> bool:
    """Years are no lengths. Nor is one number again and again, under a name such as "size"."""
    if length.years:
        return names.unit_in(length.name) == "mm"
    return length.rank > 1 or len(length.distinct) > 1 or len(length.filled) < 2


def _outranks(one: Column, other: Column) -> bool:
    """Of two columns for the same lengths, lower limits come first, and then midpoints."""

    def place(column: Column) -> tuple[bool, bool, int, int]:
        lower, middle = (bool(column.words & words) for words in (names.LOWER, names.MIDPOINT))
        return lower or column.ranges, middle, column.rank, -column.index

    pairs = [(a, b) for a, b in zip(one.values, other.values, strict=True) if a and b]
    converted = {round(a / b, 6) for a, b in pairs} in ({0.1}, {1}, {10})
    of_classes = (one.words | other.words) & _OF_CLASSES or one.ranges or other.ranges
    step = max(map(abs, other.steps), default=0)
    near = all(abs(a - b) <= step for a, b in pairs)
    if converted or (of_classes and near and len(one.distinct) == len(other.distinct)):
        return place(one) > place(other)
    # Each fish's length, beside its class.
    return bool(other.words & _OF_CLASSES and near and len(one.distinct) > len(other.distinct))


def _unnamed(table: Table, taken: list[Column]) -> list[Lengths]:
    """A column with no telling name must step as classes do, or be the only numbers."""
    numeric = [c for c in table.columns if c.numbers and c not in taken and not _is_index(c, table)]
    unknown = [c for c in numeric if c.role is Role.UNKNOWN and not c.words & names.FISH]
    found = []
    for column in [c for c in unknown if c.median <= cells.MAX_LENGTH]:
        in_runs = column.in_runs and min(column.numbers) > 1 and _climbs_a_grid(column)
        only = len(numeric) == 1 and not (column.mostly_few and len(column.numbers) > 8)
        if not (column.steady or column.ranges or in_runs or only):
            continue
        first, order = column is unknown[0], order_of(column, table)
        steady = column.steady and order >= (scores.SORTED if first else scores.ONE_TABLE)
        steps = steady and (len(column.numbers) > 2 or not column.index)
        if steps or column.ranges or in_runs or only:
            numbered = column.numbers[:2] == [1, 2] and len(unknown) > 2
            score = scores.LENGTH_NAME[0] + scores.FIRST_AND_STEADY * (first and steady)
            score += scores.RANGES * column.ranges + scores.ONLY_NUMBERS * (only and not steady)
            score += scores.LIKE_ROW_NUMBERS * numbered
            warnings = [Message("reading.guessed_lengths", column=column.label)]
            found.append(Lengths(table, column, score, order, _upper(column, table), warnings))
    return found


def _climbs_a_grid(column: Column) -> bool:
    """Single fish in order of size climb too, but by uneven steps."""
    usual = max(Counter(step for step in column.steps if step).values())
    return len(column.distinct) > 2 and 2 * usual >= len(column.steps)


def _is_index(column: Column, table: Table) -> bool:
    """Whether it is a program's row names, or 1, 2, 3 with nothing like counts beside it."""
    others = [other for other in table.columns if other is not column and other.numbers]
    unknown = [other for other in others if other.role is Role.UNKNOWN]
    unheaded = table.header.height and column.name.lower() in _OVER_ROW_NAMES
    if column.index == 0 and unheaded and column.whole:
        counted = any(not names_a_sample(c.name) for c in table.having(Role.OTHER_COUNT))
        if any(c.ranges or (counted and order_of(c, table) >= scores.LONG_TABLE) for c in unknown):
            return True
        rivals = unknown or table.having(Role.OTHER_LENGTH)
        return column.from_one and (bool(rivals) or not all(c.like_counts for c in others))
    if column.from_one and not table.having(Role.OTHER_COUNT):
        return not any(other.like_counts for other in others)
    return column.role is Role.SERIAL


def repeats(length: Column, labels: list[Column]) -> bool:
    """Whether a length comes twice under the same labels, as it would not in a table of classes."""
    return bool(_pairs(zip(length.texts, *(label.texts for label in labels), strict=True)))


def never_repeats(length: Column, table: Table, expected: int) -> bool:
    """Whether, under one label or under all, no length repeats where `expected` fish would."""
    rows = len(length.texts)
    chance = _pairs(length.texts) / max(1, rows * (rows - 1) / 2)  # that two rows have one length
    labels = table.having(*LABELS)
    return any(
        chance * _pairs(zip(*(label.texts for label in some), strict=True)) >= expected
        and not repeats(length, some)
        for some in [labels, *([label] for label in labels + table.having(Role.UNKNOWN)[:20])]
    )


def _pairs(things: Iterable[object]) -> float:
    """Of equal things."""
    return sum(n * (n - 1) / 2 for n in Counter(things).values())


def _upper(length: Column, table: Table) -> Column | None:
    if table.request.upper_column:
        return table.flagged(table.request.upper_column, "--upper-column")
    uppers = [
        column
        for column in table.having(Role.OTHER_LENGTH)
        if column.words & names.UPPER and column is not length and column.median >= length.median
    ]
    return uppers[0] if len(uppers) == 1 and not length.words & names.MIDPOINT else None
