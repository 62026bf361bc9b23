"""A backup into a store that may hold samples of its own. Nothing is overwritten or doubled."""

from saurida.messages import Message
from saurida.methods.slices import finish

from .. import _files, notes, pools, samples
from .._files import StorageError
from .._log import KEPT, journals, stamped_slots
from .._source import Source
from ..sample import Sample
from . import _damage, _matching, _merging, _values, backup
from ._numbering import Store, renumbered
from ._slots import Slots
from .changes import Change, LogCopy, apply, needed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ._streams import Progress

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
    return finish(planning(folder, root))


def planning(folder: str, root: str, as_it_goes: bool = False) -> "Progress[Plan]":
    """`as_it_goes` makes each sample's changes at once, to save memory: for a scratch store."""
    if max(_files.size(folder + "/samples"), _files.size(folder + "/checksums")) < 0:
        raise StorageError(Message("backup.not_a_backup"))
    found = Plan()
    found.warnings += yield from backup.checking(folder)
    found.warnings += _damage.of_store(folder)
    in_use = yield from _values.species_in_use(root)
    of_samples = yield from _of_samples(folder, root, found, as_it_goes)
    found.changes = yield from _values.restoring(folder, root, in_use, found.warnings)
    found.changes += of_samples
    restored = {
        n: our for done in (found.added, found.updated, found.present) for n, our in done.items()
    }
    found.changes += _settings(folder, root, restored)
    return found


def _of_samples(folder: str, root: str, found: Plan, as_it_goes: bool) -> "Progress[list[Change]]":
    theirs, ours = Store(folder), Store(root)
    yield from theirs.reading()
    yield from ours.reading()
    marks = notes.read(root + "/pulled")
    copied = {n: stamped_slots(marks.get("%04d" % n, "")) for n in ours.sizes}
    pairs = yield from _matching.pairing(ours, theirs, copied)
    numbers = renumbered(theirs, ours, pairs)
    our_fish = samples.identities(root) if len(pairs) < len(theirs.sizes) else {}

    logs: list[Change] = []
    held = {name: marks[name] for name in marks if name.isdigit() and int(name) in ours.sizes}
    stamps = dict(held)
    # Members go before their pools, so that a pool is whole from the moment that it exists.
    pooled = pools.numbers(folder)
    order = [(len(pools.within(folder, n)) if n in pooled else 0, n) for n in pools.in_use(folder)]
    for at, (_, their) in enumerate(sorted(order)):
        yield at / len(order)
        our = numbers[their]
        try:
            sample = Sample(folder, their, alone=True)
            found.warnings += _damage.of_sample(folder, sample)
            backed_up = theirs.log(their).entries()
            if their in pairs:
                merged = _merged(theirs, sample, ours, our)
                changes = _update(theirs, their, ours, our, merged, numbers)
                (found.updated if changes else found.present)[their] = our
                safe = _safe_part(merged or ours.log(our), backed_up, copied.get(our, 0))
            else:
                for identity in [sample.identity] + sample._source().pool_ids:
                    if identity in our_fish:
                        other = our_fish[identity]
                        raise StorageError(Message("backup.in_a_table", theirs=their, ours=other))
                log = _as_copy(sample, backed_up)
                safe = log.stamp()
                changes = _before_adding(theirs, their, root, our, numbers)
                # The log goes last, as the sample exists from then on.
                changes.append(LogCopy(_log_path(our, their in theirs.hidden), log, safe))
                found.added[their] = our
        except StorageError as error:
            found.failed.append(str(error))
            continue
        if as_it_goes:
            apply(root, changes)
        else:
            logs += changes
        if safe:
            stamps["%04d" % our] = safe

    first = []
    if found.added or found.updated:
        # First free the numbers of whatever earlier samples left under them, and reserve them.
        first += needed(root, "index", None)
        first += needed(root, "pulled", notes.encode(held)) if marks else []
        highest = max([theirs.highest, ours.highest] + list(numbers.values()))
        first += needed(root, "deleted", notes.encode({"number": str(highest)}))
    return first + logs + ([Change("pulled", notes.encode(stamps))] if stamps != held else [])


def _safe_part(log: Slots, backed_up: Slots, copied: int) -> str:
    """The stamp of as much of a log as the backup is a copy of, unless more was `copied` before."""
    if not log.begins_with(backed_up):
        return ""
    if len(log.entries()) == len(backed_up):
        return log.stamp()
    return backed_up.stamp() if len(backed_up) >= copied else ""


def _as_copy(sample: Sample, log: Slots) -> Slots:
    """A log of format 1 stays as it was, since only its content can match it."""
    return log.followed_by(_merging.new_branch(len(log))) if sample.identity else log


def _merged(theirs: Store, sample: Sample, ours: Store, our: int) -> "Slots | None":
    """Our log with all that theirs has, or None if it has that already."""
    our_entries, their_entries = ours.log(our).entries(), theirs.log(sample.number).entries()
    if our_entries.begins_with(their_entries):
        return None
    own, log = our_entries.whole(), their_entries.whole()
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
        return None
    return None if whole == own else _as_copy(sample, Slots(tail=whole))


def _check_is_one_haul(here: Sample, there: Sample, both: _matching.Comparison) -> None:
    """A sample that was copied while it was empty may have been put to two uses."""
    if both.forked and not _alike(here, there, _CLASSES + (() if both.entries else _HAUL)):
        raise _merging.ConflictError


def _alike(one: Sample, other: Sample, names: "tuple[str, ...]") -> bool:
    return all([getattr(one, name) == getattr(other, name) for name in names])


def _before_adding(
    theirs: Store, their: int, root: str, our: int, numbers: dict[int, int]
) -> list[Change]:
    changes = _without_journals(root, our)
    changes += needed(root, "sources/%04d" % our, _source(theirs, their, numbers))
    changes += needed(root, "pools/%04d" % our, _references(theirs, their, numbers))
    return changes + needed(root, "summary/%04d" % our, _summary(theirs, their))


def _update(
    theirs: Store,
    their: int,
    ours: Store,
    our: int,
    merged: "Slots | None",
    numbers: dict[int, int],
) -> list[Change]:
    """A sample that the store keeps only for a pool comes back into view, if it is so in theirs."""
    root, changes = ours.root, []
    source = Source.read(root, our)
    log, their_log = merged or ours.log(our), theirs.log(their)
    same_start = log.first(8).whole() == their_log.first(8).whole()  # so neither is from a table
    if same_start and (source.damaged or not source.encode()):
        mended = _source(theirs, their, numbers)
        changes += needed(root, "sources/%04d" % our, mended) if mended else []
    if same_start and not pools.references(root, our):
        mended = _references(theirs, their, numbers)
        changes += needed(root, "pools/%04d" % our, mended) if mended else []
    hidden = our in ours.hidden and their in theirs.hidden
    if merged or hidden != (our in ours.hidden):
        changes += needed(root, "summary/%04d" % our, None)
        changes.append(Change(_log_path(our, hidden), log.whole()))
        changes += _without_journals(root, our)
        summary = _summary(theirs, their)
        if summary and log.begins_with(their_log):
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
