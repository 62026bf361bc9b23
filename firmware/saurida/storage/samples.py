"""The samples in a store: list, create, pool and delete them."""

from saurida.methods.sampling import raised, regroup
from saurida.methods.slices import finish

from . import _files, _index, notes, pulled
from ._files import StorageError
from ._log import COUNT, FIELD, encode, journals, path_of, stamp
from ._source import Source
from .sample import FIELDS, MAX_CLASSES, MAX_COUNT, Sample

__all__ = [
    "create",
    "delete",
    "exists",
    "holds",
    "is_blank",
    "numbers",
    "pool",
    "pooling",
    "pools",
    "tidy",
]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.methods.slices import Work


def numbers(root: str) -> list[int]:
    return _numbers_in(root + "/samples")


def exists(root: str, number: int) -> bool:
    return _files.size(path_of(root, "samples", number)) >= 0


def is_blank(root: str, number: int) -> bool:
    """Whether nothing but its details was ever keyed: no fish, no count and no weight."""
    log = pulled.open_log(root, number)
    slots = (log.slot(at) for at in range(len(log)))
    return all(kind == FIELD and key < FIELDS.index("catch_weight") for kind, key, _ in slots)


def tidy(root: str, number: int) -> None:
    """As `Sample.close`, without the time that opening it takes."""
    pulled.open_log(root, number).fold()


def create(
    root: str,
    fields: dict[str, int],
    counts: "dict[int, int] | None" = None,
    measured: "dict[int, int] | None" = None,
) -> Sample:
    """A new sample, whole or not at all. Undo does not reach the counts that it starts with.

    If those are already raised, `measured` has the fish that were measured in each class.
    """
    return _create(root, fields, counts or {}, measured, {})


def pool(root: str, chosen: list[int]) -> Sample:
    """A new sample: the sum of the raised catches, to whole fish, in the widest classes.

    A sample that is chosen twice, or is in a chosen pool, counts once.
    """
    return finish(pooling(root, chosen))


def pooling(root: str, chosen: list[int]) -> "Work[Sample]":
    """As `pool`, yielding after each sample that it opens. Only its last slice writes."""
    chosen = _distinct(root, chosen)
    fields = yield from _shared_fields(root, chosen)
    grid = fields["width"], fields["origin"]
    total: dict[int, int] = {}
    measured: dict[int, int] = {}
    members: dict[int, str] = {}
    for number in chosen:  # opened again, so that one is in memory at a time
        part = Sample(root, number)
        weights = part.catch_weight, part.sample_weight
        counts = {i: raised(count, *weights) for i, count in part.counts.items()}
        regroup(total, grid, counts, (part.width, part.origin))
        regroup(measured, grid, part.measured_counts(), (part.width, part.origin))
        members.update(Source.read(root, number).members)
        if not part.members or part.last_entry():  # a pool can have fish of its own too
            members[number] = stamp(pulled.open_log(root, number).pieces())
        yield
    counts = {i: (count + 500) // 1000 for i, count in total.items()}
    return _create(root, fields, counts, measured, members)


def delete(root: str, number: int) -> None:
    """Its number is not used again, so that it names one sample ashore too."""
    newest = number >= max(numbers(root) + [_last_deleted(root)])
    try:
        if newest:
            notes.write(root + "/deleted", {"number": str(number)})
    except StorageError:
        _remove(root, number)  # the flash is full: make room first
        notes.write(root + "/deleted", {"number": str(number)})
    _remove(root, number)


def holds(root: str, number: int) -> set[int]:
    """The samples whose fish are in this one: itself, and its members if it is a pool."""
    return set(Source.read(root, number).members) | {number}


def pools(root: str) -> list[int]:
    return [number for number in _numbers_in(root + "/sources") if len(holds(root, number)) > 1]


def _distinct(root: str, chosen: list[int]) -> list[int]:
    held = {number: holds(root, number) for number in chosen}
    kept: list[int] = []
    counted: set[int] = set()
    for number in sorted(held, key=lambda number: -len(held[number])):
        fish = held[number]
        if len(fish) > 1 and not Sample(root, number).last_entry():
            fish = fish - {number}  # a pool with none of its own
        if not fish <= counted:
            if fish & counted:
                raise StorageError("sample %d would be counted twice" % min(fish & counted))
            kept.append(number)
            counted |= fish
    return sorted(kept, key=chosen.index)


def _shared_fields(root: str, chosen: list[int]) -> "Work[dict[str, int]]":
    fields: dict[str, int] = {}
    for number in chosen:
        part = Sample(root, number)
        fields = fields or {name: getattr(part, name) for name in FIELDS[1:8]}
        if (part.species, part.unit) != (fields["species"], fields["unit"]):
            raise StorageError("sample %d has another species or unit" % number)
        if part.width > fields["width"]:
            fields["width"], fields["origin"] = part.width, part.origin
        for name in "station", "sex":
            if getattr(part, name) != fields[name]:
                fields[name] = 0
        yield
    return fields


def _create(
    root: str,
    fields: dict[str, int],
    counts: dict[int, int],
    measured: "dict[int, int] | None",
    members: dict[int, str],
) -> Sample:
    counts = {i: count for i, count in counts.items() if count}
    if not 0 < fields.get("width", 0) <= MAX_COUNT:
        raise StorageError("a sample needs a class width")
    if counts and (max(counts) - min(counts) >= MAX_CLASSES or max(counts) > 8191):
        raise StorageError("over %d classes" % MAX_CLASSES)
    if counts and not (
        min(counts) >= 0 and 0 < min(counts.values()) <= max(counts.values()) <= MAX_COUNT
    ):
        raise StorageError("a count is out of range")
    number = max(numbers(root) + [_last_deleted(root)]) + 1
    while pulled.stamp_of(root, number):  # a lost sample's: the new one must not pass for it
        number += 1
    if number > 9999:
        raise StorageError("sample numbers end at 9999")
    data = bytearray(encode(FIELD, 0, _files.VERSION) * 2)
    for _ in 0, 1:
        for key in range(1, len(FIELDS)):
            if fields.get(FIELDS[key]):
                data += encode(FIELD, key, fields[FIELDS[key]])
    for i in sorted(counts):
        data += encode(COUNT, i, counts[i])
    _remove(root, number)
    extra = {} if measured is None else {i: counts[i] - measured.get(i, 0) for i in counts}
    if members or any(extra.values()):  # first: without its log it is ignored
        _files.replace(path_of(root, "sources", number), Source(members, extra).encode())
    _files.replace(path_of(root, "samples", number), bytes(data))
    _index.add(root, [number] + [fields.get(name, 0) for name in _index.NAMES])
    return Sample(root, number)


def _numbers_in(folder: str) -> list[int]:
    return sorted([int(name) for name in _files.names(folder) if name.isdigit()])


def _last_deleted(root: str) -> int:
    return int(notes.read(root + "/deleted").get("number", "0"))


def _remove(root: str, number: int) -> None:
    # In this order a power cut leaves the whole sample, or none of it.
    _files.remove(path_of(root, "summary", number))
    _files.remove(path_of(root, "samples", number))
    for path in journals(root, number):
        _files.remove(path)
    _files.remove(path_of(root, "sources", number))
