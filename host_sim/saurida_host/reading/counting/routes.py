"""Where a row's fish go: whether it is wanted, and to which group, trip and unit."""

from collections import defaultdict
from contextlib import suppress
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple

from ...messages import Message, Refusal
from .. import cells, gears, names, stages
from ..cells import Counts
from ..dates import When
from ..detection.columns import LABELS, Column, Role, indexes
from ..detection.layout import Layout, Table
from ..request import SampleRequest
from .calendar import BadDate, Calendar
from .fields import find_field
from .tally import FILE, MAX_VALUES, CountsByLabel, LabelColumn, Tally, TripKey
from .where import Condition, Test, all_pass

MAX_GROUPS = 10_000
BLANK_GROUP = "(blank)"
_CACHED = 20_000  # routes
_ALWAYS_TALLIED = (
    Role.SPECIES, Role.LENGTH_TYPE, Role.SEX, Role.DATE, Role.STATION, Role.UNIT, Role.GEAR,
)  # fmt: skip
_OF_A_HAUL = frozenset().union(*(names.OF_A_TRIP[kind] for kind in ("trip", "haul", "station")))
# ICES gives the class width, and with it the unit, as a code.
_ICES_UNITS = {".": "mm", "0": "mm", "1": "cm", "2": "cm", "5": "cm"}


class Accumulator:
    """The tally of each group, and which conditions were met, over every file."""

    def __init__(self, request: SampleRequest, several: bool) -> None:
        self.several = several
        self.tallies: dict[tuple[str, ...], Tally] = {}
        self.conditions = {text: Condition(text) for text in request.where}
        self.samples_met = {cells.clean(name): False for name in request.samples}
        self.samples_offered: list[str] = []
        self._spellings: dict[str, str] = {}  # the first met, of "Scad" and "scad"
        self.roles: list[Role] = []  # of each --by

    def tally(self, values: tuple[str, ...]) -> Tally:
        key = tuple(map(cells.clean, values))
        if key not in self.tallies:
            if len(self.tallies) >= MAX_GROUPS:
                raise ValueError(f"--by gives over the limit of {MAX_GROUPS} groups")
            self.tallies[key] = Tally(tuple(map(self._spellings.setdefault, key, values)))
        return self.tallies[key]


class Route(NamedTuple):
    columns: list[Column]  # that hold these fish
    tally: Tally
    trip: TripKey
    catches: Counts
    measured: Counts | None  # where they may differ
    unit: str | None  # where the row gives it
    label_counts: list[tuple[int, CountsByLabel]]  # each with its column
    source_counts: list[Counts]  # the same, under the labels that all its rows have


class Router:
    def __init__(self, layout: Layout, accumulator: Accumulator) -> None:
        table, request = layout.table, layout.table.request
        self._layout, self._accumulator = layout, accumulator
        self.calendar = calendar = Calendar(layout)
        self._by = [find_field(name, "--by", layout, calendar) for name in request.by]
        accumulator.roles = [field.role for field in self._by]
        conditions = [accumulator.conditions.setdefault(t, Condition(t)) for t in request.where]
        self._tests = [Test(condition, layout, calendar) for condition in conditions]
        self._gear = table.having(Role.GEAR)
        self._labels = layout.trips | (_details(table) if request.trip_details else {})
        self.trip_columns = [c for c in table.columns if c in (*layout.trips, *calendar.columns)]
        self._unit = [] if request.file_unit else table.having(Role.UNIT)[:1]
        self._label_columns = _label_columns(layout)
        self._naming: list[Column] = []  # in which --sample is looked for
        self.sample_columns = self._sample_columns()
        self.columns = [column for own in self.sample_columns.values() for column in own]
        fields = self._by + [test.field for test in self._tests]
        self._deciding = {column for field in fields for column in field.columns}.union(
            self.trip_columns, self._labels, self._gear, self._unit, self._naming
        )
        self.looks_at = self._deciding | self._label_columns.keys()
        self._key = itemgetter(*indexes(self._deciding)) if self._deciding else len
        self._known: dict[object, list[Route]] = {}

    def routes(self, row: list[str]) -> list[Route]:
        """One for each sample in the row that is wanted."""
        key = self._key(row)
        routes = self._known.get(key)
        if routes is None:
            if len(self._known) * len(self.sample_columns) > _CACHED:
                self._known.clear()
            wanted = [sample for sample in self.sample_columns if self._wants(row, sample)]
            routes = self._known[key] = [self._route(row, sample) for sample in wanted]
        return routes

    def wants(self, row: list[str]) -> bool:
        try:
            return any(self._wants(row, sample) for sample in self.sample_columns)
        except BadDate:
            return True

    def asks_for(self, cell: str) -> bool:
        """Whether a flag names this label, as `--where sex=Total` does."""
        conditions = self._accumulator.conditions.values()
        asked = [c.value for c in conditions if c.sign == "=" and not c.negated]
        return cells.clean(cell) in [*map(cells.clean, asked), *self._accumulator.samples_met]

    def _sample_columns(self) -> dict[str, list[Column]]:
        """The columns that hold fish, by the heading of their sample."""
        layout, met = self._layout, self._accumulator.samples_met
        sample_columns = defaultdict(list)
        for column in layout.counts or layout.lengths:
            sample_columns[layout.samples.get(column, "")].append(column)
        if not met:
            return sample_columns
        self._accumulator.samples_offered += filter(None, sample_columns)
        chosen = {}
        for name in met:
            for sample in _headed(name, sample_columns, layout):
                chosen[sample], met[name] = sample_columns[sample], True
        if not chosen and (len(sample_columns) == 1 or layout.shape == "wide"):
            self._naming = layout.table.having(*LABELS, Role.SERIAL, Role.UNKNOWN)
            return sample_columns
        return chosen

    def _wants(self, row: list[str], sample: str) -> bool:
        wanted = all_pass(self._tests, row, sample)
        if not self._naming:
            return wanted
        met = self._accumulator.samples_met
        found = met.keys() & {cells.clean(row[column.index]) for column in self._naming}
        met.update(dict.fromkeys(found, True))
        return wanted and bool(found)

    def _route(self, row: list[str], sample: str) -> Route:
        texts = [field.text(row, sample) for field in self._by]
        values = [BLANK_GROUP if cells.is_missing(text) else cells.label(text) for text in texts]
        tally = self._accumulator.tally(tuple(values))
        tally.relative |= self._layout.relative
        columns = self.sample_columns[sample]
        lengths = self._layout.lengths if self._layout.counts else columns
        tally.length_types.update(filter(None, (names.length_type_in(c.name) for c in lengths)))
        trip, unit, source_counts = self._trip(row, sample, tally), self._unit_of(row), []
        # A column of counts for the mature and one for the immature. "N" is rather a number.
        if len(sample) > 3 and (mature := stages.says_mature(sample)) is not None:
            source_counts.append(tally.staged[trip, "", "mature" if mature else "immature"])
        if self._accumulator.several:
            source_counts.append(tally.seen[FILE][self._layout.table.request.name])
        if len(self.sample_columns) > 1:
            source_counts.append(tally.seen[LabelColumn("sample", Role.COUNT)][sample])
        label_counts = []
        for column, label_column in self._label_columns.items():
            seen = tally.seen[label_column]
            if column not in self._deciding or len(self._layout.counts) > 1:
                label_counts.append((column.index, seen))
            elif (counts := seen[row[column.index]]) is not seen.others:
                source_counts.append(counts)  # as every row of this route has that label
        catches, measured = tally.catches[trip], tally.measured[trip] if trip.raised else None
        return Route(columns, tally, trip, catches, measured, unit, label_counts, source_counts)

    def _trip(self, row: list[str], sample: str, tally: Tally) -> TripKey:
        layout, calendar = self._layout, self.calendar
        labels = [(kind, row[column.index]) for column, kind in self._labels.items()]
        if names.has(sample, _OF_A_HAUL) and not layout.table.request.gives("trip"):
            labels.append(("haul", sample))
        try:
            when = calendar.when(row, sample)
        except BadDate as problem:
            tally.date_error = tally.date_error or problem
            when = When()
            with suppress(BadDate):  # 01/02/2024 has its year, and is one day, in either order
                when = calendar.when(row, sample, year_only=True)
                labels.append(("day", " ".join(row[c.index] for c in calendar.columns) or sample))
        if when.month and not when.year and layout.lengths and len(self.sample_columns[sample]) > 1:
            tally.date_error = Refusal(Message("reading.repeated_month", heading=sample))
        gear = row[self._gear[0].index] if self._gear else sample if gears.kind_of(sample) else ""
        return TripKey(
            when if when.year or when.month else When(),
            tuple((kind, cells.label(text)) for kind, text in labels if not cells.is_missing(text)),
            "" if cells.is_missing(gear) else cells.label(gear),
            bool(layout.raising or layout.measured),
        )

    def _unit_of(self, row: list[str]) -> str | None:
        cell = row[self._unit[0].index].strip() if self._unit else ""
        if cell and "code" in self._unit[0].words:
            cell = _ICES_UNITS.get(cell.removesuffix(".0"), cell)
        return None if cells.is_missing(cell) else names.unit_in(cell) or cells.clean(cell)


def _details(table: Table) -> dict[Column, str]:
    kinds = {Role.SEX: "sex", Role.CATCH_WEIGHT: "catch_kg", Role.SAMPLE_WEIGHT: "sample_kg"}
    found = [c for c in table.having(*kinds) if c.role is Role.SEX or "kg" in c.words]
    members = [column for column in table.columns if column.words == {"pool", "ids"}]
    return {column: kinds[column.role] for column in found} | dict.fromkeys(members, "pool_ids")


def _headed(name: str, samples: dict[str, list[Column]], layout: Layout) -> list[str]:
    """The samples that `--sample` names: by heading, by either row of it, or by column number."""
    if whole := [sample for sample in samples if sample and cells.clean(sample) == name]:
        return whole
    if layout.table.header.height > 1:
        return [sample for sample in samples if f" {name} " in f" {cells.clean(sample)} "]
    numbered = int(name) - 1 if name.isdecimal() and layout.lengths else None
    return [sample for sample, own in samples.items() if sample and numbered in indexes(own)]


def _label_columns(layout: Layout) -> dict[Column, LabelColumn]:
    """The columns whose values are reported, or that may mark fish that should not be pooled."""
    table, wide = layout.table, layout.shape == "wide"
    body = table.sheet.body(table.header)
    most = min(MAX_VALUES, len(body) - 1)
    few = [
        c
        for c in table.having(Role.LABEL, Role.TRIP, Role.YEAR, Role.MONTH, Role.UNKNOWN)
        if len({row[c.index] for row in body if c.index < len(row)}) <= most
        or (wide and c.role is Role.LABEL)
    ]

    def is_source(column: Column) -> bool:
        """Whether it names a fleet or survey: by its heading, or as it stays the same for rows."""
        if wide or column.role not in (Role.LABEL, Role.UNKNOWN) or column.words & names.SOURCE:
            return True
        return 3 * sum(a != b for a, b in pairwise(column.texts)) < len(body)

    tallied = [c for c in table.columns if c.role in _ALWAYS_TALLIED or c in few[:12]]
    return {column: LabelColumn(column.typed, column.role, is_source(column)) for column in tallied}
