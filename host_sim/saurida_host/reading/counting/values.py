"""The cells of one table as lengths, counts and raising factors."""

from functools import lru_cache, partial
from math import gcd

from .. import cells, names
from ..cells import SCALE, BadCell, Span, scaled
from ..detection.columns import Column
from ..detection.layout import Layout
from ..request import SampleRequest
from .skipped import Skipped

_FINEST_STEP = SCALE // 100  # single fish are held to this, until the width is chosen
_CACHED = 20_000  # texts. Most come again and again, and are parsed once


class Values:
    """`span` gives None for a missing length, and returns what is wrong with a bad one."""

    def __init__(self, layout: Layout, skipped: Skipped) -> None:
        table, request = layout.table, layout.table.request
        self._layout, self._request, self._skipped = layout, request, skipped
        self.numbers = table.sheet.numbers(table.header)
        counts = (text.strip() for column in layout.counts for text in column.distinct)
        self.numbers.hundreds = any(len(text) == 3 and text.isdecimal() for text in counts)
        self._codes = {cells.clean(code) for code in request.missing}
        self._step = _step(request)
        said = {word for column in layout.lengths for word in column.words}
        named = "midpoints" if said & names.MIDPOINT else "lower" if said & names.LOWER else None
        single = layout.shape == "fish" or layout.unrounded
        self._meaning = "fish" if single else request.lengths or named
        self._unit = request.file_unit or layout.unit
        self.any_raised = False  # whether any row had a factor other than 1
        self.is_missing = lru_cache(_CACHED)(self._is_missing)
        self.span = lru_cache(_CACHED)(self._span)
        self.number = lru_cache(_CACHED)(self._number)
        self._factor = lru_cache(_CACHED)(partial(self._number, of_fish=False))

    def state_unit(self, unit: str | None) -> None:
        """As a row of units under the header does."""
        if unit and not self._request.file_unit:
            self._unit = unit
            self.span.cache_clear()

    def count(self, number: int, row: list[str], column: Column, of_fish: bool = True) -> float:
        """Or else a raising factor. 0 where it is missing."""
        cell = row[column.index]
        try:
            count = self.number(cell) if of_fish else self._factor(cell)
        except BadCell as problem:
            raise problem.at(number, column.label) from None
        if not count and self.is_missing(cell):
            self._skipped.code(cell)
        return count

    def raised(self, number: int, row: list[str], count: float) -> tuple[float, float]:
        """The fish of the whole catch, and the fish measured."""
        layout, measured = self._layout, count
        if layout.raising:
            top, bottom, scale, done = layout.raising
            over = self.count(number, row, top, False) if top else 1
            under = self.count(number, row, bottom, False) if bottom else 1
            if over and under:
                factor = scale * over / under
                self.any_raised |= factor != 1
                if done:
                    measured = round(count / factor)
                else:
                    count *= factor
            elif count:
                self._skipped.row("no factor", number)
        return count, self.count(number, row, layout.measured) if layout.measured else measured

    def heading(self, column: Column) -> Span:
        """A heading is a name, so R writes its point whatever the cells' decimal mark."""
        text, numbers = self._layout.classes[column], cells.Numbers(self.numbers.mark, None, set)
        try:
            span = numbers.span(text, self._request.dates_as_ranges)
        except BadCell as problem:
            raise problem.at(self._layout.table.header.row, column.label) from None
        unit = self._request.file_unit or names.unit_in(text) or self._unit
        return span._replace(unit=unit, meaning=span.meaning or self._meaning)

    def closed(self, span: Span, number: int, row: list[str], column: Column) -> Span:
        """With the upper limit in this column, or as a plus group if there is none."""
        cell = row[column.index]
        if self.is_missing(cell) or cells.clean(cell) in ("+", "inf", "∞", "plus"):
            return Span(span.lower, None, True, span.unit, span.meaning)
        upper = self.span(cell)
        if not isinstance(upper, Span):
            raise (upper or BadCell("reading.not_a_number", cell)).at(number, column.label)
        if upper.lower <= span.lower:
            raise BadCell("reading.low_upper_limit", cell).at(number, column.label)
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

    def _number(self, cell: str, of_fish: bool = True) -> float:
        lone_nan = of_fish and cells.clean(cell) == "nan" and len(self._layout.counts) == 1
        if self.is_missing(cell) and (not lone_nan or "nan" in self._codes):
            return 0
        plain = of_fish and not self._layout.relative
        number = self.numbers.number(cell if plain else cell.rstrip(" %"), of_fish)
        if number < 0:
            raise BadCell("reading.negative_count", cell)
        return number


def _step(request: SampleRequest) -> int:
    """Single lengths are cut to this, which no class limit splits, in cm or in mm."""
    width, origin = scaled(request.width), scaled(request.origin)
    return max(1, gcd(width, origin, SCALE) // 10) if width else gcd(_FINEST_STEP, origin)
