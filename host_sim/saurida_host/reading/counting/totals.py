"""Which rows are totals: by their labels, and by adding up the rows above them."""

from collections import Counter
from functools import lru_cache

from ...messages import Message
from .. import cells, names
from ..cells import BadCell
from ..detection.layout import Layout
from ..detection.roles import LABELS, Role
from ..sheet import Sheet
from .routes import Router
from .skipped import Skipped
from .values import Values


class Totals:
    """The pass adds each row's fish to `fish`, against which the totals are checked."""

    def __init__(
        self, sheet: Sheet, layout: Layout, router: Router, values: Values, skipped: Skipped
    ) -> None:
        self._layout, self._router, self._values, self._skipped = layout, router, values, skipped
        self.counts = [j for own in router.sample_columns.values() for j in own if layout.counts]
        self.fish = 0.0
        self._at_last_total = 0.0  # `fish` then
        self._in_subtotals = 0.0
        self._by_class: list[list[float]] = []  # of a wide table: all its rows, and the last block
        self._rows = 0
        # A total has its name where a station, a date or a fish's number would be.
        roles = *LABELS, Role.SERIAL, Role.UNKNOWN, Role.EMPTY, Role.DETAIL, Role.IGNORED
        leading = [j for j in layout.having(*roles) if layout.roles[j] is not Role.LENGTH_TYPE]
        self.leading = leading[: {"wide": None, "fish": 2}.get(layout.shape, 3)]
        body = sheet.body(layout.header)
        self.labels = {j: Counter(row[j] for row in body if j < len(row)) for j in self.leading}
        self._names_a_total = lru_cache(5000)(self._is_the_name_of_one)

    def is_subtotal(self, number: int, row: list[str]) -> bool:
        """Of a row that has a length."""
        for j in self.leading:
            if not row[j].isdigit() and self._names_a_total(j, row[j]):
                stated = self.stated(row)
                if stated and not names.is_bare_summary(row[j]) and not self.agrees(row):
                    continue  # "Total count" is a way to sample, if it has a class of its own
                self._skipped.row("total", number)
                self._in_subtotals += stated
                return True
        return False

    def is_footer(self, row: list[str], column: int) -> bool:
        """Of a row with no length. "Total length", which many rows have, makes no gap a total."""
        usual = {row[j] for j, labels in self.labels.items() if labels[row[j]] > 1}
        usual |= {row[j] for j in self._layout.having(Role.LENGTH_TYPE)}
        length = row[column]
        # Under any name, such as "All", or none; but NA is a length that is missing.
        named = not (length.strip() and self._values.is_missing(length))
        if named and not any(map(str.isdigit, length)) and self.agrees(row):
            return True
        return any(
            (names.is_bare_summary(cell) and (cell == length or not length.strip()))
            or (names.is_summary(cell) and (cell not in usual or self.agrees(row)))
            for cell in [cell for cell in row if cell.strip()][:2]
        )

    def is_wide_total(self, row: list[str]) -> bool:
        """Of a row of a wide table."""
        labelled = [j for j in self.leading if row[j].strip()]
        named = any(self._names_a_total(j, row[j]) for j in labelled[:4])
        try:
            counts = [self._values.number(row[j]) for j in self.counts]
        except BadCell:
            return named
        if named or self._adds_up(counts, [row[j] for j in self.leading]):
            return True
        zeros = [0.0] * len(counts)
        sums = [*self._by_class, zeros, zeros][:2]
        self._by_class = [[a + b for a, b in zip(s, counts, strict=True)] for s in sums]
        self._rows += 1
        return False

    def leave_out(self, number: int, row: list[str]) -> None:
        """Skip a total, with a warning if it disagrees with its rows."""
        self._skipped.row("total", number)
        stated, whole = self.stated(row), self.fish and not self._skipped.kinds["filtered out"]
        is_total = any(names.has(cell, names.TOTAL) for cell in row)
        if stated and is_total and whole and not self.agrees(row):
            rows = self.fish - self._at_last_total
            self._skipped.warn(Message("reading.wrong_total", row=number, total=stated, sum=rows))
        self._at_last_total, self._by_class = self.fish, self._by_class[:1]

    def check_subtotals(self) -> None:
        """At the end. Subtotals and a total hold each fish a whole number of times."""
        times = self._in_subtotals / (self.fish or 1)
        uneven = abs(times - round(times)) > 1e-3 or not round(times)
        if self._in_subtotals and uneven and not self._skipped.kinds["filtered out"]:
            first, total = self._skipped.first["total"], self._in_subtotals
            self._skipped.warn(
                Message("reading.wrong_subtotals", row=first, total=total, sum=self.fish)
            )

    def stated(self, row: list[str]) -> float:
        try:
            return sum(self._values.number(row[j]) for j in self.counts)
        except BadCell:
            return 0

    def agrees(self, row: list[str]) -> bool:
        """Whether its counts add up to the rows above, or to those since the last total."""
        stated, sums = self.stated(row), (self.fish, self.fish - self._at_last_total)
        return bool(stated) and any(abs(stated - own) <= 0.5 + 1e-4 * own for own in sums)

    def _is_the_name_of_one(self, column: int, cell: str) -> bool:
        """ "Total" is. "Total Bay" is not, nor a label that every row has."""
        if cell.strip() in ("n", "N") and self._layout.roles[column] not in LABELS:
            return True  # below a column of numbers
        if not names.may_sum_up(cell) or self._router.asks_for(cell):
            return False
        labels = self.labels[column]
        if cell in labels and len(labels) == 1:
            return False
        if names.is_bare_summary(cell) or (names.is_statistic(cell) and labels[cell] < 2):
            # A wide table may be no more than a row of totals and a row of means.
            first = cell == next(iter(labels), None) and all(map(names.is_statistic, labels))
            return not first
        if names.is_summary(cell) and not names.length_type(cell):
            name, value = self._layout.header.typed(column), cells.label(cell)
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
