"""What a row is that holds no fish: a note, a total, a gap, a setting or the header again."""

from ...messages import Message, Refusal
from .. import cells, dates, names
from ..detection.layout import Layout
from ..detection.roles import Role
from ..sheet import Sheet, is_units
from .routes import Router
from .skipped import Skipped
from .totals import Totals
from .values import Values


class OtherRows:
    def __init__(
        self,
        sheet: Sheet,
        layout: Layout,
        router: Router,
        values: Values,
        totals: Totals,
        skipped: Skipped,
    ) -> None:
        self._layout, self._router, self._values = layout, router, values
        self._totals, self._skipped = totals, skipped
        self.started = False  # whether a row has had a length
        self._ended = False  # by a total: what follows it may be anything
        self.block: list[int] = []  # the last two lengths, since the last heading or total
        # What the table's rows are like, by the first half of those in view.
        body = sheet.body(layout.header)
        columns = [*zip(*body[: max(2, len(body) // 2)], strict=False)] if len(body) > 2 else []
        self._filled = [j for j, column in enumerate(columns) if all(map(str.strip, column))]
        self._labels = set(columns[0]) if columns else set()
        self._typed = [
            j
            for j in self._filled
            if j in layout.having(Role.DATE, Role.YEAR, Role.SERIAL)
            and all(map(_has_digit, columns[j]))
        ]
        self.after_gap = False

    def is_outside(self, number: int, row: list[str]) -> bool:
        """Skip a row and give True, if it is a setting under the table, as "Linf, 45" is.

        It is, if its name is new and stands where a date or a number should, or if it lacks most
        of what every row has. Only in a wide table is that much enough with no blank row above.
        """
        wide = self._layout.shape == "wide"
        if row[0] in self._labels or not row[0][:1].isalpha() or dates.is_date(row[0]):
            return False
        misplaced = any(row[j].strip() and not _has_digit(row[j]) for j in self._typed)
        short = not any(map(str.strip, row[3:])) and self._layout.roles[0] is not Role.SPECIES
        lacking = sum(not row[j].strip() for j in self._filled) >= max(2, len(self._filled) / 2)
        if wide:
            outside = short and (lacking or (self.after_gap and len(row) > 6))
        else:
            outside = short and (misplaced or (lacking and self.after_gap))
        if outside:
            self._skipped.row("outside the table", number)
        return outside

    def without_length(self, number: int, row: list[str], column: int, bad: bool) -> bool:
        """Skip the row and give True, unless its `bad` length is a mistake."""
        cell = row[column]
        filled = [other for other in row if other.strip()]
        numbers = any(cells.is_number(row[j]) for j in self._totals.counts)
        # A row as full as a fish's, with a figure elsewhere in it, is no mere note.
        numbers |= bad and len(filled) > 2 and any(map(cells.is_number, row))
        if not filled:
            self.after_gap = self.started
        elif self._is_header(number, row):
            self.block = []
        elif self._totals.is_footer(row, column):
            self._total(number, row)
        elif not self.started and is_units(row):
            self._values.state_unit(names.unit_in(cell))
        elif not bad and (
            numbers or len(filled) > 1 or cell.strip() or not cells.is_prose(filled[0])
        ):
            self._gap(number, row, cell)
        elif not bad or self._is_note(row, cell, len(filled), numbers):
            self._skipped.row("doubtful" if numbers and not self._ended else "note", number)
            self.block = []
        else:
            return False
        return True

    def in_wide_table(self, number: int, row: list[str]) -> bool:
        """Skip a row of a wide table and give True, if it holds no fish."""
        own = [row[j] for j in self._totals.counts]
        if all(cells.is_missing(cell) or cells.is_prose(cell) for cell in own):
            if any(map(str.strip, row)):
                self._skipped.row("note" if cells.is_prose(own[0]) else "without fish", number)
            for cell in filter(cells.is_missing, own):
                self._skipped.code(cell)
            self.after_gap |= bool(self._totals.fish) and not any(map(str.strip, row))
            return True
        if self._is_header(number, row):
            return True
        if self._totals.is_wide_total(row):
            self._total(number, row)
            return True
        return self.is_outside(number, row)

    def _total(self, number: int, row: list[str]) -> None:
        self._totals.leave_out(number, row)
        self.after_gap = True
        self._ended, self.block = bool(self._totals.fish or self.started), []

    def _gap(self, number: int, row: list[str], cell: str) -> None:
        if not self._router.wants(row):
            self._skipped.row("filtered out", number)
            return
        self._skipped.row("no length", number)
        self._skipped.code(cell)
        self._skipped.unmeasured += self._totals.stated(row)

    def _is_note(self, row: list[str], cell: str, filled: int, numbers: bool) -> bool:
        if cell.strip()[:1].isdigit() or cells.is_length(cell) or cells.date_range(cell):
            return False
        if numbers and not self._ended and any(map(str.isdigit, cell)):
            return False  # "about 10", with a count beside it, is a class
        if (
            self._ended
            or (numbers and self.after_gap)
            or (cells.is_prose(row[0]) and (cell == row[0] or filled < 3))
        ):
            return True
        return bool(self._totals.counts) and not numbers and (filled == 1 or cells.is_prose(cell))

    def _is_header(self, number: int, row: list[str]) -> bool:
        """The header again. Another header would give the columns below it other meanings."""
        layout, heading = self._layout, self._layout.header.names
        if all(_is_heading(cell, name) for cell, name in zip(row, heading, strict=True)):
            self._skipped.row("repeated header", number)
            return True
        if layout.shape == "wide":
            labels = [(row[j], heading[j]) for j in self._totals.leading if heading[j]]
            other = bool(labels) and all(names.same(*pair) for pair in labels)
            other = other and not any(self._is_usual(cell) for cell, _ in labels)
        else:
            elsewhere = [cell for j, cell in enumerate(row) if j not in layout.lengths]
            own, name = row[layout.lengths[0]], heading[layout.lengths[0]]
            other = any(names.same(cell, name) for cell in elsewhere if cell)
            if self.started and names.length_rank(own) == 3 and not any(map(cells.is_number, row)):
                other = other or names.unit_in(own) not in (None, layout.unit)
        if other:
            raise Refusal(Message("reading.other_table", row=number))
        return False

    def _is_usual(self, cell: str) -> bool:
        return any(labels[cell] > 3 for labels in self._totals.labels.values())


def _has_digit(cell: str) -> bool:
    return any(map(str.isdigit, cell))


def _is_heading(cell: str, name: str) -> bool:
    """A name may have been joined to the one above it."""
    return names.same(cell, name) or bool(cell.strip() and name.endswith(" " + cell.strip()))
