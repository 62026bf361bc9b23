"""The first rows of a table under one choice of header: what every reading of it starts from."""

from typing import NamedTuple

from ..request import SampleRequest
from ..sheet import Header, Sheet
from .columns import Column, Role, profile
from .roles import roles_of

_AMOUNTS = Role.OTHER_LENGTH, Role.OTHER_COUNT, Role.TOTAL, Role.SHARE, Role.UNKNOWN
_OPTIONAL = Role.IGNORED.value, Role.LABEL.value  # a file may lack such a column of a saved reading


class Table(NamedTuple):
    sheet: Sheet
    header: Header
    columns: list[Column]
    request: SampleRequest
    given: list[Column]  # whose roles are no guess

    def having(self, *roles: Role) -> list[Column]:
        return [column for column in self.columns if column.role in roles]

    def find(self, name: str) -> Column | None:
        j = self.header.find(name)
        return None if j is None else self.columns[j]

    def flagged(self, name: str, flag: str) -> Column:
        return self.columns[self.header.column(name, flag)]


def table_of(sheet: Sheet, header: Header, request: SampleRequest) -> Table:
    """A role that was given is taken from any other column. An ignored column shows no values."""
    columns = profile(sheet, header)
    roles = roles_of(columns)
    given = {
        header.column(name, "--column"): Role(role)
        for name, role in request.roles
        if name != "none"
        and not (request.exact and role in _OPTIONAL and header.find(name) is None)
    }
    flagged = [request.length_column, request.upper_column, request.measured_column]
    flagged += [*request.count_columns, *(request.raise_by or "").split("/")]
    in_use = {header.find(name) for name in flagged if name}
    # Which columns hold the fish of these shapes differs from one file to the next.
    open_ended = request.shape in ("samples", "wide") or not request.length_column
    for j, column in enumerate(columns):
        role = given.get(j, roles[j])
        if j not in given and j not in in_use:
            # A trip's own figures, such as its crew, are no fish's.
            of_the_trip = j >= sheet.source.inherited and role in _AMOUNTS
            if request.exact and open_ended and column.numbers and not of_the_trip:
                role = role if role in _AMOUNTS else Role.UNKNOWN
            elif request.exact or of_the_trip:
                role = Role.IGNORED
            elif request.gives(role.value) and role is not Role.LABEL:
                role = Role.DETAIL
        if role is Role.IGNORED:
            columns[j] = Column(header, j, [""] * len(column.texts))
        columns[j].role = role
    return Table(sheet, header, columns, request, [columns[j] for j in given])
