"""The samples in a store: list, create, pool and delete them."""

from saurida.messages import Message
from saurida.methods.slices import finish

from . import _files, _index, notes, pulled
from . import pools as _pools
from ._files import StorageError
from ._log import (
    COUNT,
    FIELD,
    FROM_TABLE,
    KEPT,
    MARK,
    VERSION,
    Log,
    encode,
    journals,
    path_of,
    stamp,
)
from ._source import Source
from .sample import FIELDS, MAX_CLASSES, MAX_COUNT, Sample, exists, summing

__all__ = [
    "create", "delete", "exists", "holds", "identities", "is_blank", "numbers", "pool", "pooling",
    "pools", "tidy",
]  # fmt: skip

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Mapping

    from saurida.methods.slices import Work

_WEIGHTS = "catch_weight", "sample_weight"


def numbers(root: str) -> list[int]:
    return _files.numbers_in(root + "/samples")


def identities(root: str) -> dict[str, int]:
    """The number of the sample that has the fish of each identity."""
    found = {}
    for number in _pools.in_use(root):
        for identity in [Log(root, number).identity()] + Source.read(root, number).pool_ids:
            found[identity] = number
    found.pop("", 0)
    return found


def is_blank(root: str, number: int) -> bool:
    """Whether nothing but its details was ever keyed: no fish, no count and no weight."""
    log = pulled.open_log(root, number)
    slots = (log.slot(at) for at in range(len(log)))
    return not _pools.references(root, number) and all(
        kind == MARK or (kind == FIELD and FIELDS[key] not in _WEIGHTS) for kind, key, _ in slots
    )


def tidy(root: str, number: int) -> None:
    """As `Sample.close`."""
    Sample(root, number, alone=True).close()


def opening(root: str, number: int) -> "Work[Sample]":
    """As `Sample`, yielding after each member of a pool. It opens a hidden sample too."""
    sample = Sample(root, number, alone=True)
    yield from sample._adding_members()
    return sample


def create(
    root: str,
    fields: dict[str, int],
    counts: "Mapping[int, float] | None" = None,
    measured: "dict[int, int] | None" = None,
    trip: str = "",
    identity: str = "",
    pool_ids: str = "",
) -> Sample:
    """A new sample, whole or not at all. Undo does not reach the counts that it starts with.

    If those are already raised, `measured` has the fish that were measured in each class, and
    they are kept to a thousandth of a fish. `trip` names its trip. `identity` is the `id` of the
    pulled table that it came from: a store that has that sample gives it back, or if its fish
    differ refuses. It refuses too if it has any of a pool's members, which `pool_ids` lists.
    """
    exact = {i: round(1000 * count) for i, count in (counts or {}).items()}
    source = Source({"trip": trip, "pool_ids": pool_ids.lower().replace("+", " ")})
    return create_exact(root, fields, exact, measured, source, identity)


def create_exact(
    root: str,
    fields: dict[str, int],
    exact: dict[int, int],
    measured: "dict[int, int] | None",
    source: Source,
    identity: str,
) -> Sample:
    """As `create`, from thousandths of a fish, which a board's floats would not hold."""
    counts = {i: (fish + 500) // 1000 or 1 for i, fish in exact.items() if fish}
    _check(fields, counts)
    for i, count in counts.items():
        if measured is not None and count != measured.get(i, 0):
            source.extra[i] = count - measured.get(i, 0)
        if exact[i] != 1000 * count:
            source.rest[i] = exact[i] - 1000 * count
    # It goes into a table's cell unquoted, where it must not begin as a formula does.
    words = "".join([" " if c < " " or c in ',"' else c for c in source.trip]).split()
    source.trip = " ".join(words).lstrip("=+-@ ")[:60]
    identity = identity.lower()
    known = identities(root) if identity else {}
    for number in [known[each] for each in [identity] + source.pool_ids if each in known]:
        here = finish(opening(root, number))
        fish = {i: n for i, n in (counts if measured is None else measured).items() if n}
        same = all([getattr(here, name) == fields.get(name, 0) for name in FIELDS[5:10]])
        if not (same and here.identity == identity and here.measured_counts() == fish):
            raise StorageError(Message("storage.here_already", number=number))
        return here
    return Sample(root, _write(root, fields, counts, identity, "sources", source.encode()))


def pool(root: str, chosen: list[int]) -> Sample:
    """A new sample that refers to those, and has their raised catches, in the widest classes.

    A sample that is chosen twice, or is in a chosen pool, counts once.
    """
    return finish(pooling(root, chosen))


def pooling(root: str, chosen: list[int]) -> "Work[Sample]":
    """As `pool`, yielding after each sample that it opens. Only its last slice writes."""
    chosen = _distinct(root, chosen)
    fields: dict[str, int] = {}
    references = {}
    for number in chosen:
        if not exists(root, number):
            raise StorageError(Message("storage.no_sample", number=number))
        part = Sample(root, number, alone=True)
        _share_fields(fields, part)
        references[number] = part.identity or stamp(part._log.pieces())
        yield
    kind, grid = (fields["species"], fields["unit"]), (fields["width"], fields["origin"])
    members = yield from summing(root, chosen, kind, grid)
    _check(fields, {i: fish for i, fish in members.whole_fish().items() if fish})
    pooled = Sample(root, _write(root, fields, {}, "", "pools", _pools.encode(references)), True)
    pooled._take(members)
    return pooled


def delete(root: str, number: int) -> None:
    """Its number is not used again, so that it names one sample ashore too.

    A pool that refers to it keeps its fish, until that is deleted too.
    """
    if exists(root, number) and _pools.holding(root, number):
        path = path_of(root, "samples", number)
        _files.rename(path, path + KEPT)
    else:
        erase(root, number)


def erase(root: str, number: int) -> None:
    """As `delete`, but its fish leave every pool too."""
    newest = number >= max(numbers(root) + [_last_deleted(root)])
    try:
        if newest:
            notes.write(root + "/deleted", {"number": str(number)})
    except StorageError:
        _remove(root, number)  # the flash is full: make room first
        notes.write(root + "/deleted", {"number": str(number)})
    was_pool = number in _pools.numbers(root)
    _remove(root, number)
    for member in set(_pools.hidden(root)) - set(_pools.in_use(root)) if was_pool else ():
        _remove(root, member)


def holds(root: str, number: int) -> set[int]:
    """The samples whose fish are in this one: itself, and its members if it is a pool."""
    found = _pools.within(root, number) | {number}
    for each in list(found):
        found |= set(Source.read(root, each).members)
    return found


def pools(root: str) -> list[int]:
    copying = [n for n in _files.numbers_in(root + "/sources") if Source.read(root, n).members]
    return sorted([n for n in copying + _pools.numbers(root) if exists(root, n)])


def _distinct(root: str, chosen: list[int]) -> list[int]:
    held = {number: holds(root, number) for number in chosen}
    kept: list[int] = []
    counted: set[int] = set()
    for number in sorted(held, key=lambda number: -len(held[number])):
        fish = held[number]
        if len(fish) > 1 and not Sample(root, number, alone=True).last_entry():
            fish = fish - {number}  # a pool with none of its own
        if not fish <= counted:
            if fish & counted:
                raise StorageError(Message("storage.counted_twice", number=min(fish & counted)))
            kept.append(number)
            counted |= fish
    return sorted(kept, key=chosen.index)


def _share_fields(fields: dict[str, int], part: Sample) -> None:
    """A pool has its first member's date, the widest classes, and whatever else all share."""
    from saurida.methods.sampling import regroup

    for name in () if fields else FIELDS[1:8] + ("gear",):
        fields[name] = getattr(part, name)
    if (part.species, part.unit) != (fields["species"], fields["unit"]):
        raise StorageError(Message("storage.other_species", number=part.number))
    narrow, wide = sorted([(part.width, part.origin), (fields["width"], fields["origin"])])
    regroup({}, wide, {}, narrow)  # refuses classes that do not line up
    fields["width"], fields["origin"] = wide
    for name in "station", "sex", "gear":
        if getattr(part, name) != fields[name]:
            fields[name] = 0


def _check(fields: dict[str, int], counts: dict[int, int]) -> None:
    if not 0 < fields.get("width", 0) <= MAX_COUNT:
        raise StorageError(Message("storage.needs_width"))
    if counts and (max(counts) - min(counts) >= MAX_CLASSES or max(counts) > 8191):
        raise StorageError(Message("storage.too_many_classes", most=MAX_CLASSES))
    if counts and not (
        min(counts) >= 0 and 0 < min(counts.values()) <= max(counts.values()) <= MAX_COUNT
    ):
        raise StorageError(Message("storage.bad_count"))


def _write(
    root: str,
    fields: dict[str, int],
    counts: dict[int, int],
    identity: str,
    folder: str,
    note: bytes,
) -> int:
    """The new sample's number. Any `note` goes under that in `folder`."""
    from . import _identity

    number = max(numbers(root) + [_last_deleted(root)]) + 1
    while pulled.stamp_of(root, number):  # a lost sample's: the new one must not pass for it
        number += 1
    if number > 9999:
        raise StorageError(Message("storage.numbers_end"))
    data = bytearray(encode(FIELD, 0, VERSION) * 2 + _identity.slots(identity, number))
    if identity:
        data += encode(MARK, FROM_TABLE, 0)  # so that the original's log never passes for its start
    for _ in 0, 1:
        for key in range(1, len(FIELDS)):
            if fields.get(FIELDS[key]):
                data += encode(FIELD, key, fields[FIELDS[key]])
    for i in sorted(counts):
        data += encode(COUNT, i, counts[i])
    _remove(root, number)
    if note:  # first: without its log it is ignored
        _files.replace(path_of(root, folder, number), note)
    _files.replace(path_of(root, "samples", number), bytes(data))
    _index.add(root, [number] + [fields.get(name, 0) for name in _index.NAMES])
    return number


def _last_deleted(root: str) -> int:
    return int(notes.read(root + "/deleted").get("number", "0"))


def _remove(root: str, number: int) -> None:
    # In this order a power cut leaves the whole sample, or none of it.
    _files.remove(path_of(root, "summary", number))
    _files.remove(path_of(root, "samples", number) + KEPT)
    _files.remove(path_of(root, "samples", number))
    for path in journals(root, number):
        _files.remove(path)
    _files.remove(path_of(root, "sources", number))
    _files.remove(path_of(root, "pools", number))
