"""The best reading of a table, or a refusal that names the rivals and the flag for each."""

from ...messages import Message, Refusal
from .. import cells, dates, names
from ..request import SampleRequest
from ..sheet import NoTable, Sheet
from . import counts, fish, lengths, scores, wide
from .headers import headers
from .layout import Layout
from .maturity import find_maturity
from .raising import find_raising
from .roles import Role
from .table import Table, table_of
from .trips import find_trips
from .unit import stated_unit


def candidate_layouts(sheet: Sheet, request: SampleRequest) -> list[Layout]:
    """The plausible readings, the best first."""
    _check_flags(request)
    found: list[Layout] = []
    lacking: list[NoTable] = []
    for header, score in headers(sheet, request):
        try:
            own = _readings(table_of(sheet, header, request))
        except NoTable as error:
            lacking.append(error)
            continue
        for layout in own:
            layout.score += score
        found += own
    found = sorted((x for x in found if x.score > scores.MINIMUM), key=lambda x: -x.score)
    if not found:
        raise lacking[0] if lacking else _no_layout(sheet, request)
    # A header with and without the row above it are no rivals: the better one stands.
    best = found[0].header
    return [x for x in found if x.header.row != best.row or x.header.height == best.height]


def choose(sheet: Sheet, readings: list[Layout], request: SampleRequest) -> Layout:
    """The first of the candidates, with its unit, raising and roles."""
    best = readings[0]
    rivals = [best]
    for other in readings:
        if best.score - other.score < scores.MARGIN and not any(map(other.counts_alike, rivals)):
            rivals += [other] * (not other.refusal)
    if best.refusal:
        raise best.refusal
    if len(rivals) > 1:
        raise Refusal(Message("reading.several_readings", layouts=rivals))
    table = table_of(sheet, best.header, request)
    columns = table.columns
    best.roles = dict(best.roles)
    best.unit = stated_unit(sheet, best, columns)
    find_raising(best, columns, request)
    _check_pivot(sheet, best)
    _check_titles(sheet, best)
    _settle_roles(best, table)
    find_trips(best, table)
    find_maturity(best, table)
    if best.counts and best.lengths and best.upper is None:
        best.unrounded = columns[best.lengths[0]].unrounded and not (
            request.lengths or request.unequal
        )
    return best


def _readings(table: Table) -> list[Layout]:
    request = table.request
    counted = request.upper_column or request.count_columns
    as_fish = request.shape in (None, "fish") and not counted
    wide_layouts: list[Layout] = []
    down: list[Layout] = []
    if request.shape in (None, "wide") and not (request.length_column or counted):
        wide_layouts += wide.readings(table)
    for each in lengths.candidates(table) if request.shape != "wide" else ():
        if not any(each.column.index in layout.classes for layout in wide_layouts):
            down += [fish.in_rows(table, each)] * as_fish
            down += counts.readings(table, each) if request.shape != "fish" else ()
    if as_fish and not request.length_column:
        down += fish.in_columns(table)
    for layout in down:
        if any(
            other.classes.keys().isdisjoint(layout.counts + layout.lengths)
            for other in wide_layouts
        ):
            layout.score += scores.CLASSES_UNEXPLAINED
        elif any(not other.refusal for other in wide_layouts) and not _steps_as_classes(
            layout, wide_layouts[0], table
        ):
            layout.score += scores.BESIDE_CLASSES
    return wide_layouts + down


def _steps_as_classes(layout: Layout, across: Layout, table: Table) -> bool:
    length = table.columns[layout.lengths[0]]
    if wide.numbers_the_samples(length, wide.lengths_of(across.classes)):
        return False
    fewest = {scores.ONE_TABLE: 3, scores.LONG_TABLE: 3, scores.SORTED: 5}
    order = lengths.order_of(length, table)
    return length.ranges or (order in fewest and len(length.distinct) >= fewest[order])


def _check_flags(request: SampleRequest) -> None:
    """Flags that contradict each other cannot both be obeyed."""
    given = {
        "--count-column": request.count_columns,
        "--upper-column": request.upper_column,
        "--length-column": request.length_column if request.shape == "wide" else None,
    }
    for flag, value in given.items():
        if value and request.shape in ("fish", "wide"):
            raise ValueError(f"{flag} does not go with --shape {request.shape}: leave one out")


def _no_layout(sheet: Sheet, request: SampleRequest) -> NoTable:
    if request.shape == "wide":
        return NoTable("--shape wide: no row has rising lengths across it")
    header, _ = max(headers(sheet, request), key=lambda offer: offer[1])
    labels = header.labels(range(len(header.names)))
    if request.length_column or any(names.length_rank(name) == 3 for name in header.names):
        return NoTable(Message("reading.no_lengths_with_counts", columns=labels))
    return NoTable(Message("reading.no_length_column", columns=labels))


def _check_pivot(sheet: Sheet, layout: Layout) -> None:
    """Left to itself, a pivot table of lengths sums them instead of counting them."""
    titles = [row[0] for n, row in sheet.head if n == layout.header.row - 1]
    for title in titles + [layout.header.names[j] for j in layout.counts]:
        said = names.words(title)
        summed = said[:2] in (("sum", "of"), ("average", "of"), ("suma", "de"), ("somme", "de"))
        if summed and (
            names.length_rank(" ".join(said[2:])) == 3 or names.has(title, names.WEIGHT)
        ):
            raise Refusal(Message("reading.pivot", title=title))


def _check_titles(sheet: Sheet, layout: Layout) -> None:
    above = [row for n, row in sheet.head if n <= layout.header.row - layout.header.height]
    numeric = sum(sum(cells.approximate(cell) is not None for cell in row) > 1 for row in above)
    if numeric > 2:
        layout.warnings.append(
            Message("reading.numbers_in_titles", rows=numeric, row=layout.header.row)
        )


def _settle_roles(layout: Layout, table: Table) -> None:
    roles, raising, columns, request = layout.roles, layout.raising, table.columns, table.request
    for column in columns:
        vague = roles[column.index] in (Role.UNKNOWN, Role.OTHER_COUNT)
        if vague and (column.serial > 2 or column.from_one):
            roles[column.index] = Role.SERIAL
    for j, role in table.given.items():
        label = layout.header.label(j)
        if layout.holds_fish(j):
            raise Refusal(Message("reading.holds_fish", column=label, role=role.value))
        if role is Role.DATE and not any(map(dates.is_date, columns[j].distinct)):
            raise Refusal(Message("reading.holds_no_dates", column=label))
    used = dict.fromkeys(layout.lengths, Role.LENGTH) | dict.fromkeys(layout.counts, Role.COUNT)
    others = {layout.upper: Role.UPPER, layout.measured: Role.MEASURED}
    if raising and raising.over is not None and raising.under is not None:
        others |= {raising.over: Role.CATCH_WEIGHT, raising.under: Role.SAMPLE_WEIGHT}
    elif raising:
        others |= {raising.over: Role.FACTOR, raising.under: Role.FRACTION}
    roles |= {j: role for j, role in others.items() if j is not None} | used
    spare = [columns[j] for j in layout.having(Role.OTHER_LENGTH)]
    rivals = [c.index for c in spare if c.numbers and names.length_rank(c.name) > 1]
    if rivals and layout.shape == "fish" and not request.length_column:
        layout.warnings.append(
            Message("reading.other_lengths", columns=layout.header.labels(rivals))
        )
