"""The data in hand, how it is to be read, and each species' typed values."""

import json
import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from saurida.methods import values as table
from saurida.storage.shore import tables

from ...analysis.case import Case
from ...analysis.cases import CaseRequest, Cases
from ...analysis.species_list import is_cruise
from ...messages import Message, Refusal
from ...reading import Group, SampleRequest, saved
from ...reading.paths import files_of
from ...reading.preview import Preview, preview
from ...records import Record

_NO_VALUES = table.read({})


class Desk(NamedTuple):
    """Each folder in the `inbox` is named by its contents. The page empties the `outbox`."""

    inbox: Path
    outbox: Path
    tell: Callable[[Message], None]  # of progress

    def without_folders(self, text: str) -> str:
        """The user knows a file by its name alone."""
        return re.sub(re.escape(self.inbox.as_posix()) + r"/[\w-]+/", "", text)


@dataclass(frozen=True)
class Job:
    """With no `data`, the fish are the store's own. Otherwise it gives only its species list.

    `reading` has the user's `settings`, as a saved reading does, and the `roles` that were changed.
    """

    desk: Desk
    store: str
    data: str | None = None
    reading: Record = field(default_factory=dict)
    fishbase: str | None = None
    typed: dict[str, dict[str, str]] = field(default_factory=dict)

    @property
    def source(self) -> "Source":
        inbox = self.desk.inbox
        data, fishbase = (inbox / name if name else None for name in (self.data, self.fishbase))
        return Source(inbox / self.store, data, json.dumps(self.reading), fishbase)

    @cached_property
    def cases(self) -> Cases:
        self.desk.tell(Message("app.reading"))
        return _cases(self.source)

    def key(self, group: Group) -> str:
        """What a species' typed values are kept under. A name serves in every file."""
        name = self.name(group).casefold()
        if not self.data:
            return " ".join(["keyed", *group.values.values()])
        return name if any(map(str.isalpha, name)) else f"{self.data} {name}"

    def name(self, group: Group) -> str:
        if group.values:
            return group.name
        return (group.sample and group.sample.label("species")) or ""

    def group(self, key: str) -> Group:
        for group in self.cases.groups.groups:
            if self.key(group) == key:
                return group
        raise Refusal(Message("app.species_gone"))

    def typed_for(self, group: Group) -> dict[str, str]:
        return self.typed.get(self.key(group), {})

    def case(self, group: Group) -> Case:
        if not group.sample:
            raise Refusal(group.error)
        typed = self.typed_for(group)
        values = table.read(typed)
        for name in values.known:
            quantity, number = table.QUANTITIES[name], values.get(name)
            if number is not None:
                quantity.check(number)
        case = self.cases.case(group, values, typed.get("name"))
        # Where the file names no unit, the form's stands, and the advice can then name it.
        sample = replace(case.sample, unit=case.sample.unit or values.units.length)
        status = replace(case.status, gear=typed.get("gear") or None)
        return replace(case, sample=sample, status=status)


class Source(NamedTuple):
    """All that the reading of the fish depends on."""

    store: Path
    data: Path | None
    reading: str  # as JSON
    fishbase: Path | None


def request_for(data: Path, reading: Record) -> SampleRequest:
    first, *others = sorted(map(str, data.iterdir()))
    request = saved.applied(SampleRequest(first, more_files=others), reading.get("settings", {}))
    for column, role in reading.get("roles", {}).items():
        request = saved.with_role(request, column, role)
    return request


@lru_cache(maxsize=2)
def first_rows(data: Path, reading: str) -> Preview:
    return preview(request_for(data, json.loads(reading)))


def by_species(data: Path, reading: str) -> SampleRequest:
    """It saves reading the file twice, which finding several species in it would take."""
    request = request_for(data, json.loads(reading))
    return replace(request, by=["species"] * ("species" in first_rows(data, reading).roles))


@lru_cache(maxsize=2)  # which also keeps the folder
def _pulled(store: Path) -> tuple[object, Path]:
    """The store's tables, as a pull writes them."""
    temporary = TemporaryDirectory()
    files = tables.export(store.as_posix()).files
    for name in "cruise.csv", "fish.csv", "species.csv":
        Path(temporary.name, name).write_bytes(files[name])
    return temporary, Path(temporary.name)


def species_list(store: Path) -> Path | None:
    path = _pulled(store)[1] / "species.csv"
    return path if len(path.read_bytes().splitlines()) > 1 else None


@lru_cache(maxsize=1)
def _cases(source: Source) -> Cases:
    store, data, reading, fishbase = source
    listed = None
    if not data:
        files = SampleRequest(str(_pulled(store)[1] / "cruise.csv"))
    elif is_cruise(files_of(files := request_for(data, json.loads(reading)), [])):
        pass  # its own species list lies beside it, and its codes are not this store's
    else:
        files = by_species(data, reading)
        listed = species_list(store) if files.by else None  # unnamed fish take no other's values
    return Cases(CaseRequest(files, _NO_VALUES, listed, fishbase=fishbase), growth="status")
