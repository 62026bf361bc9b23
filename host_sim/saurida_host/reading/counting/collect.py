"""One pass down a table, adding up the fish at each length. Memory does not grow with rows."""

import os
from dataclasses import dataclass
from functools import lru_cache
from operator import itemgetter

from ...messages import Message, Refusal, cause_of
from .. import cells, names
from ..cells import SCALE, BadCell, Span
from ..detection.layout import Layout
from ..detection.roles import LABELS, Role
from ..request import SampleRequest
from ..sheet import Sheet, in_file
from .calendar import BadDate
from .other_rows import OtherRows
from .routes import Accumulator, Route, Router
from .skipped import Skipped
from .tally import Tally
from .totals import Totals
from .values import Values

MAX_LENGTHS = 100_000  # distinct ones
_CACHED = 10_000


@dataclass(slots=True)
class _Repeated:
    """A fish, and how many more have had the same length and labels."""

    number: int
    row: list[str]
    route: Route
    span: Span
    more: int = 0


class Collector:
    """`run` adds a table's fish to the accumulator."""

    def __init__(
        self, sheet: Sheet, layout: Layout, request: SampleRequest, accumulator: Accumulator
    ) -> None:
        self._sheet, self._layout, self._request = sheet, layout, request
        self._accumulator = accumulator
        self._file = cells.label(os.path.basename(request.file)) if accumulator.several else ""
        self.skipped = Skipped()
        self.router = Router(sheet, layout, request, accumulator)
        self._values = Values(sheet, layout, request, self.skipped)
        self._totals = Totals(sheet, layout, self.router, self._values, self.skipped)
        self._other_rows = OtherRows(
            sheet, layout, self.router, self._values, self._totals, self.skipped
        )
        self._classes = {j: self._values.heading(j) for j in layout.classes}
        self._raises = bool(layout.raising) or layout.measured is not None
        self._in_order = layout.shape == "classes" and not (request.by or layout.unrounded)
        self._sex = layout.having(Role.SEX)[:1]
        self._stage = layout.having(Role.STAGE, Role.MATURE)
        self._repeat_key = itemgetter(*layout.lengths or [0], *self.router.columns, *self._stage)
        self._repeated: dict[object, _Repeated] = {}
        self.raised = False  # whether any row had a factor other than 1

    def run(self) -> None:
        layout, width = self._layout, len(self._layout.header.names)
        take = self._counted if layout.counts else self._one_fish
        if layout.shape == "wide":
            take = self._wide_row
        elif len(layout.lengths) > 1:
            take = self._side_by_side
        spellings = {cells.clean(other): usual for other, usual in self._request.spellings}
        respelt = layout.having(*LABELS) if spellings else []
        for number, row in self._sheet.rows(layout.header):
            if len(row) != width:
                row = self._sheet.padded_row(number, row, width)
            for j in respelt:
                row[j] = spellings.get(cells.clean(row[j]), row[j])
            try:
                take(number, row)
            except BadDate as problem:
                raise Refusal(
                    Message("reading.in_row", row=number, cause=problem.message)
                ) from None
            if not number % 50_000:
                self._check_size(number)
        self._add_repeated()
        self._totals.check_subtotals()

    @property
    def has_fish(self) -> bool:
        return self._other_rows.started or bool(self._totals.fish)

    def warnings(self) -> list[Message]:
        layout = self._layout
        notes = [layout.raising_note] if layout.raising_note and self.raised else []
        skipped = self.skipped.warnings(self.raised)
        return layout.warnings + notes + skipped + self._values.numbers.warnings

    # A row, in each shape of table.

    def _one_fish(self, number: int, row: list[str]) -> None:
        """Most fish are like an earlier one, and are only counted until `_add_repeated`."""
        key = self._repeat_key(row)
        if alike := self._repeated.get(key):
            alike.more += not self._totals.is_subtotal(number, row)
            return
        span = self._values.span(row[self._layout.lengths[0]])
        if not isinstance(span, Span):
            self._without_length(number, row, self._layout.lengths[0], span)
            return
        for route in self._routes(number, row):
            try:
                self._add(number, row, route, span, 1.0)
            except ValueError as error:
                self._fail(route, error)
            if not self._raises and len(self._repeated) < _CACHED:
                self._repeated[key] = _Repeated(number, row, route, span)

    def _add_repeated(self) -> None:
        for alike in self._repeated.values():
            self._add(alike.number, alike.row, alike.route, alike.span, alike.more)

    def _counted(self, number: int, row: list[str]) -> None:
        layout, values = self._layout, self._values
        span = values.span(row[layout.lengths[0]])
        if not isinstance(span, Span):
            self._without_length(number, row, layout.lengths[0], span)
            return
        routes = self._routes(number, row)
        if self._in_order and routes and span.meaning != "under":
            self._check_order(number, span.lower)
        for route in routes:
            try:
                if layout.upper is not None:
                    span = values.closed(span, number, row, layout.upper)
                count = 0.0
                for j in route.columns:
                    count += values.count(number, row, j)
                if not count and len(layout.counts) == 1 and values.is_missing(row[j]):
                    self.skipped.row("blank", number)
                self._totals.fish += count
                self._add(number, row, route, span, count)
            except ValueError as error:
                self._fail(route, error)

    def _wide_row(self, number: int, row: list[str]) -> None:
        if self._other_rows.in_wide_table(number, row):
            return
        routes = self.router.routes(row)
        if not routes:
            self.skipped.row("filtered out", number)
        for route in routes:
            try:
                for j in route.columns:
                    if count := self._values.count(number, row, j):
                        self._totals.fish += count
                        self._add(number, row, route, self._classes[j], count)
                    else:
                        route.fish.plain[_in_unit(self._classes[j], route.unit)] += 0
            except ValueError as error:
                self._fail(route, error)

    def _side_by_side(self, number: int, row: list[str]) -> None:
        """Single fish in several columns, which need not be equally long."""
        header, lengths = self._layout.header, self._layout.lengths
        spans = {j: self._values.span(row[j]) for j in lengths}
        if not any(isinstance(span, Span) for span in spans.values()):
            faults = ((j, span) for j, span in spans.items() if isinstance(span, BadCell))
            self._without_length(number, row, *next(faults, (lengths[0], None)))
            return
        for route in self._routes(number, row):
            for j in route.columns:
                if isinstance(span := spans[j], Span):
                    unit = self._request.file_unit or names.unit_in(header.names[j])
                    self._add(number, row, route, _in_unit(span, unit), 1.0)
                elif span:
                    self._fail(route, header.fault(number, j, span))
                else:
                    self.skipped.code(row[j])

    # What they share.

    def _routes(self, number: int, row: list[str]) -> list[Route]:
        """Of a row that has a length. None, if it is a subtotal or is not wanted."""
        if self._totals.is_subtotal(number, row):
            return []
        if (self._other_rows.after_gap or "" in row) and self._other_rows.is_outside(number, row):
            return []
        self._other_rows.started = True
        routes = self.router.routes(row)
        if not routes:
            self.skipped.row("filtered out", number)
        return routes

    def _without_length(
        self, number: int, row: list[str], column: int, problem: BadCell | None
    ) -> None:
        skipped = self._other_rows.without_length(number, row, column, problem is not None)
        if problem and not skipped:
            for route in self.router.routes(row):
                self._fail(route, self._layout.header.fault(number, column, problem))

    def _add(self, number: int, row: list[str], route: Route, span: Span, count: float) -> None:
        _, tally, fish, unit, label_counts, source_counts = route
        if unit:
            span = _in_unit(span, unit)
        if self._raises:
            raised, count = self._raise(number, row, count)
            fish.raised[span] += raised
            fish.measured[span] += count
        else:
            fish.plain[span] += count
        if count and span not in tally.first_rows:
            tally.first_rows[span] = number, self._file
        if self._stage:
            self._add_staged(row, tally, span, count)
        for j, seen in label_counts:
            seen[row[j]][span] += count
        # In a table of samples, a zero need not be one of that sample's classes.
        if source_counts and (count or len(self._layout.counts) < 2):
            for counts in source_counts:
                counts[span] += count

    def _add_staged(self, row: list[str], tally: Tally, span: Span, count: float) -> None:
        (column,), sex = self._stage, row[self._sex[0]] if self._sex else ""
        if self._values.is_missing(row[column]):
            return
        if self._layout.roles[column] is Role.STAGE:
            tally.staged[sex, row[column]][span] += count
            return
        mature = cells.approximate(row[column]) or 0  # the fit refuses more than were counted
        tally.staged[sex, "mature"][span] += mature
        tally.staged[sex, "immature"][span] += count - mature

    def _raise(self, number: int, row: list[str], count: float) -> tuple[float, float]:
        """The fish of the whole catch, and the fish measured."""
        layout, values, measured = self._layout, self._values, count
        if layout.raising:
            top, bottom, scale, done = layout.raising
            over = 1 if top is None else values.count(number, row, top, is_factor=True)
            under = 1 if bottom is None else values.count(number, row, bottom, is_factor=True)
            if over and under:
                factor = scale * over / under
                self.raised |= factor != 1
                if done:
                    measured = round(count / factor)
                else:
                    count *= factor
            elif count:
                self.skipped.row("no factor", number)
        if layout.measured is not None:
            measured = values.count(number, row, layout.measured)
        return count, measured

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

    def _check_order(self, number: int, length: int) -> None:
        """With no date or station to explain it, a step back is most likely a slip."""
        last = self._other_rows.block
        if last and (
            length == last[-1] or (len(last) > 1 and (length > last[1]) != (last[1] > last[0]))
        ):
            cause = Message(
                "reading.out_of_order", length=length / SCALE, previous=last[-1] / SCALE
            )
            raise Refusal(Message("reading.in_row", row=number, cause=cause))
        self._other_rows.block = [*last[-1:], length]


@lru_cache(20_000)
def _in_unit(span: Span, unit: str | None) -> Span:
    return span._replace(unit=unit) if unit else span
