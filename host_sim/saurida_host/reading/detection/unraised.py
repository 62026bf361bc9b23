"""Where the counts are left unraised: the columns that may have been meant to raise them."""

from itertools import pairwise

from ...messages import Message
from .columns import Column, row_sums
from .layout import Layout
from .roles import Role

_AMOUNTS = Role.WEIGHT, Role.SAMPLE_WEIGHT, Role.OTHER_COUNT, Role.TOTAL


def warnings(layout: Layout, columns: list[Column], catch_weights: list[int]) -> list[Message]:
    counts = row_sums([columns[j] for j in layout.counts]) if layout.lengths else []
    spare = [c for c in columns if c.numbers and c.index not in layout.counts + layout.lengths]
    named = layout.having(Role.FACTOR, Role.FRACTION) + catch_weights
    unknown = [c for c in spare if layout.roles[c.index] is Role.UNKNOWN and c.by_haul]
    named += [c.index for pair in pairwise(unknown) if _like_weights(*pair) for c in pair]
    if could := [c.index for c in spare if c.index in named or _like_a_factor(c, layout)]:
        return [Message("reading.not_raised", columns=layout.header.labels(could))]
    if larger := [c.index for c in spare if _like_raised(c, layout.roles[c.index], counts)]:
        return [Message("reading.larger_counts", columns=layout.header.labels(larger))]
    return []


def _like_a_factor(column: Column, layout: Layout) -> bool:
    """It has one value for each haul: an amount, or under any name one that is 1 for some."""
    role, values = layout.roles[column.index], set(column.numbers)
    if not column.by_haul or layout.shape == "wide":
        return False
    if role in _AMOUNTS:
        return not column.mostly_few or max(values) > 5
    codes = column.whole and max(values) <= 2 * len(values)  # such as 1, 2 and 3
    return role is Role.UNKNOWN and 1 in (min(values), max(values)) and not codes


def _like_weights(one: Column, other: Column) -> bool:
    """Of a catch and its sample: one is never the smaller, and some hauls were measured whole."""
    pairs = [(a, b) for a, b in zip(one.values, other.values, strict=True) if a and b]
    signs = {(a > b) - (a < b) for a, b in pairs}
    return signs in ({0, 1}, {0, -1}) and max(one.numbers + other.numbers) > 12


def _like_raised(column: Column, role: Role, counts: list[float]) -> bool:
    """It is never under the counts. With no telling name, it is also a steady multiple of them."""
    if not counts or column.serial or sum(column.numbers) <= 1.05 * sum(counts):
        return False
    pairs = [(value or 0, count) for value, count in zip(column.values, counts, strict=True)]
    factors = [value / count for value, count in pairs if count]
    steady = sum(abs(a - b) < 0.02 * a for a, b in pairwise(factors)) >= len(factors) / 2
    named = role in (Role.OTHER_COUNT, Role.TOTAL)
    unnamed = role is Role.UNKNOWN and steady and not column.by_haul and len(column.distinct) > 2
    return (named or unnamed) and all(value >= count for value, count in pairs)
