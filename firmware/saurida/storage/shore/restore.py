"""A backup into a store that may hold samples of its own. Nothing is overwritten or doubled."""

from saurida.messages import Message
from saurida.methods.slices import finish

from .. import _files, notes, pools, samples
from .._files import StorageError
from .._log import KEPT, journals, stamp, stamped_slots
from .._source import Source
from ..sample import Sample
from . import _damage, _matching, _merging, _values, backup
from ._numbering import Store, renumbered
from .changes import Change, needed

_CLASSES = "unit", "width", "origin"
_HAUL = "date", "station", "species"


class Plan:
    """Each of `added`, `updated` and `present` gives the store's number for the backup's.

    An updated sample gains records that only the backup has. `failed` says what is left out.
    """

    def __init__(self) -> None:
        self.changes: list[Change] = []
        self.added: dict[int, int] = {}
        self.updated: dict[int, int] = {}
        self.present: dict[int, int] = {}
        self.warnings: list[Message] = []
        self.failed: list[str] = []

    def summary(self) -> str:
        added, updated, present = len(self.added), len(self.updated), len(self.present)
        said = [Message("backup.restored", added=added, updated=updated, present=present)]
        moved = ["%d is %d" % pair for pair in sorted(self.added.items()) if pair[0] != pair[1]]
        if moved:
            said.append(Message("backup.renumbered", numbers=", ".join(moved)))
        return " ".join([str(message) for message in said])


def plan(folder: str, root: str) -> Plan:
    """It writes nothing. If its changes are cut short, a new plan has the rest."""
    if max(_files.size(folder + "/samples"), _files.size(folder + "/checksums")) < 0:
        raise StorageError(Message("backup.not_a_backup"))
    found = Plan()
    found.warnings += backup.check(folder) + _damage.of_store(folder)
    theirs, ours = Store(folder), Store(root)
    marks = notes.read(root + "/pulled")
    copied = {n: stamped_slots(marks.get("%04d" % n, "")) for n in ours.logs}
    pairs = _matching.pair(ours.logs, theirs.logs, (ours.identities, theirs.identities), copied)
    numbers = renumbered(theirs, ours, pairs)
    our_fish = samples.identities(root)

    logs: list[Change] = []
    held = {name: marks[name] for name in marks if name.isdigit() and int(name) in ours.logs}
    stamps = dict(held)
    # Members go before their pools, so that a pool is whole from the moment that it exists.
    for _, their in sorted([(len(pools.within(folder, n)), n) for n in pools.in_use(folder)]):
        our = numbers[their]
        try:
            sample = Sample(folder, their, alone=True)
            found.warnings += _damage.of_sample(folder, sample)
            if their in pairs:
                log = _merged(theirs, sample, ours, our)
                changes = _update(theirs, their, ours, our, log, numbers)
                (found.updated if changes else found.present)[their] = our
            else:
                for identity in [sample.identity] + sample._source().pool_ids:
                    if identity in our_fish:
                        other = our_fish[identity]
                        raise StorageError(Message("backup.in_a_table", theirs=their, ours=other))
                log = _as_copy(sample, _merging.entries_of(theirs.logs[their]))
                changes = _add(theirs, their, root, our, log, numbers)
                found.added[their] = our
        except StorageError as error:
            found.failed.append(str(error))
            continue
        logs += changes
        backed_up = _merging.entries_of(theirs.logs[their])
        if _merging.entries_of(log) == backed_up:  # the backup is its copy elsewhere
            stamps["%04d" % our] = stamp([log])
        elif log.startswith(backed_up) and len(backed_up) // 8 >= copied.get(our, 0):
            stamps["%04d" % our] = stamp([backed_up])

    found.changes = _values.restored(folder, root, found.warnings)
    if logs:
        # First free the numbers of whatever earlier samples left under them, and reserve them.
        found.changes += needed(root, "index", None)
        found.changes += needed(root, "pulled", notes.encode(held)) if marks else []
        highest = max([theirs.highest, ours.highest] + list(numbers.values()))
        found.changes += needed(root, "deleted", notes.encode({"number": str(highest)}))
    found.changes += logs
    if stamps != held:
        found.changes.append(Change("pulled", notes.encode(stamps)))
    restored = {n: numbers[n] for done in (found.added, found.updated, found.present) for n in done}
    found.changes += _settings(folder, root, restored)
    return found


def _as_copy(sample: Sample, log: bytes) -> bytes:
    """A log of format 1 stays as it was, since only its content can match it."""
    return _merging.branched(log) if sample.identity else log


def _merged(theirs: Store, sample: Sample, ours: Store, our: int) -> bytes:
    """Our log, with all that theirs has."""
    own, log = ours.logs[our], theirs.logs[sample.number]
    try:
        whole = _merging.merged(own, log, sample.class_of)
        if not (log.startswith(whole) or own.startswith(whole) or sample.salvaged):
            _check_is_one_haul(Sample(ours.root, our, True), sample, _matching.Comparison(own, log))
    except _merging.ConflictError:
        # One of the two may have been loaded from the other's table.
        here, there = (
            finish(samples.opening(ours.root, our)),
            finish(samples.opening(theirs.root, sample.number)),
        )
        if not (
            sample.identity and _alike(here, there, _CLASSES) and here.catches() == there.catches()
        ):
            raise StorageError(Message("backup.forked", theirs=sample.number, ours=our))
        return own
    return own if whole == _merging.entries_of(own) else _as_copy(sample, whole)


def _check_is_one_haul(here: Sample, there: Sample, both: _matching.Comparison) -> None:
    """A sample that was copied while it was empty may have been put to two uses."""
    if both.forked and not _alike(here, there, _CLASSES + (() if both.entries else _HAUL)):
        raise _merging.ConflictError


def _alike(one: Sample, other: Sample, names: "tuple[str, ...]") -> bool:
    return all([getattr(one, name) == getattr(other, name) for name in names])


def _add(
    theirs: Store, their: int, root: str, our: int, log: bytes, numbers: dict[int, int]
) -> list[Change]:
    """The log goes last, as the sample exists from then on."""
    changes = _without_journals(root, our)
    changes += needed(root, "sources/%04d" % our, _source(theirs, their, numbers))
    changes += needed(root, "pools/%04d" % our, _references(theirs, their, numbers))
    changes += needed(root, "summary/%04d" % our, _summary(theirs, their))
    return changes + [Change(_log_path(our, their in theirs.hidden), log)]


def _update(
    theirs: Store, their: int, ours: Store, our: int, log: bytes, numbers: dict[int, int]
) -> list[Change]:
    """A sample that the store keeps only for a pool comes back into view, if it is so in theirs."""
    root, changes = ours.root, []
    source = Source.read(root, our)
    same_start = log[:64] == theirs.logs[their][:64]  # and so neither is the other's table
    if same_start and (source.damaged or not source.encode()):
        mended = _source(theirs, their, numbers)
        changes += needed(root, "sources/%04d" % our, mended) if mended else []
    if same_start and not pools.references(root, our):
        mended = _references(theirs, their, numbers)
        changes += needed(root, "pools/%04d" % our, mended) if mended else []
    hidden = our in ours.hidden and their in theirs.hidden
    if log != ours.logs[our] or hidden != (our in ours.hidden):
        changes += needed(root, "summary/%04d" % our, None)
        changes.append(Change(_log_path(our, hidden), log))
        changes += _without_journals(root, our)
        summary = _summary(theirs, their)
        if summary and log.startswith(theirs.logs[their]):
            changes.append(Change("summary/%04d" % our, summary))
    return changes + ([] if hidden else needed(root, _log_path(our, True), None))


def _log_path(number: int, hidden: bool) -> str:
    return "samples/%04d%s" % (number, KEPT if hidden else "")


def _without_journals(root: str, number: int) -> list[Change]:
    return [Change(path[len(root) + 1 :], None) for path in journals(root, number)]


def _summary(store: Store, number: int) -> "bytes | None":
    return _files.read("%s/summary/%04d" % (store.root, number)) or None


def _source(store: Store, number: int, numbers: dict[int, int]) -> "bytes | None":
    source = Source.read(store.root, number)
    source.members = {numbers[n]: known for n, known in source.members.items()}
    return source.encode() or None


def _references(store: Store, number: int, numbers: dict[int, int]) -> "bytes | None":
    members = {numbers[n]: known for n, known in pools.references(store.root, number).items()}
    return pools.encode(members) if members else None


def _settings(folder: str, root: str, numbers: dict[int, int]) -> list[Change]:
    """A board that has never been used comes back with the same samples open."""
    values = notes.read(folder + "/settings")
    if not values or _files.size(root + "/settings") >= 0:
        return []
    for name in "current", "open", "digits":
        moved = [numbers.get(int(number), 0) for number in values.get(name, "").split()]
        values[name] = " ".join([str(n) for n in moved if n or name == "digits"])
    return [Change("settings", notes.encode(values))]
