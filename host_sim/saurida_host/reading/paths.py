"""The files to read, from the files and folders that were named. None is read twice."""

import filecmp
from pathlib import Path
from typing import NamedTuple

from ..messages import Message, Refusal
from . import pulled
from .request import SampleRequest

_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


class File(NamedTuple):
    path: str
    named: bool  # by the user. One that was only found in a folder need not hold lengths
    header: list[str]  # if `saurida pull` wrote it


def files_of(request: SampleRequest, warnings: list[Message]) -> list[File]:
    if not request.more_files and not Path(request.file).is_dir():
        return [File(request.file, True, pulled.header(Path(request.file)))]
    named: dict[Path, bool] = {}
    for path in map(Path, request.files):
        for each in _inside(path) if path.is_dir() else [path]:
            named[each] = named.get(each, False) or each is path
    kept: list[Path] = []
    for path in pulled.each_fish_once(list(named), warnings):
        if twin := next((other for other in kept if _are_copies(path, other)), None):
            warnings.append(Message("reading.copy", file=path, other=twin))
        else:
            kept.append(path)
    return [File(str(path), named[path], pulled.header(path)) for path in kept]


def _inside(folder: Path) -> list[Path]:
    """Subfolders, such as a pull's backups, are not entered."""
    found = [
        path
        for path in sorted(folder.iterdir())
        if path.is_file() and path.suffix.lower() in _SUFFIXES and path.name[0] not in ".~"
    ]
    if not found and (folder / "samples").is_dir():
        raise Refusal(Message("reading.store", folder=folder))
    if not found:
        raise Refusal(Message("reading.no_files", folder=folder))
    return found


def _are_copies(one: Path, other: Path) -> bool:
    return one.is_file() and other.is_file() and filecmp.cmp(one, other, shallow=False)
