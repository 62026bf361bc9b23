"""The cells of one table as lengths, counts and raising factors."""

from functools import lru_cache
from math import gcd

from .. import cells, names
from ..cells import SCALE, BadCell, Span
from ..detection.layout import Layout
from ..request import SampleRequest
from ..sheet import Sheet
from .skipped import Skipped

_FINEST_STEP = SCALE // 100  # single fish are held to this, until the width is chosen
_CACHED = 20_000  # texts. Most come again and again, and are parsed once


class Values:
    """`span` gives None for a missing length, and returns what is wrong with a bad one."""

    def __init__(
        self, sheet: Sheet, layout: Layout, request: SampleRequest, skipped: Skipped
    ) -> None:
        self._layout, self._request, self._skipped = layout, request, skipped
        self._header = layout.header
        self.numbers = sheet.numbers(layout.header)
        self.numbers.hundreds = any(
            len(row[j].strip()) == 3 and row[j].strip().isdecimal()
            for row in sheet.body(layout.header) for j in layout.counts if j < len(row)
        )  # fmt: skip
        self._codes = {cells.clean(code) for code in request.missing}
        self._step = _step(request)
        headings = [self._header.names[j] for j in layout.lengths]
        single = layout.shape == "fish" or layout.unrounded
        self._meaning = "fish" if single else request.lengths or _meaning(headings)
        self._unit = request.file_unit or layout.unit
        self.is_missing = lru_cache(_CACHED)(self._is_missing)
        self.span = lru_cache(_CACHED)(self._span)
        self.number = lru_cache(_CACHED)(self._number)
        self._factor = lru_cache(_CACHED)(self._parse_factor)

    def state_unit(self, unit: str | None) -> None:
        """As a row of units under the header does."""
        if unit and not self._request.file_unit:
            self._unit = unit
            self.span.cache_clear()

    def count(self, number: int, row: list[str], column: int, is_factor: bool = False) -> float:
        """Of fish, or a raising factor. 0 where it is missing."""
        try:
            count = (self._factor if is_factor else self.number)(row[column])
        except BadCell as problem:
            raise self._header.fault(number, column, problem) from None
        if not count and self.is_missing(row[column]):
            self._skipped.code(row[column])
        return count

    def heading(self, column: int) -> Span:
        """A heading is a name, so R writes its point whatever the cells' decimal mark."""
        text, numbers = self._layout.classes[column], cells.Numbers(self.numbers.mark, None, set)
        try:
            span = numbers.span(text, self._request.dates_as_ranges)
        except BadCell as problem:
            raise self._header.fault(self._header.row, column, problem) from None
        unit = self._request.file_unit or names.unit_in(text) or self._unit
        return span._replace(unit=unit, meaning=span.meaning or self._meaning)

    def closed(self, span: Span, number: int, row: list[str], column: int) -> Span:
        """With the upper limit in this column, or as a plus group if there is none."""
        cell = row[column]
        if self.is_missing(cell) or cells.clean(cell) in ("+", "inf", "∞", "plus"):
            return Span(span.lower, None, True, span.unit, span.meaning)
        upper = self.span(cell)
        if not isinstance(upper, Span):
            raise self._header.fault(number, column, upper or BadCell("reading.not_a_number", cell))
        if upper.lower <= span.lower:
            raise self._header.fault(number, column, BadCell("reading.low_upper_limit", cell))
        return Span(span.lower, upper.lower, False, span.unit, span.meaning)

    def _is_missing(self, cell: str) -> bool:
        text = cells.clean(cell)
        return cells.is_missing(text) or not self._codes.isdisjoint([text, text.removesuffix(".0")])

    def _span(self, cell: str) -> Span | BadCell | None:
        if self.is_missing(cell) or (cell.lstrip()[0] == "-" and cells.approximate(cell) == -1):
            return None
        try:
            span = self.numbers.span(cell, self._request.dates_as_ranges)
        except BadCell as problem:
            return problem
        lettered = cell[-1:].isalpha() or " " in cell
        unit = (lettered and not self._request.file_unit and names.unit_in(cell)) or self._unit
        if self._meaning != "fish" or span.meaning:
            return span._replace(unit=unit, meaning=span.meaning or self._meaning)
        if span.upper is not None or span.plus:
            return span._replace(unit=unit)
        if not span.lower:
            return None  # 0 stands for "not measured"
        return Span(span.lower - span.lower % self._step, unit=unit, meaning="fish")

    def _number(self, cell: str) -> float:
        """Of fish."""
        lone_nan = cells.clean(cell) == "nan" and len(self._layout.counts) == 1
        if self.is_missing(cell) and (not lone_nan or "nan" in self._codes):
            return 0
        count = self.numbers.number(cell.rstrip(" %") if self._layout.relative else cell, True)
        if count < 0:
            raise BadCell("reading.negative_count", cell)
        return count

    def _parse_factor(self, cell: str) -> float:
        factor = 0 if self.is_missing(cell) else self.numbers.number(cell.rstrip(" %"))
        if factor < 0:
            raise BadCell("reading.negative_count", cell)
        return factor


def _step(request: SampleRequest) -> int:
    """Single lengths are cut to this, which no class limit splits, in cm or in mm."""
    if not request.width:
        return gcd(_FINEST_STEP, round((request.origin or 0) * SCALE))
    limits = round(request.width * SCALE), round((request.origin or 0) * SCALE), SCALE
    return max(1, gcd(*limits) // 10)


def _meaning(headings: list[str]) -> str | None:
    if any(names.has(heading, names.MIDPOINT) for heading in headings):
        return "midpoints"
    return "lower" if any(names.has(heading, names.LOWER) for heading in headings) else None
