"""What a name after `--by` or `--where` stands for: a column, or something that a row implies."""

import os
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

from .. import cells, names
from ..dates import When
from ..detection.layout import Layout
from ..detection.roles import Role
from ..request import SampleRequest
from ..sheet import Sheet
from .calendar import Calendar

_ROLES = {
    "species": Role.SPECIES, "sex": Role.SEX, "station": Role.STATION, "year": Role.YEAR,
    "month": Role.MONTH, "length": Role.LENGTH, "trip": Role.TRIP, "gear": Role.GEAR,
}  # fmt: skip


class Field(NamedTuple):
    """Its functions take a row and the heading of a sample's column."""

    label: str  # for messages
    role: Role
    columns: Sequence[int]  # that it depends on
    text: Callable[[list[str], str], str]
    when: Callable[[list[str], str, bool], When] | None = None  # True asks only for the year


class Fields:
    def __init__(self, sheet: Sheet, layout: Layout, request: SampleRequest) -> None:
        self._sheet, self._layout, self._request = sheet, layout, request

    @cached_property
    def calendar(self) -> Calendar:
        calendar = Calendar(self._sheet, self._layout, self._request)
        calendar.settle()
        return calendar

    def find(self, name: str, flag: str) -> Field:
        layout, word = self._layout, name.strip().lower()
        column = layout.header.find(name)
        if word in _ROLES and (column is None or self._request.gives(word)):
            column = next(iter(layout.having(_ROLES[word])), column)
        if column is not None:
            return self._column(column)
        if word in ("year", "month", "date"):
            return self._of_the_calendar(word, flag)
        if field := self._implied(word):
            return field
        header = layout.header
        implied = ", and the columns of samples go by the name 'sample'" * bool(layout.samples)
        raise ValueError(
            f"{flag} {name}: the columns are {header.labels(range(len(header.names)))}{implied}"
        )

    def _column(self, j: int) -> Field:
        role = self._layout.roles[j]
        field = Field(self._layout.header.label(j), role, [j], lambda row, _: row[j])
        if role not in (Role.DATE, Role.MONTH):
            return field
        calendar = self.calendar
        calendar.order(j)
        if role is Role.MONTH:
            return field._replace(columns=[j, *calendar.columns], when=calendar.when)
        return field._replace(when=lambda row, _, year_only: calendar.of_cell(row[j], j, year_only))

    def _of_the_calendar(self, part: str, flag: str) -> Field:
        calendar = self.calendar
        if not calendar.exists:
            raise ValueError(
                f"{flag} {part}: no column has that name, and none holds dates: give --date-column"
            )
        beside_year = "year" in [name.lower() for name in self._request.by]

        def text(row: list[str], sample: str) -> str:
            when = calendar.when(row, sample, part == "year")
            if part == "year":
                return str(When(when.year))
            if part == "month":
                return str(When(0 if beside_year or not when.month else when.year, when.month))
            return str(when)

        return Field(repr(part), Role(part), calendar.columns, text, calendar.when)

    def _implied(self, word: str) -> Field | None:
        headings = self._layout.samples.values()
        if word == "sample" and headings:
            return Field(repr(word), Role.LABEL, [], lambda _, sample: sample)
        if word == "sex" and any(map(names.sex_in, headings)):
            return Field(repr(word), Role.SEX, [], lambda _, sample: names.sex_in(sample) or "")
        if word == "file":
            file = cells.label(os.path.basename(self._request.file))
            return Field(repr(word), Role.LABEL, [], lambda *_: file)
        if word == "sheet" and (sheet := self._sheet.source.name):
            return Field(repr(word), Role.LABEL, [], lambda *_: sheet)
        return None
