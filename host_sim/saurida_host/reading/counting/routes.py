"""Where a row's fish go: whether it is wanted, and to which group, trip and unit."""

import os
from collections import defaultdict
from contextlib import suppress
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple

from ...messages import Message, Refusal
from .. import cells, gears, names, stages
from ..cells import Counts
from ..dates import When
from ..detection.layout import Layout
from ..detection.roles import LABELS, Role
from ..request import SampleRequest
from ..sheet import Sheet
from .calendar import BadDate
from .fields import Fields
from .tally import MAX_VALUES, CountsByLabel, LabelColumn, LengthCounts, Tally, TripKey
from .where import Condition, Test, all_pass

MAX_GROUPS = 10_000
BLANK_GROUP = "(blank)"
_CACHED = 20_000  # routes
_ALWAYS_TALLIED = (
    Role.SPECIES, Role.LENGTH_TYPE, Role.SEX, Role.DATE, Role.STATION, Role.UNIT,
    Role.GEAR,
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
    columns: list[int]  # that hold these fish
    tally: Tally
    fish: LengthCounts
    unit: str | None  # where the row gives it
    label_counts: list[tuple[int, CountsByLabel]]  # each with its column
    source_counts: list[Counts]  # the same, under the labels that all its rows have


class Router:
    def __init__(
        self, sheet: Sheet, layout: Layout, request: SampleRequest, accumulator: Accumulator
    ) -> None:
        self._layout, self._accumulator = layout, accumulator
        fields = Fields(sheet, layout, request)
        self._by = [fields.find(name, "--by") for name in request.by]
        accumulator.roles = [field.role for field in self._by]
        conditions = [accumulator.conditions.setdefault(t, Condition(t)) for t in request.where]
        self._tests = [Test(condition, fields) for condition in conditions]
        self._calendar = fields.calendar
        self.date_order = next(
            filter(None, map(self._calendar.order, [None, *self._calendar.columns])), None
        )
        self._gear = layout.having(Role.GEAR)
        self._labels = layout.trips | (_details(layout) if request.trip_details else {})
        self.trip_columns = sorted({*layout.trips, *self._calendar.columns})
        self._trips_given = request.gives("trip")
        self._file = cells.label(os.path.basename(request.file))
        self._unit = None if request.file_unit else next(iter(layout.having(Role.UNIT)), None)
        self._label_columns = _label_columns(sheet, layout)
        self._naming: list[int] = []  # the columns in which --sample is looked for
        self.sample_columns = self._sample_columns(request)
        deciding = {
            *(j for field in self._by for j in field.columns),
            *(j for test in self._tests for j in test.field.columns),
            *self.trip_columns,
            *self._labels,
            *self._gear,
            *([] if self._unit is None else [self._unit]),
            *self._naming,
        }
        self._deciding = deciding
        self.columns = deciding | self._label_columns.keys()  # all that a route looks at
        self._key = itemgetter(*deciding) if deciding else len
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

    def _sample_columns(self, request: SampleRequest) -> dict[str, list[int]]:
        """The columns that hold fish, by the heading of their sample."""
        layout, met = self._layout, self._accumulator.samples_met
        sample_columns = defaultdict(list)
        for j in layout.counts or layout.lengths:
            sample_columns[layout.samples.get(j, "")].append(j)
        if not met:
            return sample_columns
        self._accumulator.samples_offered += filter(None, sample_columns)
        chosen = {}
        for name in met:
            for sample in _headed(name, sample_columns, layout):
                chosen[sample], met[name] = sample_columns[sample], True
        if not chosen and (len(sample_columns) == 1 or layout.shape == "wide"):
            self._naming = layout.having(*LABELS, Role.SERIAL, Role.UNKNOWN)
            return sample_columns
        return chosen

    def _wants(self, row: list[str], sample: str) -> bool:
        wanted = all_pass(self._tests, row, sample)
        if not self._naming:
            return wanted
        met = self._accumulator.samples_met
        found = met.keys() & {cells.clean(row[j]) for j in self._naming}
        met.update(dict.fromkeys(found, True))
        return wanted and bool(found)

    def _route(self, row: list[str], sample: str) -> Route:
        texts = [field.text(row, sample) for field in self._by]
        values = [BLANK_GROUP if cells.is_missing(text) else cells.label(text) for text in texts]
        tally = self._accumulator.tally(tuple(values))
        tally.relative |= self._layout.relative
        headings = self.sample_columns[sample] if not self._layout.counts else self._layout.lengths
        types = (names.length_type_in(self._layout.header.names[j]) for j in headings)
        tally.length_types.update(filter(None, types))
        source_counts = []
        # A column of counts for the mature and one for the immature. "N" is rather a number.
        if len(sample) > 3 and (mature := stages.says_mature(sample)) is not None:
            source_counts.append(tally.staged["", "mature" if mature else "immature"])
        if self._accumulator.several:
            source_counts.append(tally.seen[LabelColumn("file", Role.LABEL)][self._file])
        if len(self.sample_columns) > 1:
            source_counts.append(tally.seen[LabelColumn("sample", Role.COUNT)][sample])
        label_counts = []
        for j, label_column in self._label_columns.items():
            seen = tally.seen[label_column]
            if j not in self._deciding or len(self._layout.counts) > 1:
                label_counts.append((j, seen))
            elif (
                counts := seen[row[j]]
            ) is not seen.others:  # every row of this route has that label
                source_counts.append(counts)
        fish = tally.by_trip[self._trip(row, sample, tally)]
        return Route(
            self.sample_columns[sample],
            tally,
            fish,
            self._unit_of(row),
            label_counts,
            source_counts,
        )

    def _trip(self, row: list[str], sample: str, tally: Tally) -> TripKey:
        labels = [(kind, row[j]) for j, kind in self._labels.items()]
        if names.has(sample, _OF_A_HAUL) and not self._trips_given:
            labels.append(("haul", sample))
        try:
            when = self._calendar.when(row, sample)
        except BadDate as problem:
            tally.date_error = tally.date_error or problem
            when = When()
            with suppress(BadDate):  # 01/02/2024 has its year, and is one day, in either order
                when = self._calendar.when(row, sample, year_only=True)
                labels.append(("day", " ".join(row[j] for j in self._calendar.columns) or sample))
        if (
            when.month
            and not when.year
            and len(self.sample_columns[sample]) > 1
            and self._layout.lengths
        ):
            tally.date_error = Refusal(Message("reading.repeated_month", heading=sample))
        gear = row[self._gear[0]] if self._gear else sample if gears.kind_of(sample) else ""
        return TripKey(
            when if when.year or when.month else When(),
            tuple((kind, cells.label(text)) for kind, text in labels if not cells.is_missing(text)),
            "" if cells.is_missing(gear) else cells.label(gear),
        )

    def _unit_of(self, row: list[str]) -> str | None:
        if self._unit is None:
            return None
        cell = row[self._unit].strip()
        if names.has(self._layout.header.names[self._unit], frozenset(["code"])):
            cell = _ICES_UNITS.get(cell.removesuffix(".0"), cell)
        if cells.is_missing(cell):
            return None
        return names.unit_in(cell) or cells.clean(cell)


def _details(layout: Layout) -> dict[int, str]:
    kinds = {Role.SEX: "sex", Role.CATCH_WEIGHT: "catch_kg", Role.SAMPLE_WEIGHT: "sample_kg"}
    return {
        j: kinds[layout.roles[j]]
        for j in layout.having(*kinds)
        if layout.roles[j] is Role.SEX or "kg" in names.words(layout.header.names[j])
    }


def _headed(name: str, sample_columns: dict[str, list[int]], layout: Layout) -> list[str]:
    """The samples that `--sample` names: by heading, by either row of it, or by column number."""
    whole = [sample for sample in sample_columns if sample and cells.clean(sample) == name]
    if whole or layout.header.height < 2:
        numbered = int(name) - 1 if name.isdecimal() and layout.lengths else None
        return whole or [
            sample for sample in sample_columns if sample and numbered in sample_columns[sample]
        ]
    return [sample for sample in sample_columns if f" {name} " in f" {cells.clean(sample)} "]


def _label_columns(sheet: Sheet, layout: Layout) -> dict[int, LabelColumn]:
    """The columns whose values are reported, or that may mark fish that should not be pooled."""
    body = sheet.body(layout.header)
    few = [
        j
        for j in layout.having(Role.LABEL, Role.TRIP, Role.YEAR, Role.MONTH, Role.UNKNOWN)
        if len({row[j] for row in body if j < len(row)}) <= min(MAX_VALUES, len(body) - 1)
        or (layout.shape == "wide" and layout.roles[j] is Role.LABEL)
    ]

    def is_source(j: int) -> bool:
        """Whether it names a fleet or survey: by its heading, or as it stays the same for rows."""
        if layout.roles[j] not in (Role.LABEL, Role.UNKNOWN) or layout.shape == "wide":
            return True
        changes = sum(a[j : j + 1] != b[j : j + 1] for a, b in pairwise(body))
        return names.has(layout.header.names[j], names.SOURCE) or 3 * changes < len(body)

    return {
        j: LabelColumn(layout.header.typed(j), layout.roles[j], is_source(j))
        for j in sorted(layout.having(*_ALWAYS_TALLIED) + few[:12])
    }
