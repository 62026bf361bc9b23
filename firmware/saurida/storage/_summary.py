"""A sample's state as of some slot, so that opening it need not replay the whole log."""

from . import _files
from ._log import COUNT, FIELD, WAS, decode, encode

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable

    from ._log import Slot


def write(path: str, state: "Iterable[Slot]", damaged: int, covered: int) -> None:
    """`state` is the slots that would give the same sample as the log's first `covered`."""
    data = bytearray()
    for slot in state:
        data += encode(*slot)
    data += encode(WAS, min(damaged, 8191), covered)
    try:
        _files.replace(path, bytes(data))
    except _files.StorageError:
        pass  # only a shortcut: the entry may still fit


def replay(path: str, apply: "Callable[[int, int, int], None]") -> tuple[int, int]:
    """Apply its slots, if it is whole. Returns the damaged records and the slots that it covers."""
    data = _files.read(path)
    slots = [decode(data, at) for at in range(0, len(data), 8)]
    if not slots or slots[-1][0] != WAS:
        return 0, 0
    _, damaged, covered = slots.pop()
    if any([kind not in (FIELD, COUNT) for kind, _, _ in slots]):
        return 0, 0
    for slot in slots:
        apply(*slot)
    return damaged, covered
