"""The conditions of `--where`: a value, a range, a partial date, or "not"."""

import operator
import re
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

from ...messages import Message
from .. import cells, dates, names
from ..cells import BadCell
from ..dates import When
from ..detection.columns import Role
from ..detection.layout import Layout
from .calendar import BadDate, Calendar
from .fields import Field, find_field

WHERE_FORMS = "write it as COLUMN=VALUE, COLUMN!=VALUE, COLUMN=LOW..HIGH, or with <, <=, > or >="
_MAX_OFFERED = 20
_Place = tuple[float, ...]  # of a number or a date, in their order
_COMPARE: dict[str, Callable[[_Place, _Place], bool]] = {
    "=": operator.eq, ">=": operator.ge, "<=": operator.le, ">": operator.gt, "<": operator.lt,
}  # fmt: skip


class Condition:
    """One `--where`. It lasts for every file, to tell afterwards what it met."""

    def __init__(self, text: str) -> None:
        found = re.fullmatch(r"(.+?)\s*(!=|<>|>=|<=|==?|>|<)\s*(.*)", text, re.DOTALL)
        if not found:
            raise ValueError(f"--where {text}: {WHERE_FORMS}")
        self.text, self.name, self.value = text, found[1], found[3]
        self.negated = found[2] in ("!=", "<>")
        self.sign = "=" if self.negated or found[2] == "==" else found[2]
        self.matched = self.met_blank = False
        self.offered: set[str] = set()
        self.label = ""

    def fault(self) -> Message | None:
        """Why it kept no row, if so."""
        if self.matched:
            return None
        sign = "" if self.sign == "=" else f"{self.sign} "
        return Message(
            "reading.no_match",
            wanted=f"{sign}{cells.clean(self.value)!r}",
            column=self.label,
            values=", ".join(sorted(self.offered)) or "-",
            miswritten=bool(re.search(r"(?i)^(not |!)|\w[,|]\w|^\d+[-:]\d+$", self.value)),
        )


class _Bound(NamedTuple):
    sign: str
    number: float | None
    when: When | None


class Test:
    """A condition, on the columns of one table."""

    def __init__(self, condition: Condition, layout: Layout, calendar: Calendar) -> None:
        self.condition = condition
        self.field = field = find_field(condition.name, "--where", layout, calendar)
        condition.label = field.label
        order = calendar.order(next(iter(field.columns), None)) if field.when else None
        self._wanted = cells.clean(condition.value)
        self._bounds = _bounds(condition, field, order)

    def passes(self, row: list[str], sample: str) -> bool:
        condition, cell = self.condition, self.field.text(row, sample)
        if cells.is_missing(cell):
            matches = condition.sign == "=" and cells.clean(cell) == self._wanted
            condition.met_blank |= not (matches or condition.negated or cell.strip())
        else:
            matches = self._is_the_same(cell) or self._is_within(cell, row, sample)
            if len(condition.offered) < _MAX_OFFERED:
                condition.offered.add(cells.label(cell))
        condition.matched |= matches
        return matches != condition.negated

    def _is_the_same(self, cell: str) -> bool:
        if self.condition.sign != "=":
            return False
        sex = self.field.role is Role.SEX and names.SEXES.get(cells.clean(cell))
        return cells.clean(cell) == self._wanted or sex == names.SEXES.get(self._wanted, "")

    def _is_within(self, cell: str, row: list[str], sample: str) -> bool:
        for sign, number, when in self._bounds:
            if when and self.field.when:
                try:
                    own = self.field.when(row, sample, not when.month)
                except BadDate:
                    if sign == "=" and when.day:  # a whole date, which the text alone can match
                        return False
                    raise
                # Only as far as the bound goes: March 2024 is within 2024.
                place = tuple(part for part, given in zip(own, when, strict=True) if given)
                if not all(place) or not _COMPARE[sign](place, tuple(filter(None, when))):
                    return False
            elif (
                (value := cells.approximate(cell)) is None
                or number is None
                or (sign == "=" and not cells.is_number(cell))
                or not _COMPARE[sign]((value,), (number,))
            ):
                return False
        return bool(self._bounds)


def _bounds(condition: Condition, field: Field, order: str | None) -> list[_Bound]:
    """Empty where the value is only text."""
    ends = {condition.sign: condition.value}
    span = re.fullmatch(r"(.*?)\.\.(.*)", condition.value)
    span = span or re.fullmatch(r"(\d{4})-(\d{4})", condition.value)
    if span and condition.sign == "=":
        ends = {sign: end for sign, end in ((">=", span[1]), ("<=", span[2])) if end.strip()}
    bounds = [_bound(sign, end, field, order) for sign, end in ends.items()]
    if all(bound.number is not None or bound.when for bound in bounds):
        return bounds
    if condition.sign == "=":
        return []
    raise ValueError(f"--where {condition.text}: {condition.value!r} is no number or date")


def _bound(sign: str, text: str, field: Field, order: str | None) -> _Bound:
    number = cells.approximate(text) if cells.is_number(text) else None
    if field.role is Role.MONTH and number is not None and 1 <= number <= 12:
        return _Bound(sign, None, When(0, int(number)))
    if field.when:
        with suppress(BadCell):
            return _Bound(sign, None, dates.parse(text, order))
    return _Bound(sign, number, None)


def all_pass(tests: list[Test], row: list[str], sample: str) -> bool:
    """Values given for one column are alternatives. Every other condition must hold."""
    results: dict[object, bool] = {}
    for test in tests:
        alternative = test.condition.sign == "=" and not test.condition.negated
        key = test.field.label + test.field.role.value if alternative else test
        results[key] = test.passes(row, sample) or results.get(key, False)
    return all(results.values())
