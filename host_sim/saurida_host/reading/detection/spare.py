"""The columns that hold no fish, but tell their trip, their gear or their maturity."""

import re

from ...messages import Message
from .. import gears, names
from .columns import LABELS, Column, Role, labels
from .layout import Layout

_NAMING = frozenset().union(
    names.IDENTIFIER, names.NAME, names.NO, names.NUMBER, {"n", "of", "de", "del", "do", "du"},
    {"fishing", "pesca", "peche", "key", "uuid", "kode", "nomor"},
)  # fmt: skip
_ABOUT_A_GEAR = _NAMING | names.GEAR | names.TYPE | {"main", "jenis", "tangkap", "used", "category"}
_ABOUT_MATURITY = frozenset().union(
    names.MATURITY, names.NUMBER, names.NO, names.FISH,
    {"n", "is", "of", "de", "code", "status", "sexual", "sexuelle", "macro", "tingkat", "yes", "y"},
    {"gonad", "gonads", "gonadal"},
)  # fmt: skip
_MAY_BE_WRITTEN_ONCE = (
    Role.DATE, Role.YEAR, Role.MONTH, Role.DAY, Role.TRIP, Role.STATION, Role.GEAR, Role.SPECIES,
)  # fmt: skip
_MAX_STAGES = 30  # the longest scales have about ten, and a file may misspell some
_SAMPLE_ID = re.compile(r"(?i)s[0-9a-f]{16}")  # as `saurida pull` writes it


def settle(layout: Layout) -> None:
    """Fills in `trips`, and gives such columns their roles."""
    table, request = layout.table, layout.table.request
    spare = [c for c in table.columns if not layout.holds_fish(c) and c.role is not Role.IGNORED]
    if request.exact or not request.gives("trip"):
        layout.trips = {c: kind for c in spare if (kind := _kind(c, layout))}
    for column in table.given:
        if column.role is Role.TRIP and layout.trips.get(column) != "id":
            layout.trips[column] = "trip"
        elif column.role is Role.STATION:
            layout.trips.setdefault(column, "station")
    guessed = [column for column in spare if column not in table.given]
    for column in guessed:
        # A trip's name may be made of its date, and is then the date for want of another.
        if layout.trips.get(column) in ("trip", "id") and table.having(Role.DATE) != [column]:
            column.role = Role.TRIP
        elif column in layout.trips and column.role not in LABELS:
            column.role = Role.LABEL
    found = [column for column in guessed if _is_gear(column, layout)]
    if found and not (request.exact or request.gives("gear")):
        max(found, key=_share_of_known_gears).role = Role.GEAR
    found = table.having(Role.STAGE)
    if not (request.exact or request.gives(Role.STAGE.value)):
        found = [*filter(_is_maturity, guessed)]
    # "Maturity" before "stage", and a column that says yes or no before a scale.
    found.sort(key=lambda c: (not c.filled, c.words == {"stage"}, len(c.distinct) != 2))
    for column in found[:1]:  # beside a count, it may be how many of those were mature
        counted = len(layout.counts) == 1 and column.words & {"mature", "maduro", "matang"}
        column.role = Role.MATURE if counted and max(column.numbers, default=0) > 1 else Role.STAGE


def fill_down(layout: Layout) -> None:
    """Fills in `filled_down`. A wide table is left alone, as there a blank marks a total."""
    table, request = layout.table, layout.table.request
    firsts = [column for role in _MAY_BE_WRITTEN_ONCE for column in table.having(role)[:1]]
    # A gear or a station alone may be a question that was seldom answered.
    once = any(c.written_once for c in firsts if c.role not in (Role.GEAR, Role.STATION))
    guessed = once and not (request.blanks or request.exact)
    if layout.lengths and (guessed or request.blanks == "above"):
        layout.filled_down = [c for c in table.columns if c in firsts or c in layout.trips]
        if guessed:
            gappy = (c for c in layout.filled_down if not all(map(str.strip, c.texts)))
            layout.warnings.append(Message("reading.filled_down", columns=labels(gappy)))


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
    rows, values = len(column.texts if column.written_once else column.filled), len(column.distinct)
    if said & names.SAMPLE:
        return None if column.serial > 2 or 2 * values > rows > 2 else kind
    return None if values == rows > 20 else kind


def _is_gear(column: Column, layout: Layout) -> bool:
    """By its heading, or under any heading by its values."""
    if column.words & names.GEAR and column.words <= _ABOUT_A_GEAR:
        return True
    is_label = column.role is Role.LABEL and column not in layout.trips
    worded = all(len(value) > 3 for value in column.distinct)  # a code of two letters may be any
    return is_label and worded and _share_of_known_gears(column) > 0.5


def _share_of_known_gears(column: Column) -> float:
    if not 0 < len(column.distinct) < 50:
        return 0
    kinds = map(gears.kind_of, column.distinct)
    return sum(kind not in ("", "mixed") for kind in kinds) / len(column.distinct)


def _is_maturity(column: Column) -> bool:
    named = column.words & names.MATURITY and column.words <= _ABOUT_MATURITY
    few = len(column.distinct) <= _MAX_STAGES or "mature" in column.words
    return bool(named) and column.whole and few
