"""When a row's fish were caught: from its cells, its column's heading, or its sheet or file."""

from contextlib import suppress
from pathlib import Path

from ...messages import Message, Refusal
from .. import cells, dates, names
from ..cells import BadCell
from ..dates import When
from ..detection.layout import Layout
from ..detection.roles import Role
from ..request import SampleRequest
from ..sheet import Sheet


class BadDate(Refusal):
    """It names the cell and its column."""


class Calendar:
    def __init__(self, sheet: Sheet, layout: Layout, request: SampleRequest) -> None:
        self._sheet, self._layout = sheet, layout
        self._given = request.date_order
        self._orders: dict[int | None, str | None] = {}
        roles = Role.DATE, Role.YEAR, Role.MONTH, Role.DAY
        firsts = [j for role in roles for j in self._filled(role)[:1]]
        if not self._filled(Role.DATE) and not self._filled(Role.MONTH):
            firsts = [j for j in firsts if layout.roles[j] is not Role.DAY or self._has_dates(j)]
        self.columns = firsts[:1] if request.gives("date") and not request.exact else firsts
        self._headings = self._dated_headings()
        self._of_the_file = When()
        for name in Path(request.file).stem, sheet.source.name:
            with suppress(BadCell):
                self._of_the_file = dates.parse(name, self._given).completed(self._of_the_file)
        self.exists = bool(self.columns or self._headings or any(self._of_the_file))

    def _filled(self, role: Role) -> list[int]:
        body = self._sheet.body(self._layout.header)
        filled = [j for j in self._layout.having(role) if any(r[j : j + 1] > [""] for r in body)]
        # A column that is named as the date comes before one that only holds dates.
        return sorted(filled, key=lambda j: not names.has(self._layout.header.names[j], names.DATE))

    def _has_dates(self, column: int) -> bool:
        return any(map(dates.is_date, self._cells(column)[:20]))

    def _cells(self, column: int) -> list[str]:
        return [row[column] for row in self._sheet.body(self._layout.header) if column < len(row)]

    def _dated_headings(self) -> dict[str, str]:
        """The part of each sample's heading that is a date."""
        headings = set(self._layout.samples.values())
        if len(headings) > 2 and headings <= {str(month) for month in range(1, 13)}:
            months = {number: word for word, number in reversed(names.MONTHS.items())}
            return {h: months[int(h)] for h in headings} if self._layout.header.height else {}
        unsexed = {
            heading: " ".join(w for w in heading.split() if not names.sex_in(w))
            for heading in headings
        }
        return {heading: text for heading, text in unsexed.items() if dates.is_date(text)}

    def order(self, column: int | None) -> str | None:
        """Day-first or month-first, in a column or in the header. It may take the whole file."""
        if column not in self._orders:
            if column is None:
                shown = dates.order_shown(self._headings.values())
            else:
                head = self._cells(column)
                shown = dates.order_shown(head)
                if not (shown or self._given) and any(map(dates.has_no_order, set(head))):
                    rows = self._sheet.rows(self._layout.header)
                    shown = dates.order_shown(row[column] for _, row in rows if column < len(row))
            self._orders[column] = self._given or shown
        return self._orders[column]

    def settle(self) -> None:
        """Look for the orders. This reads the file, so it comes before the pass that counts."""
        for column in None, *self.columns:
            self.order(column)

    def when(self, row: list[str], sample: str, year_only: bool = False) -> When:
        when = When()
        if sample in self._headings:
            when = self.of_cell(self._headings[sample], None, year_only)
        for j in self.columns:
            if not all(when) and not cells.is_missing(row[j]):
                when = when.completed(self.of_cell(row[j], j, year_only))
        if any(when) or not (self.columns or self._headings):
            when = when.completed(
                self._of_the_file._replace(day=0) if any(when) else self._of_the_file
            )
        try:
            return dates.checked(when)
        except ValueError:
            raise BadDate(Message("reading.not_a_date", cell=str(when))) from None

    def of_cell(self, cell: str, column: int | None, year_only: bool = False) -> When:
        role = Role.DATE if column is None else self._layout.roles[column]
        number = cells.approximate(cell) if cells.is_number(cell) else None
        try:
            if number is not None and 0 <= number < 99.5 and role is not Role.DATE:
                if role is Role.YEAR:
                    return When(dates.year_of(f"{number:02.0f}"))
                return When(0, int(number)) if role is Role.MONTH else When(0, 0, int(number))
            return dates.parse(cell, self._orders.get(column, self._given))
        except BadCell as problem:
            if year_only and isinstance(problem, dates.AmbiguousDate):
                return When(dates.parse(cell, "dmy").year)
            label = repr(cell) if column is None else self._layout.header.label(column)
            raise BadDate(
                Message("reading.in_column", column=label, cause=problem.message)
            ) from None
