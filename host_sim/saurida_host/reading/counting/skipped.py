"""The record of what a pass left out, so that all of it is reported."""

from collections import Counter

from ...messages import Message
from .. import cells

_WARNINGS = {
    "no length": "reading.rows_without_length",
    "blank": "reading.rows_without_count",
    "no factor": "reading.rows_without_factor",
    "repeated header": "reading.rows_of_header",
    "outside the table": "reading.rows_outside",
    "doubtful": "reading.rows_as_notes",
}
_KEPT = ("blank", "no factor")  # reported, but not skipped
_MAX_WARNINGS = 20


class Skipped:
    def __init__(self) -> None:
        self.kinds: Counter[str] = Counter()  # of rows
        self.first: dict[str, int] = {}  # the number of each kind's first row
        self.codes: Counter[str] = Counter()  # the cells such as NA and -9
        self.unmeasured = 0.0  # the fish counted in rows that have no length
        self._warnings: dict[Message, None] = {}

    def row(self, kind: str, number: int) -> None:
        self.kinds[kind] += 1
        self.first.setdefault(kind, number)

    def code(self, cell: str) -> None:
        if cell and cells.clean(cell) not in cells.BLANK:
            self.codes[cells.label(cell)] += 1

    def warn(self, warning: Message) -> None:
        if len(self._warnings) < _MAX_WARNINGS:
            self._warnings[warning] = None

    def rows(self) -> dict[str, int]:
        return {kind: n for kind, n in self.kinds.items() if kind not in _KEPT}

    def warnings(self, raised: bool) -> list[Message]:
        """A missing factor matters only if other rows were `raised`."""
        found = list(self._warnings)
        for kind, key in _WARNINGS.items():
            rows, first = self.kinds[kind], self.first.get(kind)
            if kind == "no length" and self.unmeasured:
                found.append(
                    Message("reading.fish_without_length", fish=self.unmeasured, row=first)
                )
            elif rows and (raised or kind != "no factor"):
                found.append(Message(key, rows=rows, row=first))
        if self.codes:
            codes = ", ".join(f"{code} ({n})" for code, n in self.codes.most_common(6))
            found.append(Message("reading.missing_codes", codes=codes))
        return found
