"""The files to read, from the files, folders and zips that were named. No fish is read twice."""

import filecmp
import re
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from saurida.storage.shore import ON_CARD

from ..messages import Message, Refusal
from . import cells, forms, names
from .pulled import overlap, table
from .pulled.samples import PulledSample, samples_in
from .request import SampleRequest
from .rows import is_table_name
from .sheet import opened

_BESIDE = re.compile(r"(sample-[\d-]+|fish|species)\.csv")
_LARGE_WORKBOOK = 1_000_000  # bytes: over this it takes about a second to open


class File(NamedTuple):
    path: str
    named: bool  # by the user. One that was only found in a folder need not hold lengths
    pulled: str = ""  # its kind, if `saurida pull` wrote it
    elsewhere: frozenset[str] = frozenset()  # its samples that are read from another file
    form: tuple[str, ...] = ()  # all the linked files of a form's export, if it is one of them


def files_of(request: SampleRequest, warnings: list[Message]) -> list[File]:
    named: dict[Path, bool] = {}
    for path in map(Path, request.files):
        folders = [path] if path.is_dir() else _unzipped(path)
        if not folders:
            named[path] = True
        for folder in folders:
            named |= {each: each in named for each in _inside(folder)}
    if [*named.values()] == [True]:
        return [File(request.file, True, _kind_of_one(request))]
    cruises = {p.parent for p in named if p.name == "cruise.csv" and _kind(p, request)}
    # A pull's cruise.csv has the fish of all that it wrote beside it.
    paths = [
        path for path in named if not (path.parent in cruises and _BESIDE.fullmatch(path.name))
    ]
    kinds = {path: _kind(path, request) for path in paths}
    paths = _without_strays(kinds, named, warnings)
    paths = _without_copies(paths, warnings)
    held = {path: _samples(path, request) for path in paths if kinds[path] and len(paths) > 1}
    kept = set(overlap.each_fish_once([s for own in held.values() for s in own], warnings))
    linked = {path: _linked_headings(path, request) for path in paths if not kinds[path]}
    form = tuple(str(path) for path in linked if linked[path])
    # A form's other tables are read only as the parents of its fish.
    of_fish = {p for p in linked if any(_is_length(name, request) for name in linked[p])}
    paths = [path for path in paths if not (of_fish and linked.get(path)) or path in of_fish]
    files = []
    for path in paths:
        elsewhere = frozenset(s.label for s in held.get(path, ()) if s not in kept)
        if path not in held or any(s.fish for s in held[path] if s in kept):
            files.append(File(str(path), named[path], kinds[path], elsewhere, form))
    return files or [File(str(paths[0]), True, kinds[paths[0]])]


def _unzipped(path: Path) -> list[Path]:
    if not path.is_file() or path.suffix.lower() in (".csv", ".tsv", ".txt"):
        return []
    from .archive import folders_of  # only now, as zipfile is slow to import

    return folders_of(path)


def _inside(folder: Path) -> list[Path]:
    """Subfolders, such as a pull's backups, are not entered. But a card stands for its pull."""
    if (folder / ON_CARD / "cruise.csv").is_file() and not (folder / "cruise.csv").exists():
        folder /= ON_CARD
    found = [path for path in sorted(folder.iterdir()) if path.is_file() and is_table_name(path)]
    if not found and (folder / "samples").is_dir():
        raise Refusal(Message("reading.store", folder=folder))
    if not found:
        raise Refusal(Message("reading.no_files", folder=folder))
    return found


def _without_strays(
    kinds: dict[Path, str], named: dict[Path, bool], warnings: list[Message]
) -> list[Path]:
    """Whatever else lies in a pulled folder was most likely made from its tables."""
    folders = {path.parent for path, kind in kinds.items() if kind}
    whole = {path.parent for path, kind in kinds.items() if kind and path.name == "cruise.csv"}
    lists = [path for path in kinds if path.parent in folders and path.name == "species.csv"]
    strays = [
        path
        for path, kind in kinds.items()
        if path.parent in (whole if kind else folders)
        and not (named[path] or path in lists or (kind and path.name == "cruise.csv"))
    ]
    if strays:
        files = cells.listed(cells.label(path.name) for path in strays)
        warnings.append(Message("reading.strays", files=files))
    return [path for path in kinds if path not in strays + lists]


def _without_copies(paths: list[Path], warnings: list[Message]) -> list[Path]:
    kept: list[Path] = []
    for path in paths:
        files = (other for other in kept if path.is_file() and other.is_file())
        if twin := next((other for other in files if filecmp.cmp(path, other, False)), None):
            warnings.append(Message("reading.copy", file=path, other=twin))
        else:
            kept.append(path)
    return kept


def _kind_of_one(request: SampleRequest) -> str:
    """A large workbook is not opened twice. Its pools are still left out as it is read."""
    path = Path(request.file)
    is_workbook = path.is_file() and path.suffix.lower().startswith((".xls", ".ods"))
    return "" if is_workbook and path.stat().st_size > _LARGE_WORKBOOK else _kind(path, request)


def _kind(path: Path, request: SampleRequest) -> str:
    """A file's faults are left for the pass that reads it to name."""
    if path.is_file():
        with suppress(ValueError), opened(replace(request, file=str(path))) as sources:
            found = next(filter(None, map(table.find, sources)), None)
            return found.kind if found and {"sample", "species"} <= found.columns.keys() else ""
    return ""


def _linked_headings(path: Path, request: SampleRequest) -> list[str]:
    """Empty unless it is one of a form's CSV files. A workbook holds its own parents."""
    if path.is_file() and path.suffix.lower() == ".csv":
        with suppress(ValueError), opened(replace(request, file=str(path))) as sources:
            return forms.headings(sources[0]) if forms.is_linked(sources[0]) else []
    return []


def _is_length(heading: str, request: SampleRequest) -> bool:
    if request.length_column:
        return names.same(heading, request.length_column)
    return names.has(heading, names.LENGTH) and names.length_rank(heading) > 1


def _samples(path: Path, request: SampleRequest) -> list[PulledSample]:
    with opened(replace(request, file=str(path))) as sources:
        return next(samples_in(path, s, found) for s in sources if (found := table.find(s)))
