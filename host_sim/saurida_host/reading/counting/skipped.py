"""The record of what a pass left out, so that all of it is reported."""

from collections import Counter

from .. import cells

_WARNED = {
    "no length": "had no length and {} left out",
    "blank": "had no count and {} read as 0",
    "no factor": "had nothing to raise by and {} left unraised",
    "repeated header": "repeated the header: the tables were pooled",
    "doubtful": "held text and a number, and {} left out as a note",
}
_KEPT = ("blank", "no factor")  # reported, but not skipped
_MAX_WARNINGS = 20


class Skipped:
    def __init__(self) -> None:
        self.kinds: Counter[str] = Counter()  # of rows
        self.first: dict[str, int] = {}  # the number of each kind's first row
        self.codes: Counter[str] = Counter()  # the cells such as NA and -9
        self.unmeasured = 0.0  # the fish counted in rows that have no length
        self._warnings: dict[str, None] = {}

    def row(self, kind: str, number: int) -> None:
        self.kinds[kind] += 1
        self.first.setdefault(kind, number)

    def code(self, cell: str) -> None:
        if cell and cells.clean(cell) not in cells.BLANK:
            self.codes[cells.label(cell)] += 1

    def warn(self, warning: str) -> None:
        if len(self._warnings) < _MAX_WARNINGS:
            self._warnings[warning] = None

    def rows(self) -> dict[str, int]:
        return {kind: n for kind, n in self.kinds.items() if kind not in _KEPT}

    def warnings(self, raised: bool) -> list[str]:
        """A missing factor matters only if other rows were `raised`."""
        found = list(self._warnings)
        for kind, words in _WARNED.items():
            if (n := self.kinds[kind]) and (raised or kind != "no factor"):
                rows = f"{n} rows, from row" if n > 1 else "1 row, row"
                told = f"{rows} {self.first[kind]}, " + words.format("were" if n > 1 else "was")
                if kind == "no length" and self.unmeasured:
                    told += f", with {self.unmeasured:.10g} fish"
                found.append(told)
        if self.codes:
            codes = ", ".join(f"{code} ({n})" for code, n in self.codes.most_common(6))
            found.append(f"these codes were read as missing values: {codes}")
        return found
