"""What raises a reading's counts to the whole catch, and where the fish measured are."""

from itertools import pairwise
from math import prod

from ...messages import Message
from .. import names
from .columns import Column, Role, labels, row_sums
from .layout import Layout, Raising, Table

_KILOGRAMS = {"g": 0.001, "gr": 0.001, "kg": 1, "t": 1000, "tons": 1000, "tonnes": 1000}
_AMOUNTS = Role.WEIGHT, Role.SAMPLE_WEIGHT, Role.OTHER_COUNT, Role.TOTAL


def find_raising(layout: Layout) -> None:
    """Fills in `measured`, `raising` and `relative`. Warns of any column that could raise."""
    table, counts, warn = layout.table, layout.counts, layout.warnings.append
    request, measured = table.request, _measured(layout)
    layout.measured = measured
    if not measured and any(c.role is Role.SHARE or c.words & names.PERCENT for c in counts):
        warn(Message("reading.shares", columns=labels(counts)))
        layout.relative = True
    layout.relative |= not measured and any(c.words & (names.RATE | names.RAISED) for c in counts)
    if request.raise_by:
        layout.raising = None if request.raise_by == "none" else _flagged(layout, request.raise_by)
        return
    if raised := [c for c in table.columns if len(counts) == 1 and was_raised_to(counts[0], c)]:
        warn(Message("reading.raised_elsewhere", columns=labels(raised)))
        return
    raising = _likely(layout)
    raises = raising and any(factor not in (None, 1) for factor in _factors(raising, table))
    if measured and not (raises and measured.values == counts[0].values):
        if not (request.count_columns or names.same(measured.name, "measured")):
            both = {"raised": labels(counts), "measured": measured.label}
            warn(Message("reading.raised_and_measured", (), **both))
    elif raising:
        done = any(c.words & names.RAISED for c in counts) or _hold(counts, raising, table)
        layout.raising = raising._replace(done=done)
        ratio = "/".join(column.label if column else "1" for column in raising[:2])
        key = "reading.raised_already" if done else "reading.raised"
        layout.raising_note = Message(key, column=ratio.removesuffix("/1"))
    else:
        layout.warnings += _left_unraised(layout)


def was_raised_to(measured: Column, raised: Column) -> bool:
    """Whether one column is the fish measured, and the other the same fish raised."""
    if measured is raised or not (measured.words & names.MEASURED or raised.words & names.RAISED):
        return False
    if measured.words & names.RAISED or raised.words & names.MEASURED or not raised.numbers:
        return False
    counts = names.COUNT | names.NUMBER | names.NO | names.MEASURED | names.RAISED | names.TOTAL
    pairs = [(a or 0, b or 0) for a, b in zip(measured.values, raised.values, strict=True)]
    fitting = sum(a <= b and bool(a) == bool(b) for a, b in pairs) >= 0.8 * len(pairs)
    exact = names.same(measured.name, "measured") and bool(measured.numbers)
    per_haul = measured.in_blocks and not raised.in_blocks
    return bool(measured.words & counts and raised.words & counts) and (
        (fitting or exact) and not per_haul
    )


def _measured(layout: Layout) -> Column | None:
    table, counts = layout.table, layout.counts
    if name := table.request.measured_column:
        if len(counts) != 1:
            raise ValueError("--measured-column needs one column of counts beside it")
        if (column := table.flagged(name, "--measured-column")) in layout.lengths:
            raise ValueError(f"--measured-column {name}: those are the lengths")
        return column
    found = [c for c in table.columns if len(counts) == 1 and c.whole and was_raised_to(c, *counts)]
    return min(found, key=lambda column: not column.words & names.MEASURED, default=None)


def _flagged(layout: Layout, text: str) -> Raising:
    table = layout.table
    # A form's headings have slashes of their own.
    halves = [(text[:at], text[at + 1 :]) for at, mark in enumerate(text) if mark == "/"]
    if halves and not table.find(text):
        pair = max(halves, key=lambda pair: sum(bool(table.find(name)) for name in pair))
        raising = _by_weights(*(table.flagged(name, "--raise-by") for name in pair))
    else:
        raising = _by_one(table.flagged(text, "--raise-by"))
    if {raising.over, raising.under} & {*layout.counts, *layout.lengths}:
        raise ValueError(f"--raise-by {text}: that column holds the lengths or the counts")
    return raising


def _by_one(column: Column) -> Raising:
    if column.role is not Role.FRACTION:
        return Raising(column)
    return Raising(None, column, 100 if max(column.numbers, default=0) > 1 else 1)


def _by_weights(catch: Column, sample: Column) -> Raising:
    over, under = (
        next((_KILOGRAMS[word] for word in column.words if word in _KILOGRAMS), None)
        for column in (catch, sample)
    )
    return Raising(catch, sample, over / under if over and under else 1)


def _likely(layout: Layout) -> Raising | None:
    """The one raising that the names give, if its factors are such as raising has."""
    factors = layout.table.having(Role.FACTOR, Role.FRACTION)
    catches, samples = _catch_weights(layout), layout.table.having(Role.SAMPLE_WEIGHT)
    if len(factors) == 1:
        column = factors[0]
        plain = column.words & (names.RAISING | names.SAMPLE)
        bare = column.words <= names.FACTOR | names.FRACTION
        # In a list of fish, a bare "factor" may be each one's condition.
        if not (plain or (bare and (column.in_blocks or layout.counts))):
            return None
        raising = _by_one(column)
    elif not factors and len(catches) == len(samples) == 1:
        raising = _by_weights(catches[0], samples[0])
    else:
        return None
    found = [factor for factor in _factors(raising, layout.table) if factor]
    return raising if sum(factor >= 1 for factor in found) >= 0.8 * len(found) else None


def _catch_weights(layout: Layout) -> list[Column]:
    """A "total weight" is a fish's own, unless a sample's weight stands beside it."""
    having = layout.table.having
    named, sampled = having(Role.CATCH_WEIGHT), having(Role.SAMPLE_WEIGHT)
    if not named and (layout.shape in ("wide", "fish") or sampled):
        named = [c for c in having(Role.OTHER_COUNT) if c not in layout.counts and _is_weighed(c)]
    if named or not sampled:
        return named
    totals = [column for column in having(Role.WEIGHT) if column.words & names.TOTAL]
    return totals or [*filter(_is_weighed, having(Role.TOTAL))]


def _is_weighed(catch: Column) -> bool:
    """ "Catch" may be in kg. "Catch number" is not."""
    return bool(catch.words & names.CATCH) and not catch.words & (names.NUMBER | names.NO | {"n"})


def _factors(raising: Raising, table: Table) -> list[float | None]:
    ones: list[float | None] = [1] * len(table.columns[0].values)
    over, under = (column.values if column else ones for column in raising[:2])
    return [raising.scale * a / b if a and b else None for a, b in zip(over, under, strict=True)]


def _hold(counts: list[Column], raising: Raising, table: Table) -> bool:
    """Whether the counts are multiples of their factors, too often for chance."""
    if not counts:
        return False
    pairs = zip(row_sums(counts), _factors(raising, table), strict=True)
    raised = [(count, factor) for count, factor in pairs if count and factor and factor > 1.2]
    multiples = all(abs(n - f * round(n / f)) <= 0.02 * f and n > f / 2 for n, f in raised)
    return multiples and prod(min(factor, 20) for _, factor in raised[:50]) >= 1000


def _left_unraised(layout: Layout) -> list[Message]:
    """A warning of the columns that may have been meant to raise the counts."""
    counts = row_sums(layout.counts) if layout.lengths else []
    spare = [c for c in layout.table.columns if c.numbers and not layout.holds_fish(c)]
    named = layout.table.having(Role.FACTOR, Role.FRACTION) + _catch_weights(layout)
    unknown = [c for c in spare if c.role is Role.UNKNOWN and c.by_haul]
    named += [c for pair in pairwise(unknown) if _like_weights(*pair) for c in pair]
    if could := [c for c in spare if c in named or (layout.shape != "wide" and _like_a_factor(c))]:
        return [Message("reading.not_raised", columns=labels(could))]
    larger = [column for column in spare if _like_raised(column, counts)]
    return [Message("reading.larger_counts", columns=labels(larger))] if larger else []


def _like_a_factor(column: Column) -> bool:
    """It has one value for each haul: an amount, or under any name one that is 1 for some."""
    role, values = column.role, set(column.numbers)
    if not column.by_haul:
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


def _like_raised(column: Column, counts: list[float]) -> bool:
    """It is never under the counts. With no telling name, it is also a steady multiple of them."""
    if not counts or column.serial or sum(column.numbers) <= 1.05 * sum(counts):
        return False
    pairs = [(value or 0, count) for value, count in zip(column.values, counts, strict=True)]
    factors = [value / count for value, count in pairs if count]
    steady = sum(abs(a - b) < 0.02 * a for a, b in pairwise(factors)) >= len(factors) / 2
    steady = steady and not column.by_haul and len(column.distinct) > 2
    named = column.role in (Role.OTHER_COUNT, Role.TOTAL)
    unnamed = column.role is Role.UNKNOWN and steady
    return (named or unnamed) and all(value >= count for value, count in pairs)
