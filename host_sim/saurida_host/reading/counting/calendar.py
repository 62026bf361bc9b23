"""When a row's fish were caught: from its cells, its column's heading, or its sheet or file."""

from contextlib import suppress
from functools import cache
from pathlib import Path

from ...messages import Message, Refusal
from .. import cells, dates, names
from ..cells import BadCell
from ..dates import When
from ..detection.columns import Column, Role
from ..detection.layout import Layout


class BadDate(Refusal):
    """It names the cell and its column."""


class Calendar:
    """Finding the order of day and month may read the file, so it is made before the pass."""

    def __init__(self, layout: Layout) -> None:
        self._table = table = layout.table
        request = table.request
        self._given = request.date_order
        # A column that is named as the date comes before one that only holds dates.
        filled = [column for column in table.columns if column.filled]
        filled.sort(key=lambda column: not column.words & names.DATE)
        date, year, month, day = (
            [column for column in filled if column.role is role][:1]
            for role in (Role.DATE, Role.YEAR, Role.MONTH, Role.DAY)
        )
        found = date + year + month + [c for c in day if date or month or any(c.dated)]
        self.columns = found[:1] if request.gives("date") and not request.exact else found
        self._headings = {} if date and not layout.counts else _dated_headings(layout)
        self._of_the_file = When()
        for name in Path(request.file).stem, table.sheet.source.name:
            with suppress(BadCell):
                self._of_the_file = dates.parse(name, self._given).completed(self._of_the_file)
        self.exists = bool(self.columns or self._headings or any(self._of_the_file))
        self.order = cache(self._order)
        self.orders = [*filter(None, map(self.order, [None, *self.columns]))]

    def _order(self, column: Column | None) -> str | None:
        """Day-first or month-first, in a column or in the header."""
        texts = column.texts if column else self._headings.values()
        shown = self._given or dates.order_shown(texts)
        if column and not shown and any(map(dates.has_no_order, column.distinct)):
            rows, j = self._table.sheet.rows(self._table.header), column.index
            return dates.order_shown(row[j] for _, row in rows if j < len(row))
        return shown

    def when(self, row: list[str], sample: str, year_only: bool = False) -> When:
        when = When()
        if sample in self._headings:
            when = self.of_cell(self._headings[sample], None, year_only)
        for column in self.columns:
            if not all(when) and not cells.is_missing(cell := row[column.index]):
                when = when.completed(self.of_cell(cell, column, year_only))
        if any(when):
            when = when.completed(self._of_the_file._replace(day=0))
        elif not (self.columns or self._headings):
            when = self._of_the_file
        try:
            return dates.checked(when)
        except ValueError:
            raise BadDate(Message("reading.not_a_date", cell=str(when))) from None

    def of_cell(self, cell: str, column: Column | None, year_only: bool = False) -> When:
        role = column.role if column else Role.DATE
        number = cells.approximate(cell) if cells.is_number(cell) else None
        try:
            if number is not None and 0 <= number < 99.5 and role is not Role.DATE:
                if role is Role.YEAR:
                    return When(dates.year_of(f"{number:02.0f}"))
                return When(0, int(number)) if role is Role.MONTH else When(0, 0, int(number))
            return dates.parse(cell, self.order(column))
        except BadCell as problem:
            if year_only and isinstance(problem, dates.AmbiguousDate):
                return When(dates.parse(cell, "dmy").year)
            label = column.label if column else repr(cell)
            cause = Message("reading.in_column", column=label, cause=problem.message)
            raise BadDate(cause) from None


def _dated_headings(layout: Layout) -> dict[str, str]:
    """The part of each sample's heading that is a date."""
    headings = set(layout.samples.values())
    if len(headings) > 2 and headings <= {str(month) for month in range(1, 13)}:
        return {h: cells.MONTHS[int(h) - 1] for h in headings if layout.table.header.height}
    unsexed = {h: " ".join(word for word in h.split() if not names.sex_in(word)) for h in headings}
    return {heading: text for heading, text in unsexed.items() if dates.is_date(text)}
