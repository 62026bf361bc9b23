"""A pulled folder: its backups, each sample as CSV, and the tables of the whole cruise.

All is written in a draft folder, read back, and only then renamed. Nothing that was there before
is overwritten or removed, not even an old draft: on FAT, a power cut in a rename can leave two
names for one file, and removing either would free the other's sectors.
"""

import os

from saurida.messages import Message
from saurida.methods.slices import finish

from .. import _files, notes
from .._files import StorageError
from .._log import is_stored, stamped_slots
from ..exchange import _csv_lines
from . import backup, changes, tables
from ._slots import Slots
from ._streams import Sum, Writer, make_folder, removing, summing
from ._streams import WriteError as WriteError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

    from ._streams import Progress

TABLES = "cruise.csv", "fish.csv", "species.csv"
_LINES_A_SLICE = 50


class Exported(tables.Findings):
    """`samples` has the number of each, its file's version, its fish, and if that file is new.

    `added` gives the numbers that the tables gave to each other backup's samples. `unmerged` says
    what they had to leave out, and `kept` where each table that was replaced has gone.
    """

    def __init__(self) -> None:
        super().__init__()
        self.samples: list[tuple[int, int, int, bool]] = []
        self.added: dict[str, dict[int, int]] = {}
        self.unmerged: list[Message] = []
        self.kept: dict[str, str] = {}


def backing_up(root: str, out: str, date: str) -> "Progress[str]":
    """Returns the backup's name. The newest serves if it holds the same."""
    yield 0, 0.25
    added = yield from backup.describing(root)
    yield 0.25, 0.8
    for name in backup.within(out)[:1]:
        same = _files.read("%s/%s/checksums" % (out, name)) == added["checksums"]
        if same and not (yield from backup.checking(out + "/" + name)):
            return name
    with _Draft(out) as draft:
        yield from backup.writing(root, draft, added)
        yield 0.8, 1
        listed = _files.read(draft + "/checksums") == added.pop("checksums")
        if not listed or (yield from backup.checking(draft)):
            raise StorageError(Message("backup.misread"))
        name = backup.next_name(out, date)
        _rename(draft, out + "/" + name)
    return name


def exporting(root: str, out: str, own_backup: str) -> "Progress[Exported]":
    """Write a store's CSV files. The tables take in every backup in `out` besides its own."""
    found = Exported()
    with _Draft(out) as draft:
        yield 0, 0.3
        yield from _drafting_samples(root, out, draft, found)
        yield 0.3, 0.5
        others = [name for name in backup.within(out) if name != own_backup]
        whole = yield from _merging(root, out, others, draft + "/all", found)
        yield 0.5, 0.9
        sums = yield from _drafting_tables(whole, draft, found, whole != root)
        yield 0.9, 1
        if whole != root:
            yield from removing(whole)
        changed = []
        for at, name in enumerate(TABLES):
            yield at / len(TABLES)
            if (yield from summing(draft + "/" + name)) != sums[at]:
                raise StorageError(Message("backup.misread"))
            if not (yield from _holds(out + "/" + name, sums[at])):
                changed.append(name)
        for name in _files.names(draft):
            if name not in TABLES:
                _rename(draft + "/" + name, out + "/" + name)
                yield None
        for name in changed:
            if _files.size(out + "/" + name) >= 0:
                found.kept[name] = _put_aside(out, name)
            _rename(draft + "/" + name, out + "/" + name)
    return found


def sample_name(number: int, version: int) -> str:
    return _versioned("sample-%04d.csv" % number, version)


class _Draft:
    """A new, hidden folder. Whatever is left in it at the end is removed."""

    def __init__(self, out: str) -> None:
        count = 1
        while _files.size("%s/.unfinished-%d" % (out, count)) >= 0:
            count += 1
        self._out, self._path = out, "%s/.unfinished-%d" % (out, count)

    def __enter__(self) -> str:
        try:
            make_folder(self._out)
            os.mkdir(self._path)
        except OSError as error:
            raise WriteError(self._out, error)
        return self._path

    def __exit__(self, *_: object) -> None:
        try:
            finish(removing(self._path))
        except OSError:
            pass  # it was renamed, or the card is gone


def _drafting_samples(root: str, out: str, draft: str, found: Exported) -> "Progress[None]":
    """A sample's file takes the first version that is free, or that already holds the same."""
    for step in tables.reading(root, found, checking=True):
        if not isinstance(step, tables.Part):
            yield step
            continue
        sample, made = step.sample, Sum()
        yield from _adding(made, _csv_lines(sample))
        version = 1
        while True:
            name = sample_name(sample.number, version)
            is_new = _files.size(out + "/" + name) < 0
            if is_new or (yield from _holds(out + "/" + name, str(made))):
                break
            version += 1
        if is_new:
            with Writer(draft + "/" + name) as writer:
                yield from _adding(writer, _csv_lines(sample))
            if (yield from summing(writer.path)) != str(made):
                raise StorageError(Message("backup.misread"))
        found.samples.append((sample.number, version, sample.measured, is_new))


def _drafting_tables(root: str, draft: str, found: Exported, merged: bool) -> "Progress[list[str]]":
    """Returns the sums of the TABLES."""
    more = tables.Findings()
    with Writer(draft + "/cruise.csv") as cruise, Writer(draft + "/fish.csv") as fish:
        cruise.add(tables.CRUISE)
        fish.add(tables.FISH)
        for step in tables.reading(root, more, checking=merged):
            if isinstance(step, tables.Part):
                yield from _adding(cruise, tables.cruise_lines(root, step))
                yield from _adding(fish, tables.fish_lines(root, step.sample))
            else:
                yield step
    with Writer(draft + "/species.csv") as species:
        yield from _adding(species, tables.species_lines(root, found))
    found.warnings += [warning for warning in more.warnings if warning not in found.warnings]
    return [str(cruise), str(fish), str(species)]


def _merging(root: str, out: str, others: list[str], copy: str, found: Exported) -> "Progress[str]":
    """A store with the samples of every backup: `root`, or if that lacks any, a `copy` with more.

    Samples that were pulled here and then cleared, or on another board, are of the cruise.
    """
    seen: set[str] = set()
    for at, name in enumerate(others):
        yield at / len(others)
        other = out + "/" + name
        try:
            if (yield from _adds_nothing(other, root, seen)):
                continue
            if root != copy:
                marks = {"pulled": _files.read(root + "/pulled")}
                yield from backup.writing(root, copy, marks)
                root = copy
            from . import restore  # only now: a board needs the room, and seldom comes here

            plan = yield from restore.planning(other, root, as_it_goes=True)
        except StorageError as error:
            found.warnings.append(Message("backup.left_out", backup=name, cause=error))
            continue
        yield from changes.applying(root, plan.changes)
        if plan.failed:
            causes = "; ".join(plan.failed)
            found.unmerged.append(Message("backup.not_merged", backup=name, causes=causes))
        if plan.added:
            found.added[name] = plan.added
    return root


def _adds_nothing(other: str, root: str, seen: set[str]) -> "Progress[bool]":
    """Whether a backup is only an earlier state of the store, as most are. Its stamps tell.

    `seen` gathers the stamps that were found to be so.
    """
    if set(_files.names(other + "/stocks")) - set(_files.names(root + "/stocks")):
        return False
    for folder in "/sources/", "/pools/":
        for name in _files.names(other + folder[:-1]):
            if _files.read(other + folder + name) != _files.read(root + folder + name):
                return False
            yield None
    stamps = notes.read(other + "/pulled")
    if "damaged" in stamps or _files.size(other + "/checksums") < 0:
        return False
    for name, known in stamps.items():
        if name + known not in seen:
            start = Slots(root, int(name), stamped_slots(known))
            if not is_stored(root, int(name)) or start.stamp() != known:
                return False
            seen.add(name + known)
            yield None
    return True


def _adding(target: Sum, lines: "Iterable[str]") -> "Progress[None]":
    for at, line in enumerate(lines):
        target.add(line.encode())
        if at % _LINES_A_SLICE == _LINES_A_SLICE - 1:
            yield None


def _holds(path: str, known: str) -> "Progress[bool]":
    return _files.size(path) == int(known.split()[0]) and (yield from summing(path)) == known


def _put_aside(out: str, name: str) -> str:
    taken, version = _files.names(out + "/earlier"), 1
    while _versioned(name, version) in taken:
        version += 1
    aside = "earlier/" + _versioned(name, version)
    _rename(out + "/" + name, out + "/" + aside)
    return aside


def _versioned(name: str, version: int) -> str:
    return "%s-%d.csv" % (name[:-4], version) if version > 1 else name


def _rename(old: str, new: str) -> None:
    try:
        make_folder(new[: new.rfind("/")])
        os.rename(old, new)
    except OSError as error:
        raise WriteError(new, error)
