"""One pass down a table, adding up the fish at each length. Memory does not grow with rows."""

from collections import defaultdict
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple

from ...messages import Message, Refusal, cause_of
from .. import cells, names
from ..cells import BadCell, Span
from ..detection.columns import LABELS, Column, Role, indexes
from ..detection.layout import Layout
from ..sheet import in_file
from .calendar import BadDate
from .other_rows import OtherRows
from .routes import Accumulator, Route, Router
from .skipped import Skipped
from .values import Values

MAX_LENGTHS = 100_000  # distinct ones
_CACHED = 10_000


class _Alike(NamedTuple):
    """A row of one fish, and the later fish that have had the same labels."""

    row: list[str]
    route: Route
    known: dict[str, Span]  # by their cells, the lengths whose first rows its tally has
    more: dict[str, int]  # by those cells


class Collector:
    """`run` adds a table's fish to the accumulator."""

    def __init__(self, layout: Layout, accumulator: Accumulator) -> None:
        table = layout.table
        self.layout, self._request, self._accumulator = layout, table.request, accumulator
        self._file = table.request.name if accumulator.several else ""
        self.skipped = Skipped()
        self.router = Router(layout, accumulator)
        self.values = Values(layout, self.skipped)
        self.other_rows = OtherRows(layout, self.router, self.values, self.skipped)
        self._classes = {column: self.values.heading(column) for column in layout.classes}
        self._in_order = layout.shape == "classes" and not (table.request.by or layout.unrounded)
        self._sex, self._stage = table.having(Role.SEX), table.having(Role.STAGE, Role.MATURE)
        labels = indexes([*self.router.looks_at, *self._stage])
        self._labels_of = itemgetter(*labels) if labels else len
        self._length = layout.lengths[0].index if layout.lengths else 0
        self._unkeyed = {0, *self.other_rows.leading} - {self._length, *labels}
        self._alike: dict[object, _Alike] = {}
        self._known: dict[object, dict[str, Span]] = defaultdict(dict)

    def run(self) -> None:
        layout, table, width = self.layout, self.layout.table, len(self.layout.table.columns)
        take = self._one_length if layout.counts or layout.raising else self._one_fish
        if len(layout.lengths) != 1:
            take = self._side_by_side if layout.lengths else self._wide_row
        spellings = {cells.clean(other): usual for other, usual in self._request.spellings}
        respelt = indexes(table.having(*LABELS)) if spellings else []
        above = dict.fromkeys(indexes(layout.filled_down), "")
        for number, row in table.sheet.rows(table.header):
            if len(row) != width:
                row = table.sheet.padded_row(number, row, width)
            if above:
                self._fill_down(row, above)
            for j in respelt:
                row[j] = spellings.get(cells.clean(row[j]), row[j])
            try:
                take(number, row)
            except BadDate as problem:
                cause = Message("reading.in_row", row=number, cause=problem.message)
                raise Refusal(cause) from None
            if not number % 50_000:
                self._check_size(number)
        self._add_alike()
        self.other_rows.check_subtotals()

    @property
    def has_fish(self) -> bool:
        return self.other_rows.started or bool(self.other_rows.fish)

    def warnings(self) -> list[Message]:
        layout, raised = self.layout, self.values.any_raised
        notes = [layout.raising_note] if layout.raising_note and raised else []
        skipped = self.skipped.warnings(raised)
        return layout.warnings + notes + skipped + self.values.numbers.warnings

    # A row, in each shape of table.

    def _one_fish(self, number: int, row: list[str]) -> None:
        """For speed, a fish with an earlier one's labels is only counted until `_add_alike`."""
        alike, cell = self._alike.get(self._labels_of(row)), row[self._length]
        if not alike or cell not in alike.known:
            self._one_length(number, row)
            return
        for j in self._unkeyed:  # where a fish has its number, a total or a setting has its name
            if not row[j].isdigit() and self.other_rows.with_length(number, row):
                return
        alike.more[cell] += 1

    def _add_first_fish(self, number: int, row: list[str], route: Route, span: Span) -> None:
        self._add(number, row, route, span)
        known = self._known[route.tally, route.unit]
        if len(self._alike) < _CACHED and len(known) < _CACHED:
            known[row[self._length]] = span
            alike = _Alike(row, route, known, defaultdict(int))
            self._alike.setdefault(self._labels_of(row), alike)

    def _add_alike(self) -> None:
        for row, route, known, more in self._alike.values():
            for cell, count in more.items():
                self._add(0, row, route, known[cell], count)

    def _one_length(self, number: int, row: list[str]) -> None:
        """A fish, or a class with its counts."""
        length = self.layout.lengths[0]
        span = self.values.span(row[length.index])
        if not isinstance(span, Span):
            self._without_length(number, row, length, span)
        elif not self.other_rows.with_length(number, row):
            routes = self.router.routes(row) or self._unwanted(number)
            if self._in_order and routes and span.meaning != "under":
                self.other_rows.check_order(number, span.lower)
            add = self._add_class if self.layout.counts else self._add_first_fish
            for route in routes:
                try:
                    add(number, row, route, span)
                except ValueError as error:
                    self._fail(route, error)

    def _add_class(self, number: int, row: list[str], route: Route, span: Span) -> None:
        layout, values, count = self.layout, self.values, 0.0
        if layout.upper:
            span = values.closed(span, number, row, layout.upper)
        for column in route.columns:
            count += values.count(number, row, column)
        if not count and len(layout.counts) == 1 and values.is_missing(row[column.index]):
            self.skipped.row("blank", number)
        self.other_rows.fish += count
        self._add(number, row, route, span, count)

    def _wide_row(self, number: int, row: list[str]) -> None:
        if self.other_rows.in_wide_table(number, row):
            return
        for route in self.router.routes(row) or self._unwanted(number):
            try:
                for column in route.columns:
                    if count := self.values.count(number, row, column):
                        self.other_rows.fish += count
                        self._add(number, row, route, self._classes[column], count)
                    else:
                        route.catches[_in_unit(self._classes[column], route.unit)] += 0
            except ValueError as error:
                self._fail(route, error)

    def _side_by_side(self, number: int, row: list[str]) -> None:
        """Single fish in several columns, which need not be equally long."""
        spans = {column: self.values.span(row[column.index]) for column in self.layout.lengths}
        if not any(isinstance(span, Span) for span in spans.values()):
            faults = ((column, span) for column, span in spans.items() if isinstance(span, BadCell))
            self._without_length(number, row, *next(faults, (self.layout.lengths[0], None)))
        elif not self.other_rows.with_length(number, row):
            for route in self.router.routes(row) or self._unwanted(number):
                for column in route.columns:
                    if isinstance(span := spans[column], Span):
                        unit = self._request.file_unit or names.unit_in(column.name)
                        self._add(number, row, route, _in_unit(span, unit))
                    elif span:
                        self._fail(route, span.at(number, column.label))
                    else:
                        self.skipped.code(row[column.index])

    # What they share.

    def _fill_down(self, row: list[str], above: dict[int, str]) -> None:
        """A fish that was not measured may head a trip. A total heads none."""
        if cells.is_length(row[self._length]):
            for j in above:
                row[j] = above[j] = row[j].strip() or above[j]
        elif not any(map(names.may_sum_up, row)):
            above.update({j: row[j] for j in above if row[j].strip()})

    def _unwanted(self, number: int) -> list[Route]:
        self.skipped.row("filtered out", number)
        return []

    def _without_length(self, number: int, row: list[str], of: Column, bad: BadCell | None) -> None:
        if not self.other_rows.without_length(number, row, of.index, bool(bad)) and bad:
            for route in self.router.routes(row):
                self._fail(route, bad.at(number, of.label))

    def _add(self, number: int, row: list[str], route: Route, span: Span, count: float = 1) -> None:
        _, tally, _, catches, measured, unit, label_counts, source_counts = route
        if unit:
            span = _in_unit(span, unit)
        if measured is None:
            catches[span] += count
        else:
            raised, count = self.values.raised(number, row, count)
            catches[span] += raised
            measured[span] += count
        if count and span not in tally.first_rows:
            tally.first_rows[span] = number, self._file
        if self._stage:
            self._add_staged(row, route, span, count)
        for j, seen in label_counts:
            seen[row[j]][span] += count
        # In a table of samples, a zero need not be one of that sample's classes.
        if count or len(self.layout.counts) < 2:
            for counts in source_counts:
                counts[span] += count

    def _add_staged(self, row: list[str], route: Route, span: Span, count: float) -> None:
        stage, sex = row[self._stage[0].index], row[self._sex[0].index] if self._sex else ""
        if self.values.is_missing(stage):
            return
        fish = {stage: count}
        if self._stage[0].role is Role.MATURE:
            mature = cells.approximate(stage) or 0  # the fit refuses more than were counted
            fish = {"mature": mature, "immature": count - mature}
        for stage, count in fish.items():
            route.tally.staged[route.trip, sex, stage][span] += count

    def _fail(self, route: Route, error: ValueError) -> None:
        """A fault in a row spoils its own group only."""
        if not self._request.by:
            raise error
        cause = in_file(self._request.file, error) if self._accumulator.several else cause_of(error)
        route.tally.error = route.tally.error or cause

    def _check_size(self, number: int) -> None:
        tallies = self._accumulator.tallies.values()
        if any(len(tally.first_rows) > MAX_LENGTHS for tally in tallies):
            raise Refusal(Message("reading.too_many_lengths", limit=MAX_LENGTHS, row=number))


@lru_cache(20_000)
def _in_unit(span: Span, unit: str | None) -> Span:
    return span._replace(unit=unit) if unit else span
