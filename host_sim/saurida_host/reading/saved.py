"""How a file was read, as settings that the next such file is read by with no guessing.

The settings are plain data, and are kept as TOML. Each is named as its field of `SampleRequest`.
"""

import json
import sys
from dataclasses import replace

from ..messages import Message, Refusal
from ..records import Record
from . import cells, dates
from .counting.collect import Collector
from .detection.columns import LABELS, Role
from .detection.layout import SHAPES
from .request import SampleRequest
from .text import DELIMITERS

_UNITS = "cm", "mm"
# Each one's type, or its choices. A list and a table hold text.
_SETTINGS: dict[str, type | tuple[str, ...]] = {
    "sheet": str, "encoding": str, "delimiter": tuple(DELIMITERS), "decimal": ("point", "comma"),
    "header_row": int, "shape": tuple(SHAPES), "lengths": ("lower", "midpoints"),
    "file_unit": _UNITS, "unit": _UNITS, "width": float, "origin": float, "unequal": bool,
    "dates_as_ranges": bool, "date_order": dates.ORDERS, "raise_by": str, "missing": list,
    "mature": list, "samples": list, "where": list, "drop_outliers": bool,
    "blanks": ("above", "missing"), "columns": dict, "spellings": dict,
}  # fmt: skip
_FIELDS = {
    Role.LENGTH: "length_column",
    Role.UPPER: "upper_column",
    Role.MEASURED: "measured_column",
}
_RAISING = Role.FACTOR, Role.FRACTION, Role.CATCH_WEIGHT, Role.SAMPLE_WEIGHT
ROLES = (*_FIELDS, Role.COUNT, *LABELS, Role.STAGE, Role.MATURE, *_RAISING, Role.IGNORED)  # to give


def with_role(request: SampleRequest, column: str, role: str) -> SampleRequest:
    """`role` is as `saurida tally` shows it, such as "lengths" or "ignored", or is "length"."""
    said = cells.clean(role).replace("_", " ")
    found = next((r for r in ROLES if said in (r.value, r.name.lower().replace("_", " "))), None)
    if found is None:
        roles = ", ".join(each.value for each in ROLES)
        raise Refusal(Message("reading.no_such_role", role=role, roles=roles))
    if found in _FIELDS:
        field: Record = {_FIELDS[found]: column}
        return replace(request, **field)
    if found is Role.COUNT:
        return replace(request, count_columns=[*request.count_columns, column])
    return replace(request, roles=[*request.roles, (column, found.value)])


def of_table(found: Collector, sheet: str | None) -> Record:
    """The settings that would read this table as it was read."""
    layout, table = found.layout, found.layout.table
    header, request, raising = table.header, table.request, layout.raising
    # Else each row or column has its own.
    one_unit = layout.unit in _UNITS and not table.having(Role.UNIT) and len(layout.lengths) < 2
    settings: Record = {name: getattr(request, name, None) for name in _SETTINGS} | {
        "sheet": sheet,
        "header_row": header.row if header.height or not header.row else None,
        "shape": layout.shape,
        "file_unit": request.file_unit or (layout.unit if one_unit else None),
        "date_order": next(iter(found.router.calendar.orders), None),
        "blanks": "above" if layout.filled_down else request.blanks,
        "spellings": dict(request.spellings),
    }
    if raising and not raising.done:
        settings["raise_by"] = "/".join(column.typed for column in raising[:2] if column)
    # Samples or classes across the top differ from one file to the next, and are not named.
    is_across = (layout.samples or layout.classes) and not request.count_columns
    across = (layout.counts or layout.lengths) if is_across else []
    roles = [role for role in ROLES if raising or role not in _RAISING]
    settings["columns"] = {
        column.typed: (column.role if column.role in roles else Role.IGNORED).value
        for column in table.columns
        if column not in across
    }
    if ("none", "trip") in request.roles:
        settings["columns"]["none"] = "trip"
    if across and layout.lengths and layout.counts:
        settings["shape"] = "samples"
    return {name: value for name, value in settings.items() if _is_set(value)}


def of_reading(reading: Record) -> Record:
    """Those of a sample's or some groups' `reading`, with what its classes showed."""
    settings, lengths = dict(reading["settings"]), reading.get("lengths", "")
    if lengths == "single fish":
        settings.setdefault("width", reading["width"])
    elif lengths.startswith(("lower", "midpoints")):
        settings.setdefault("lengths", "lower" if lengths.startswith("lower") else "midpoints")
    return {name: settings[name] for name in _SETTINGS if name in settings}


def applied(request: SampleRequest, settings: Record) -> SampleRequest:
    """The request, with those settings wherever it has none of its own. Conditions are added."""
    for name, value in settings.items():
        _check(name, value)
    plain = {name: value for name, value in settings.items() if not isinstance(value, dict)}
    fields: Record = {
        name: [*value, *getattr(request, name)] if name in ("where", "missing") else value
        for name, value in plain.items()
        if name in ("where", "missing") or not _is_set(getattr(request, name))
    }
    spellings = [*settings.get("spellings", {}).items(), *request.spellings]
    found = replace(request, **fields, spellings=spellings, exact="columns" in settings)
    pairs = [(x, role.value) for role, field in _FIELDS.items() if (x := getattr(request, field))]
    pairs += [*request.roles, *((column, Role.COUNT.value) for column in request.count_columns)]
    own = {column for column, _ in pairs} - {"none"}
    given = {role for _, role in pairs} - {"ignored", "label"}
    for column, role in settings.get("columns", {}).items():
        if not (role in given or column in own):
            found = with_role(found, column, role)
    return found


def _is_set(value: object) -> bool:
    """Row 0 and an origin of 0 are settings too."""
    return bool(value) or type(value) in (int, float)


def _check(name: str, value: object) -> None:
    if name not in _SETTINGS:
        raise Refusal(Message("reading.no_such_setting", name=name, names=", ".join(_SETTINGS)))
    wanted = _SETTINGS[name]
    if isinstance(wanted, tuple):
        valid = value in wanted
    elif isinstance(value, list | dict):
        items = value.values() if isinstance(value, dict) else value
        valid = isinstance(value, wanted) and all(isinstance(item, str) for item in items)
    elif isinstance(value, int | float) and not isinstance(value, bool):
        least = 0.001 if name == "width" else 0
        valid = wanted in (type(value), float) and least <= value <= cells.MAX_LENGTH
    else:
        valid = type(value) is wanted
    if not valid:
        raise Refusal(Message("reading.bad_setting", name=name, value=value))


def dumps(settings: Record) -> str:
    """JSON's text, numbers and lists are TOML's too."""

    def toml(value: object) -> str:
        return json.dumps(value, ensure_ascii=False)

    tables = {name: value for name, value in settings.items() if isinstance(value, dict)}
    lines = ["# How Saurida reads this kind of file. Any setting may be changed or left out."]
    lines += [f"{name} = {toml(value)}" for name, value in settings.items() if name not in tables]
    for name, table in tables.items():
        lines += ["", f"[{name}]", *(f"{toml(key)} = {toml(text)}" for key, text in table.items())]
    return "\n".join(lines) + "\n"


def loads(text: str) -> Record:
    if sys.version_info >= (3, 11):
        import tomllib
    else:
        import tomli as tomllib

    try:
        return tomllib.loads(text.removeprefix("\ufeff"))
    except tomllib.TOMLDecodeError as error:
        raise Refusal(Message("reading.bad_toml", error=str(error))) from None
