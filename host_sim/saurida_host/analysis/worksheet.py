"""A worksheet's result as a record."""

import inspect
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from saurida.messages import Message
from saurida.worksheets.record import Worksheet

from ..records import Record

POINT_FIELDS = "at", "y", "fitted", "age"
CAPTURE_FIELDS = "midpoint", "catch", "available", "p"
# The inputs that answer a worksheet's warnings, where it has them.
ADJUSTABLE = "start", "end", "full", "set_linf", "unit", "per"


class Worked(NamedTuple):
    record: Record  # the figures, the `inputs` with their defaults, and the `warnings`
    labels: dict[str, str]  # what to call each figure and input


def defaults(sheet: Worksheet) -> Record:
    """The inputs that may be left out, and what they then are."""
    parameters = inspect.signature(sheet.method).parameters.values()
    return {p.name: p.default for p in parameters if p.default is not p.empty}


def compute(
    sheet: Worksheet,
    data: Sequence[list[float]],
    given: Mapping[str, float | str | None],
    about: tuple[str, ...] = (),
) -> Worked:
    """A warning that names no input is `about` those given, or else the worksheet's own."""
    answer = sheet.compute(data, dict(given))
    record: Record = {}
    for figure in answer.figures:
        value = figure.value
        record[figure.name] = _named(value, CAPTURE_FIELDS) if isinstance(value, list) else value
    if answer.limb:
        record["points"] = _named(answer.limb.points, POINT_FIELDS)
    used = defaults(sheet) | {name: value for name, value in given.items() if value is not None}
    arguments = inspect.signature(sheet.method).parameters
    record["inputs"] = {name: used[name] for name in arguments if name in used}
    about = about or tuple(each.name for each in sheet.inputs if each.name in ADJUSTABLE)
    record["warnings"] = [Message(x.key, x.about or about, **x.figures) for x in answer.warnings]
    if sheet.from_largest and sheet.sample:
        record["warnings"].append(Message("stock.linf_from_sample"))
    labels = {each.name: each.label for each in sheet.inputs}
    return Worked(record, labels | {each.name: each.label for each in answer.figures})


def _named(rows: Sequence[Sequence[float | None]], fields: Sequence[str]) -> list[Record]:
    return [dict(zip(fields, row, strict=False)) for row in rows]
