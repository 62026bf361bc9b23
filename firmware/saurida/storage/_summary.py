"""A sample's state as of some slot, so that opening it need not replay the whole log."""

from . import _files
from ._log import COUNT, FIELD, WAS, decode, encode, path_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .sample import Sample


def write(sample: "Sample", root: str, fields: tuple[str, ...]) -> None:
    data = bytearray()
    for key in range(1, len(fields)):
        data += encode(FIELD, key, getattr(sample, fields[key]))
    for i in sorted(sample.counts):
        data += encode(COUNT, i, sample.counts[i])
    sample._summed = len(sample._log)
    data += encode(WAS, min(sample.damaged, 8191), sample._summed)
    try:
        _files.replace(path_of(root, "summary", sample.number), bytes(data))
    except _files.StorageError:
        pass  # only a shortcut: the entry may still fit


def read(sample: "Sample", root: str) -> None:
    """Unless it is whole, it is ignored."""
    path = path_of(root, "summary", sample.number)
    if _files.size(path) < 8:
        return
    with open(path, "rb") as file:
        data = file.read()
    kind, damaged, summed = decode(data, len(data) - 8)
    if kind != WAS or summed > len(sample._log):
        return
    for at in range(0, len(data) - 8, 8):
        if decode(data, at)[0] not in (FIELD, COUNT):
            return
    for at in range(0, len(data) - 8, 8):
        sample._apply(*decode(data, at))
    sample.damaged, sample._summed = damaged, summed
