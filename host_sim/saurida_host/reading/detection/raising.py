"""What raises a reading's counts to the whole catch, and where the fish measured are."""

from math import prod

from ...messages import Message
from .. import names
from ..request import SampleRequest
from . import unraised
from .columns import Column, row_sums
from .layout import Layout, Raising
from .roles import Role

_KILOGRAMS = {"g": 0.001, "gr": 0.001, "kg": 1, "t": 1000, "tons": 1000, "tonnes": 1000}


def find_raising(layout: Layout, columns: list[Column], request: SampleRequest) -> None:
    """Fills in `measured`, `raising` and `relative`. Warns of any column that could raise."""
    header = layout.header
    counts = [columns[j] for j in layout.counts]
    _find_measured(layout, columns, request)
    layout.relative = layout.measured is None and _are_relative(layout, counts)
    if request.raise_by:
        if request.raise_by != "none":
            layout.raising = _flagged(layout, columns, request.raise_by)
        return
    raised = [c.index for c in columns if len(counts) == 1 and was_raised_to(counts[0], c)]
    if raised:
        layout.warnings.append(Message("reading.raised_elsewhere", columns=header.labels(raised)))
        return
    raising = _likely(layout, columns)
    raises = raising and any(factor not in (None, 1) for factor in _factors(raising, columns))
    if layout.measured is not None and not (
        raises and columns[layout.measured].values == counts[0].values
    ):
        if not (request.count_columns or names.same(header.names[layout.measured], "measured")):
            both = header.labels(layout.counts), header.label(layout.measured)
            layout.warnings.append(
                Message("reading.raised_and_measured", raised=both[0], measured=both[1])
            )
        return
    if raising:
        done = any(c.words & names.RAISED for c in counts) or _hold(counts, raising, columns)
        layout.raising = raising._replace(done=done)
        layout.raising_note = Message(
            "reading.raised_already" if done else "reading.raised",
            column="/".join(
                "1" if j is None else header.label(j) for j in raising[:2]
            ).removesuffix("/1"),
        )
    else:
        layout.warnings += unraised.warnings(layout, columns, _catch_weights(layout, columns))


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


def described(raising: Raising, layout: Layout) -> str:
    over = "1" if raising.over is None else f"column {layout.header.label(raising.over)}"
    return over if raising.under is None else f"{over} over {layout.header.label(raising.under)}"


def _find_measured(layout: Layout, columns: list[Column], request: SampleRequest) -> None:
    if request.measured_column:
        if len(layout.counts) != 1:
            raise ValueError("--measured-column needs one column of counts beside it")
        layout.measured = layout.header.column(request.measured_column, "--measured-column")
        if layout.measured in layout.lengths:
            raise ValueError(f"--measured-column {request.measured_column}: those are the lengths")
    elif len(layout.counts) == 1:
        found = [c for c in columns if c.whole and was_raised_to(c, columns[layout.counts[0]])]
        found = [column for column in found if column.words & names.MEASURED] or found
        layout.measured = found[0].index if found else None


def _are_relative(layout: Layout, counts: list[Column]) -> bool:
    if any(layout.roles[c.index] is Role.SHARE or c.words & names.PERCENT for c in counts):
        layout.warnings.append(
            Message("reading.shares", columns=layout.header.labels(layout.counts))
        )
        return True
    return any(column.words & (names.RATE | names.RAISED) for column in counts)


def _flagged(layout: Layout, columns: list[Column], text: str) -> Raising:
    header = layout.header
    # A form's headings have slashes of their own.
    halves = [(text[:at], text[at + 1 :]) for at, mark in enumerate(text) if mark == "/"]
    if halves and header.find(text) is None:
        over, under = max(halves, key=lambda pair: sum(header.find(x) is not None for x in pair))
        raising = _by_weights(*(columns[header.column(n, "--raise-by")] for n in (over, under)))
    else:
        column = columns[header.column(text, "--raise-by")]
        raising = _by_one(column, layout.roles[column.index])
    if {raising.over, raising.under} & {*layout.counts, *layout.lengths}:
        raise ValueError(f"--raise-by {text}: that column holds the lengths or the counts")
    return raising


def _by_one(column: Column, role: Role) -> Raising:
    if role is not Role.FRACTION:
        return Raising(column.index)
    return Raising(None, column.index, 100 if max(column.numbers, default=0) > 1 else 1)


def _by_weights(catch: Column, sample: Column) -> Raising:
    over, under = (
        next((_KILOGRAMS[word] for word in column.words if word in _KILOGRAMS), None)
        for column in (catch, sample)
    )
    return Raising(catch.index, sample.index, over / under if over and under else 1)


def _likely(layout: Layout, columns: list[Column]) -> Raising | None:
    """The one raising that the names give, if its factors are such as raising has."""
    factors = [columns[j] for j in layout.having(Role.FACTOR, Role.FRACTION)]
    catches = [columns[j] for j in _catch_weights(layout, columns)]
    samples = [columns[j] for j in layout.having(Role.SAMPLE_WEIGHT)]
    if len(factors) == 1:
        column = factors[0]
        plain = column.words & (names.RAISING | names.SAMPLE)
        bare = column.words <= names.FACTOR | names.FRACTION
        # In a list of fish, a bare "factor" may be each one's condition.
        if not (plain or (bare and (column.in_blocks or layout.counts))):
            return None
        raising = _by_one(column, layout.roles[column.index])
    elif not factors and len(catches) == len(samples) == 1:
        raising = _by_weights(catches[0], samples[0])
    else:
        return None
    found = [factor for factor in _factors(raising, columns) if factor]
    return raising if sum(factor >= 1 for factor in found) >= 0.8 * len(found) else None


def _catch_weights(layout: Layout, columns: list[Column]) -> list[int]:
    """A "total weight" is a fish's own, unless a sample's weight stands beside it."""
    named = layout.having(Role.CATCH_WEIGHT)
    spare = [j for j in layout.having(Role.OTHER_COUNT) if j not in layout.counts]
    if layout.shape in ("wide", "fish") or layout.having(Role.SAMPLE_WEIGHT):
        named = named or [j for j in spare if _is_weighed(columns[j])]
    if named or not layout.having(Role.SAMPLE_WEIGHT):
        return named
    totals = [j for j in layout.having(Role.WEIGHT) if columns[j].words & names.TOTAL]
    return totals or [j for j in layout.having(Role.TOTAL) if _is_weighed(columns[j])]


def _is_weighed(catch: Column) -> bool:
    """ "Catch" may be in kg. "Catch number" is not."""
    return bool(catch.words & names.CATCH) and not catch.words & (names.NUMBER | names.NO | {"n"})


def _factors(raising: Raising, columns: list[Column]) -> list[float | None]:
    ones: list[float | None] = [1] * len(columns[0].values)
    over, under = (ones if j is None else columns[j].values for j in raising[:2])
    return [raising.scale * a / b if a and b else None for a, b in zip(over, under, strict=True)]


def _hold(counts: list[Column], raising: Raising, columns: list[Column]) -> bool:
    """Whether the counts are multiples of their factors, too often for chance."""
    if not counts:
        return False
    pairs = zip(row_sums(counts), _factors(raising, columns), strict=True)
    raised = [(count, factor) for count, factor in pairs if count and factor and factor > 1.2]
    multiples = all(abs(n - f * round(n / f)) <= 0.02 * f and n > f / 2 for n, f in raised)
    return multiples and prod(min(factor, 20) for _, factor in raised[:50]) >= 1000
