"""What a file is, and how it was read."""

import re
from contextlib import suppress
from itertools import islice
from pathlib import Path

from ...analysis.case import of_a_status
from ...fishbase.tables import Tables
from ...messages import Message
from ...reading import Sample, SampleRequest, names, saved
from ...reading.sheet import opened
from ...records import Record
from ..in_browser import wire
from .job import Desk, Job, first_rows

_FIRST_ROWS = 8
_NAMING = {"code", "species", "sp", "name"}


def identify(desk: Desk, data: str) -> Record:
    """A form is known by its headings. A table that has none is like no other."""
    folder = desk.inbox / data
    paths = list(folder.iterdir())
    with suppress(ValueError):
        if len(paths) == 1 and _is_species_list(paths[0]):
            return {"is_list": True, "form": ""}
    with suppress(ValueError):  # the columns' step says why, and offers what may mend it
        found = first_rows(folder, "{}")
        return {"is_list": False, "form": "\t".join(found.headings) if found.header_row else ""}
    return {"is_list": False, "form": ""}


def _is_species_list(path: Path) -> bool:
    """Its headings, which may follow a title, name species and have nothing that a fish has."""
    with opened(SampleRequest(str(path))) as sources:
        rows = [[cell for cell in row if cell.strip()] for _, row in islice(sources[0].rows(), 20)]
    headings = next((row for row in rows if len(row) > 1), [])
    words = {word for cell in headings for word in names.words(cell)}
    if not words & _NAMING:
        return False
    if any(re.match(r"(?i)l[ _]?(inf|∞|oo|50)", cell) for cell in headings):
        return True
    of_classes = {"type", "width", "class", "smallest", "largest", "min", "max", "range", "unit"}
    return words <= _NAMING | names.NAME | of_classes | {"length"} and not any(
        {*names.words(cell)} <= {"length", "class"} for cell in headings
    )


def check_fishbase(desk: Desk, data: str) -> Message:
    return Message("app.fishbase_loaded", count=len(Tables(desk.inbox / data).species))


def columns(desk: Desk, job: Job) -> Record:
    found: Record = {"sheets": [], "columns": [], "rows": [], "stages": [], "warnings": []}
    found["roles"] = [role.value for role in saved.ROLES]
    source = job.source
    assert source.data
    try:
        first = first_rows(source.data, source.reading)
        found["sheets"], found["rows"] = first.sheets, first.rows[:_FIRST_ROWS]
        found["columns"] = [
            {"name": name, "role": role}
            for name, role in zip(first.headings, first.roles, strict=True)
        ]
        groups = job.cases.groups
    except ValueError as error:
        return found | {"problem": wire.reason(error)}
    samples = [group.sample for group in groups.groups if group.sample]
    failed = [
        Message("app.of_species", species=group.name, cause=group.error)
        for group in groups.groups
        if group.error
    ]
    warnings = [*groups.warnings, *(each for x in samples for each in x.warnings), *failed]
    stages = {row.stage: row.mature for sample in samples for row in sample.staged}
    return found | {
        "found": _summary(samples),
        "stages": list(stages.items()),
        "warnings": of_a_status(dict.fromkeys(warnings)),
    }


def _summary(samples: list[Sample]) -> list[Message]:
    if not samples:
        return []
    filled = [[x for x, n in zip(s.lowers, s.catches, strict=True) if n] for s in samples]
    said = [
        Message("app.read_fish", count=round(sum(sum(x.measured) for x in samples))),
        Message("app.read_species", count=len(samples)),
        Message(
            "app.read_lengths" if samples[0].unit else "app.read_lengths_no_unit",
            smallest=min(map(min, filled)),
            largest=max(map(max, filled)),
            unit=samples[0].unit,
        ),
    ]
    return said if samples[1:] else said[::2]
