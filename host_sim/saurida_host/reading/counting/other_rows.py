"""What a row is that holds no fish: a note, a total, a gap, a setting or the header again."""

import re
from collections import Counter
from functools import lru_cache

from ...messages import Message, Refusal
from .. import cells, dates, names
from ..cells import SCALE, BadCell
from ..detection.columns import LABELS, Role, indexes
from ..detection.layout import Layout
from ..sheet import is_units
from .routes import Router
from .skipped import Skipped
from .values import Values

# The names that a stock's parameters go by, and no label does; and those that a label might have.
_PARAMETER = re.compile(r"(?i)(l[ _]?(inf\w*|∞|max|mat|m?50|95|opt)|t_?0|[mz]/k)\W*([cm]m\W*)?$")
_LETTERS = {"k", "m", "z", "f", "a", "b", "lm", "lc"}


class OtherRows:
    """The pass adds each row's fish to `fish`, against which the totals are checked."""

    def __init__(self, layout: Layout, router: Router, values: Values, skipped: Skipped) -> None:
        self._layout, self._router, self._values, self._skipped = layout, router, values, skipped
        self._table = table = layout.table
        self._counts = indexes(router.columns) if layout.counts else []
        self.fish = 0.0
        self.started = False  # whether a row has had a length
        self._ended = False  # by a total: what follows it may be anything
        self._after_gap = False
        self._block: list[int] = []  # the last two lengths, since the last heading or total
        self._at_last_total = 0.0  # `fish` then
        self._in_subtotals = 0.0
        self._by_class: list[list[float]] = []  # of a wide table: all its rows, and the last block
        self._rows = 0
        # A total has its name where a station, a date or a fish's number would be.
        roles = {*LABELS, Role.SERIAL, Role.UNKNOWN, Role.EMPTY, Role.DETAIL, Role.IGNORED}
        leading = indexes(table.having(*roles - {Role.LENGTH_TYPE}))
        self.leading = leading[: {"wide": None, "fish": 2}.get(layout.shape, 3)]
        body = table.sheet.body(table.header)
        self._labels = {j: Counter(row[j] for row in body if j < len(row)) for j in self.leading}
        self._names_a_total = lru_cache(5000)(self._is_the_name_of_one)
        # What the table's rows are like, by the first half of those in view.
        columns = [*zip(*body[: max(2, len(body) // 2)], strict=False)] if len(body) > 2 else []
        self._filled = [j for j, column in enumerate(columns) if all(map(str.strip, column))]
        self._usual_names = set(columns[0]) if columns else set()
        typed = indexes(table.having(Role.DATE, Role.YEAR, Role.SERIAL))
        self._typed = [j for j in self._filled if j in typed and all(map(_has_digit, columns[j]))]

    def with_length(self, number: int, row: list[str]) -> bool:
        """Skip a row that has a length and give True, if it is a subtotal or a setting."""
        for j in self.leading:
            if not row[j].isdigit() and self._names_a_total(j, row[j]):
                stated = self._stated(row)
                if stated and not names.is_bare_summary(row[j]) and not self._agrees(row):
                    continue  # "Total count" is a way to sample, if it has a class of its own
                self._skipped.row("total", number)
                self._in_subtotals += stated
                return True
        doubtful = self._after_gap or "" in row or _PARAMETER.match(row[0])
        if doubtful and self._is_setting(number, row):
            return True
        self.started = True
        return False

    def _is_setting(self, number: int, row: list[str]) -> bool:
        """Skip a row and give True, if it is a setting under the table, as "Linf, 45" is.

        It is, if its name is new, and is a parameter's or stands where a date or a number should;
        or if it lacks most of what every row has, under a blank row or in a wide table.
        """
        name, gap, wide = row[0], self._after_gap, self._layout.shape == "wide"
        if name in self._usual_names or not name[:1].isalpha() or any(map(str.strip, row[3:])):
            return False
        # K or M alone may be a sex or a code, unless the usual ones are longer.
        letter = gap and len(name.strip()) < min(map(len, self._usual_names), default=3)
        if _PARAMETER.match(name) or (letter and cells.clean(name) in _LETTERS):
            outside = self._after_gap = True
        elif dates.is_date(name) or self._table.columns[0].role is Role.SPECIES:
            return False
        else:
            misplaced = any(row[j].strip() and not _has_digit(row[j]) for j in self._typed)
            lacking = sum(not row[j].strip() for j in self._filled) >= max(2, len(self._filled) / 2)
            outside = (
                (lacking or (gap and len(row) > 6)) if wide else misplaced or (lacking and gap)
            )
        if outside:
            self._skipped.row("outside the table", number)
        return outside

    def check_order(self, number: int, length: int) -> None:
        """With no date or station to explain it, a step back is most likely a slip."""
        last = self._block
        turns = len(last) > 1 and (length > last[1]) != (last[1] > last[0])
        if turns or length in last[-1:]:
            lengths = {"length": length / SCALE, "previous": last[-1] / SCALE}
            cause = Message("reading.out_of_order", (), **lengths)
            raise Refusal(Message("reading.in_row", row=number, cause=cause))
        self._block = [*last[-1:], length]

    def without_length(self, number: int, row: list[str], column: int, bad: bool) -> bool:
        """Skip the row and give True, unless its `bad` length is a mistake."""
        cell = row[column]
        filled = [other for other in row if other.strip()]
        numbers = any(cells.is_number(row[j]) for j in self._counts)
        # A row as full as a fish's, with a figure or a fish's label in it, is no mere note.
        labelled = any(row[j] and seen[row[j]] > 1 for j, seen in self._labels.items())
        numbers |= bad and len(filled) > 2 and (labelled or any(map(cells.is_number, row)))
        if not filled:
            self._after_gap = self.started
        elif self._is_header(number, row):
            self._block = []
        elif self._is_footer(row, column):
            self._total(number, row)
        elif not self.started and is_units(row):
            self._values.state_unit(names.unit_in(cell))
        elif not bad and (len(filled) > 1 or cell.strip() or not cells.is_prose(filled[0])):
            self._gap(number, row, cell)
        elif not bad or self._is_note(row, cell, len(filled), numbers):
            self._skipped.row("doubtful" if numbers and not self._ended else "note", number)
            self._block = []
        elif self._after_gap and len(filled) > 1 and not any(map(_has_digit, row)):
            raise Refusal(Message("reading.other_table", row=number))
        else:
            return False
        return True

    def in_wide_table(self, number: int, row: list[str]) -> bool:
        """Skip a row of a wide table and give True, if it holds no fish."""
        own = [row[j] for j in self._counts]
        if all(cells.is_missing(cell) or cells.is_prose(cell) for cell in own):
            if any(map(str.strip, row)):
                self._skipped.row("note" if cells.is_prose(own[0]) else "without fish", number)
            for cell in filter(cells.is_missing, own):
                self._skipped.code(cell)
            self._after_gap |= bool(self.fish) and not any(map(str.strip, row))
            return True
        if self._is_header(number, row):
            return True
        if self._is_wide_total(row):
            self._total(number, row)
            return True
        return self._is_setting(number, row)

    def _gap(self, number: int, row: list[str], cell: str) -> None:
        if not self._router.wants(row):
            self._skipped.row("filtered out", number)
            return
        self._skipped.row("no length", number)
        self._skipped.code(cell)
        self._skipped.unmeasured += self._stated(row)

    def _is_note(self, row: list[str], cell: str, filled: int, numbers: bool) -> bool:
        if cell.strip()[:1].isdigit() or cells.is_length(cell) or cells.date_range(cell):
            return False
        if numbers and not self._ended and any(map(str.isdigit, cell)):
            return False  # "about 10", with a count beside it, is a class
        prose = cells.is_prose(row[0]) and (cell == row[0] or filled < 3)
        if prose or self._ended or (numbers and self._after_gap):
            return True
        return bool(self._counts) and not numbers and (filled == 1 or cells.is_prose(cell))

    def _is_header(self, number: int, row: list[str]) -> bool:
        """The header again. Another header would give the columns below it other meanings."""
        layout, heading = self._layout, self._table.header.names
        if all(_is_heading(cell, name) for cell, name in zip(row, heading, strict=True)):
            self._skipped.row("repeated header", number)
            return True
        if layout.shape == "wide":
            labels = [(row[j], heading[j]) for j in self.leading if heading[j]]
            other = bool(labels) and all(names.same(*pair) for pair in labels)
            usual = any(own[cell] > 3 for cell, _ in labels for own in self._labels.values())
            other = other and not usual
        else:
            elsewhere = [cell for j, cell in enumerate(row) if j not in indexes(layout.lengths)]
            own, name = row[layout.lengths[0].index], layout.lengths[0].name
            other = any(names.same(cell, name) for cell in elsewhere if cell)
            if self.started and names.length_rank(own) == 3 and not any(map(cells.is_number, row)):
                other = other or names.unit_in(own) not in (None, layout.unit)
        if other:
            raise Refusal(Message("reading.other_table", row=number))
        return False

    def _is_footer(self, row: list[str], column: int) -> bool:
        """Of a row with no length. "Total length", which many rows have, makes no gap a total."""
        usual = {row[j] for j, labels in self._labels.items() if labels[row[j]] > 1}
        usual |= {row[column.index] for column in self._table.having(Role.LENGTH_TYPE)}
        length = row[column]
        # Under any name, such as "All", or none; but NA is a length that is missing.
        named = not (length.strip() and self._values.is_missing(length))
        if named and not any(map(str.isdigit, length)) and self._agrees(row):
            return True
        return any(
            (names.is_bare_summary(cell) and (cell == length or not length.strip()))
            or (names.is_summary(cell) and (cell not in usual or self._agrees(row)))
            for cell in [cell for cell in row if cell.strip()][:2]
        )

    def _is_wide_total(self, row: list[str]) -> bool:
        """Of a row of a wide table."""
        labelled = [j for j in self.leading if row[j].strip()]
        named = any(self._names_a_total(j, row[j]) for j in labelled[:4])
        try:
            counts = [self._values.number(row[j]) for j in self._counts]
        except BadCell:
            return named
        if named or self._adds_up(counts, [row[j] for j in self.leading]):
            return True
        zeros = [0.0] * len(counts)
        sums = [*self._by_class, zeros, zeros][:2]
        self._by_class = [[a + b for a, b in zip(s, counts, strict=True)] for s in sums]
        self._rows += 1
        return False

    def _total(self, number: int, row: list[str]) -> None:
        """Skip a total, with a warning if it disagrees with its rows."""
        self._skipped.row("total", number)
        stated, whole = self._stated(row), self.fish and not self._skipped.kinds["filtered out"]
        is_total = any(names.has(cell, names.TOTAL) for cell in row)
        if stated and is_total and whole and not self._agrees(row):
            rows = self.fish - self._at_last_total
            self._skipped.warn(Message("reading.wrong_total", row=number, total=stated, sum=rows))
        self._at_last_total, self._by_class = self.fish, self._by_class[:1]
        self._after_gap, self._ended, self._block = True, bool(self.fish or self.started), []

    def check_subtotals(self) -> None:
        """At the end. Subtotals and a total hold each fish a whole number of times."""
        times = self._in_subtotals / (self.fish or 1)
        uneven = abs(times - round(times)) > 1e-3 or not round(times)
        if self._in_subtotals and uneven and not self._skipped.kinds["filtered out"]:
            row, total = self._skipped.first["total"], self._in_subtotals
            cause = Message("reading.wrong_subtotals", row=row, total=total, sum=self.fish)
            self._skipped.warn(cause)

    def _stated(self, row: list[str]) -> float:
        try:
            return sum(self._values.number(row[j]) for j in self._counts)
        except BadCell:
            return 0

    def _agrees(self, row: list[str]) -> bool:
        """Whether its counts add up to the rows above, or to those since the last total."""
        stated, sums = self._stated(row), (self.fish, self.fish - self._at_last_total)
        return bool(stated) and any(abs(stated - own) <= 0.5 + 1e-4 * own for own in sums)

    def _is_the_name_of_one(self, column: int, cell: str) -> bool:
        """ "Total" is. "Total Bay" is not, nor a label that every row has."""
        if cell.strip() in ("n", "N") and self._table.columns[column].role not in LABELS:
            return True  # below a column of numbers
        if not names.may_sum_up(cell) or self._router.asks_for(cell):
            return False
        labels = self._labels[column]
        if cell in labels and len(labels) == 1:
            return False
        if names.is_bare_summary(cell) or (names.is_statistic(cell) and labels[cell] < 2):
            # A wide table may be no more than a row of totals and a row of means.
            first = cell == next(iter(labels), None) and all(map(names.is_statistic, labels))
            return not first
        if names.is_summary(cell) and not names.length_type(cell):
            name, value = self._table.columns[column].typed, cells.label(cell)
            self._skipped.warn(Message("reading.may_be_totals", column=name, value=value))
        return False

    def _adds_up(self, counts: list[float], labels: list[str]) -> bool:
        """Whether each class has the sum of the rows above, and that is no chance."""
        if counts not in self._by_class or not any(counts):
            return False
        named = [cells.label(label) for label in labels if label.strip()]
        if any(map(self._router.asks_for, named)):
            return False
        if (labels and not named) or any(map(names.is_summary, named)):
            return True
        if self._rows > 1 and sum(counts) >= 40 and counts == self._by_class[0]:
            self._skipped.warn(Message("reading.unnamed_total", value=", ".join(named)))
            return True
        return False


def _has_digit(cell: str) -> bool:
    return any(map(str.isdigit, cell))


def _is_heading(cell: str, name: str) -> bool:
    """A name may have been joined to the one above it."""
    return names.same(cell, name) or bool(cell.strip() and name.endswith(" " + cell.strip()))
