"""The samples in a store: list, create, pool and delete them."""

from saurida.methods.sampling import raised, regroup

from . import _files, notes
from ._files import StorageError
from ._log import COUNT, FIELD, encode, journals, path_of
from .sample import FIELDS, MAX_CLASSES, MAX_COUNT, Sample


def numbers(root: str) -> list[int]:
    return sorted([int(name) for name in _files.names(root + "/samples") if name.isdigit()])


def create(root: str, fields: dict[str, int], counts: "dict[int, int] | None" = None) -> Sample:
    """A new sample, whole or not at all. Undo does not reach the counts that it starts with."""
    counts = {i: count for i, count in (counts or {}).items() if count}
    if not 0 < fields.get("width", 0) <= MAX_COUNT:
        raise StorageError("a sample needs a class width")
    if counts and (max(counts) - min(counts) >= MAX_CLASSES or max(counts) > 8191):
        raise StorageError("over %d classes" % MAX_CLASSES)
    if counts and not (
        min(counts) >= 0 and 0 < min(counts.values()) <= max(counts.values()) <= MAX_COUNT
    ):
        raise StorageError("a count is out of range")
    number = max(numbers(root) + [_last_deleted(root)]) + 1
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
    _files.replace(path_of(root, "samples", number), bytes(data))
    return Sample(root, number)


def pool(root: str, chosen: list[int]) -> Sample:
    """A new sample: the sum of the raised catches, to whole fish, in the widest classes."""
    fields = {name: getattr(Sample(root, chosen[0]), name) for name in FIELDS[1:8]}
    for number in chosen:
        part = Sample(root, number)
        if (part.species, part.unit) != (fields["species"], fields["unit"]):
            raise StorageError("sample %d has another species or unit" % number)
        if part.width > fields["width"]:
            fields["width"], fields["origin"] = part.width, part.origin
        for name in "station", "sex":
            if getattr(part, name) != fields[name]:
                fields[name] = 0
    total: dict[int, int] = {}
    for number in chosen:  # opened again, so that one is in memory at a time
        part = Sample(root, number)
        weights = part.catch_weight, part.sample_weight
        counts = {i: raised(count, *weights) for i, count in part.counts.items()}
        regroup(total, (fields["width"], fields["origin"]), counts, (part.width, part.origin))
    return create(root, fields, {i: (count + 500) // 1000 for i, count in total.items()})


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


def _last_deleted(root: str) -> int:
    return int(notes.read(root + "/deleted").get("number", "0"))


def _remove(root: str, number: int) -> None:
    # In this order a power cut leaves the whole sample, or none of it.
    _files.remove(path_of(root, "summary", number))
    _files.remove(path_of(root, "samples", number))
    for path in journals(root, number):
        _files.remove(path)
