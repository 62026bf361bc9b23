"""What a name after `--by` or `--where` stands for: a column, or something that a row implies."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from .. import names
from ..dates import When
from ..detection.columns import Column, Role, labels
from ..detection.layout import Layout
from .calendar import Calendar

_ROLES = {
    "species": Role.SPECIES, "sex": Role.SEX, "station": Role.STATION, "year": Role.YEAR,
    "month": Role.MONTH, "length": Role.LENGTH, "trip": Role.TRIP, "gear": Role.GEAR,
}  # fmt: skip


class Field(NamedTuple):
    """Its functions take a row and the heading of a sample's column."""

    label: str  # for messages
    role: Role
    columns: Sequence[Column]  # that it depends on
    text: Callable[[list[str], str], str]
    when: Callable[[list[str], str, bool], When] | None = None  # True asks only for the year


def find_field(name: str, flag: str, layout: Layout, calendar: Calendar) -> Field:
    table, word, headings = layout.table, name.strip().lower(), layout.samples.values()
    column = table.find(name)
    if word in _ROLES and (not column or table.request.gives(word)):
        column = next(iter(table.having(_ROLES[word])), column)
    if column:
        return _of_a_column(column, calendar)
    if word in ("year", "month", "date"):
        if calendar.exists:
            return _of_the_calendar(word, calendar, "year" in map(str.lower, table.request.by))
        raise ValueError(
            f"{flag} {word}: no column has that name, and none holds dates: give --date-column"
        )
    if word == "sample" and headings:
        return Field(repr(word), Role.LABEL, [], lambda _, sample: sample)
    if word == "sex" and any(map(names.sex_in, headings)):
        return Field(repr(word), Role.SEX, [], lambda _, sample: names.sex_in(sample) or "")
    if own := {"file": table.request.name, "sheet": table.sheet.source.name}.get(word):
        return Field(repr(word), Role.LABEL, [], lambda *_: own)
    implied = ", and the columns of samples go by the name 'sample'" * bool(headings)
    raise ValueError(f"{flag} {name}: the columns are {labels(table.columns)}{implied}")


def _of_a_column(column: Column, calendar: Calendar) -> Field:
    field = Field(column.label, column.role, [column], lambda row, _: row[column.index])
    if column.role is Role.MONTH:
        return field._replace(columns=[column, *calendar.columns], when=calendar.when)
    if column.role is not Role.DATE:
        return field
    return field._replace(when=lambda row, _, y: calendar.of_cell(row[column.index], column, y))


def _of_the_calendar(part: str, calendar: Calendar, beside_year: bool) -> Field:
    def text(row: list[str], sample: str) -> str:
        when = calendar.when(row, sample, part == "year")
        if part == "month":
            return str(When(0 if beside_year or not when.month else when.year, when.month))
        return str(When(when.year) if part == "year" else when)

    return Field(repr(part), Role(part), calendar.columns, text, calendar.when)
