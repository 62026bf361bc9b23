"""The best reading of a table, or a refusal that names the rivals and the flag for each."""

from ...messages import Message, Refusal
from .. import cells, dates, names
from ..request import SampleRequest
from ..sheet import NoTable, Sheet
from . import counts, fish, lengths, scores, spare, wide
from .columns import Column, Role, labels
from .headers import headers
from .layout import Layout, Table, table_of
from .raising import find_raising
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
    best = found[0].table.header
    offers = ((layout, layout.table.header) for layout in found)
    return [layout for layout, own in offers if own.row != best.row or own.height == best.height]


def choose(readings: list[Layout]) -> Layout:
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
    best.unit = stated_unit(best)
    find_raising(best)
    _check_titles(best)
    _settle_roles(best)
    spare.settle(best)
    spare.fill_down(best)
    request = best.table.request
    if best.counts and best.lengths and not (best.upper or request.lengths or request.unequal):
        best.unrounded = best.lengths[0].unrounded
    return best


def _readings(table: Table) -> list[Layout]:
    request = table.request
    counted = request.upper_column or request.count_columns
    as_fish = request.shape in (None, "fish") and not counted
    across: list[Layout] = []
    down: list[Layout] = []
    if request.shape in (None, "wide") and not (request.length_column or counted):
        across += wide.readings(table)
    for each in lengths.candidates(table) if request.shape != "wide" else ():
        if not any(each.column in layout.classes for layout in across):
            down += [fish.in_rows(each)] * as_fish
            down += counts.readings(each) if request.shape != "fish" else ()
    if as_fish and not request.length_column:
        down += fish.in_columns(table)
    for layout in down:
        used = layout.counts + layout.lengths
        if any(other.classes.keys().isdisjoint(used) for other in across):
            layout.score += scores.CLASSES_UNEXPLAINED
        elif any(not other.refusal for other in across):
            layout.score += scores.BESIDE_CLASSES * (not _steps_as_classes(layout, across[0]))
    return across + down


def _steps_as_classes(layout: Layout, across: Layout) -> bool:
    length = layout.lengths[0]
    if wide.numbers_the_samples(length, wide.lengths_of(across.classes.values())):
        return False
    fewest = {scores.ONE_TABLE: 3, scores.LONG_TABLE: 3, scores.SORTED: 5}
    order = lengths.order_of(length, layout.table)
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
    columns = header.labels(range(len(header.names)))
    if request.length_column or any(names.length_rank(name) == 3 for name in header.names):
        return NoTable(Message("reading.no_lengths_with_counts", columns=columns))
    return NoTable(Message("reading.no_length_column", columns=columns))


def _check_titles(layout: Layout) -> None:
    head, header = layout.table.sheet.head, layout.table.header
    above = [row[0] for n, row in head if n == header.row - 1]
    # Left to itself, a pivot table of lengths sums them instead of counting them.
    for title in above + [column.name for column in layout.counts]:
        said = names.words(title)
        summed = said[:2] in (("sum", "of"), ("average", "of"), ("suma", "de"), ("somme", "de"))
        of_fish = names.length_rank(" ".join(said[2:])) == 3 or names.has(title, names.WEIGHT)
        if summed and of_fish:
            raise Refusal(Message("reading.pivot", title=title))
    titles = [row for n, row in head if n <= header.row - header.height]
    numeric = sum(sum(cells.approximate(cell) is not None for cell in row) > 1 for row in titles)
    if numeric > 2:
        layout.warnings.append(Message("reading.numbers_in_titles", rows=numeric, row=header.row))


def _settle_roles(layout: Layout) -> None:
    table = layout.table
    for column in table.having(Role.UNKNOWN, Role.OTHER_COUNT):
        if column.serial > 2 or column.from_one:
            column.role = Role.SERIAL
    for column in table.given:
        if layout.holds_fish(column):
            cause = Message("reading.holds_fish", column=column.label, role=column.role.value)
            raise Refusal(cause)
        if column.role is Role.DATE and not any(map(dates.is_date, column.distinct)):
            raise Refusal(Message("reading.holds_no_dates", column=column.label))
    over, under = layout.raising[:2] if layout.raising else (None, None)
    used: dict[Column | None, Role] = {layout.upper: Role.UPPER, layout.measured: Role.MEASURED}
    used[over] = Role.CATCH_WEIGHT if under else Role.FACTOR
    used[under] = Role.SAMPLE_WEIGHT if over else Role.FRACTION
    used.update(dict.fromkeys(layout.lengths, Role.LENGTH))
    used.update(dict.fromkeys(layout.counts, Role.COUNT))
    for column in table.columns:
        column.role = used.get(column, column.role)
    rivals = [c for c in table.having(Role.OTHER_LENGTH) if c.numbers and c.rank > 1]
    if rivals and layout.shape == "fish" and not table.request.length_column:
        layout.warnings.append(Message("reading.other_lengths", columns=labels(rivals)))
