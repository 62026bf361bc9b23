"""The first rows of a table under one choice of header: what every reading of it starts from."""

from typing import NamedTuple

from ..request import SampleRequest
from ..sheet import Header, Sheet
from .columns import Column, profile
from .roles import Role, roles_of

_AMOUNTS = Role.OTHER_LENGTH, Role.OTHER_COUNT, Role.TOTAL, Role.SHARE, Role.UNKNOWN
_OPTIONAL = Role.IGNORED.value, Role.LABEL.value  # a file may lack such a column of a saved reading


class Table(NamedTuple):
    header: Header
    columns: list[Column]
    roles: dict[int, Role]
    request: SampleRequest
    given: dict[int, Role]  # those of the roles that are no guess

    def role(self, column: Column) -> Role:
        return self.roles[column.index]

    def having(self, *roles: Role) -> list[Column]:
        return [column for column in self.columns if self.role(column) in roles]

    def flagged(self, name: str, flag: str) -> Column:
        return self.columns[self.header.column(name, flag)]

    def labels(self, columns: list[Column]) -> str:
        return self.header.labels([column.index for column in columns])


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
    for j in roles.keys() - given.keys() - in_use:
        # A trip's own figures, such as its crew, are no fish's.
        of_the_trip = j >= sheet.source.inherited and roles[j] in _AMOUNTS
        if request.exact and open_ended and not of_the_trip:
            roles[j] = roles[j] if roles[j] in _AMOUNTS else Role.UNKNOWN
            roles[j] = roles[j] if columns[j].numbers else Role.IGNORED
        elif request.exact or of_the_trip:
            roles[j] = Role.IGNORED
        elif request.gives(roles[j].value) and roles[j] is not Role.LABEL:
            roles[j] = Role.DETAIL
    roles |= given
    columns = [
        Column(c.index, c.name, [""] * len(c.texts)) if roles[c.index] is Role.IGNORED else c
        for c in columns
    ]
    return Table(header, columns, roles, request, given)
