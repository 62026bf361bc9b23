"""The first rows of a table under one choice of header: what every reading of it starts from."""

from typing import NamedTuple

from ..request import SampleRequest
from ..sheet import Header
from .columns import Column
from .roles import Role


class Table(NamedTuple):
    header: Header
    columns: list[Column]
    roles: dict[int, Role]
    request: SampleRequest

    def role(self, column: Column) -> Role:
        return self.roles[column.index]

    def having(self, *roles: Role) -> list[Column]:
        return [column for column in self.columns if self.role(column) in roles]

    def flagged(self, name: str, flag: str) -> Column:
        return self.columns[self.header.column(name, flag)]

    def labels(self, columns: list[Column]) -> str:
        return self.header.labels([column.index for column in columns])
