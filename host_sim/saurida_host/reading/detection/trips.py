"""The columns that tell a row's trip and its gear."""

import re

from .. import gears, names
from .columns import Column
from .layout import Layout
from .roles import LABELS, Role
from .table import Table

_NAMING = frozenset().union(
    names.IDENTIFIER, names.NAME, names.NO, names.NUMBER, {"n", "of", "de", "del", "do", "du"},
    {"fishing", "pesca", "peche", "key", "uuid", "kode", "nomor"},
)  # fmt: skip
_ABOUT_A_GEAR = _NAMING | names.GEAR | names.TYPE | {"main", "jenis", "tangkap", "used", "category"}
_SAMPLE_ID = re.compile(r"(?i)s[0-9a-f]{16}")  # as `saurida pull` writes it


def find_trips(layout: Layout, table: Table) -> None:
    """Fills in `trips`, and gives the columns of the trip and the gear their roles."""
    request, roles = table.request, layout.roles
    free = [c for c in table.columns if not layout.holds_fish(c.index)]
    free = [column for column in free if roles[column.index] is not Role.IGNORED]
    if request.exact or not request.gives("trip"):
        layout.trips = {c.index: kind for c in free if (kind := _kind(c, layout))}
    for j, role in table.given.items():
        if role in (Role.TRIP, Role.STATION) and layout.trips.get(j) != "id":
            layout.trips[j] = role.value if role is Role.TRIP else layout.trips.get(j, "station")
    for j in layout.trips.keys() - table.given.keys():
        # A trip's name may be made of its date, and is then the date for want of another.
        if layout.trips[j] in ("trip", "id") and layout.having(Role.DATE) != [j]:
            roles[j] = Role.TRIP
        elif roles[j] not in LABELS:
            roles[j] = Role.LABEL
    found = [c for c in free if c.index not in table.given and _is_gear(c, layout)]
    if found and not (request.exact or request.gives("gear")):
        roles[max(found, key=_share_of_known_gears).index] = Role.GEAR


def _kind(column: Column, layout: Layout) -> str | None:
    """A key of `names.OF_A_TRIP`, or "id". "Trip no." is a trip, and "trip hours" is not."""
    if column.distinct and all(map(_SAMPLE_ID.fullmatch, column.distinct)):
        return "id"
    heading = column.words
    said = heading - _NAMING
    if len(said) > 1:
        said -= {"landing", "desembarque", "sampling"}  # as in "landing site"
    kind = next((k for k, words in names.OF_A_TRIP.items() if said and said <= words), None)
    if not kind or heading <= {"landing", "desembarque"}:  # alone, it is an amount or a place
        return None
    if layout.shape == "wide":
        return kind
    # A "sample" may be one fish.
    rows, values = len(column.filled), len(column.distinct)
    if said & names.SAMPLE:
        return None if column.serial > 2 or 2 * values > rows > 2 else kind
    return None if values == rows > 20 else kind


def _is_gear(column: Column, layout: Layout) -> bool:
    """By its heading, or under any heading by its values."""
    heading = column.words
    if heading & names.GEAR and heading <= _ABOUT_A_GEAR:
        return True
    is_label = layout.roles[column.index] is Role.LABEL and column.index not in layout.trips
    worded = all(len(value) > 3 for value in column.distinct)  # a code of two letters may be any
    return is_label and worded and _share_of_known_gears(column) > 0.5


def _share_of_known_gears(column: Column) -> float:
    if not 0 < len(column.distinct) < 50:
        return 0
    kinds = map(gears.kind_of, column.distinct)
    return sum(kind not in ("", "mixed") for kind in kinds) / len(column.distinct)
