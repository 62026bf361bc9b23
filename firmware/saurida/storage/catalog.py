"""Every sample's details, for lists."""

from saurida.methods.slices import finish

from . import _files, _index
from ._log import FIELD, VERSION, Log, decode
from .sample import FIELDS
from .samples import numbers

__all__ = ["Card", "cards", "gathering"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from saurida.methods.slices import Work


class Card:
    """A sample's details, without its fish. `width` is 0 if they could not be read."""

    def __init__(self, record: "Sequence[int]") -> None:
        self.number, self.date, self.station, self.species = record[:4]
        self.sex, self.unit, self.width, self.origin = record[4:8]
        self.gear, self.staging = record[8:] or (0, 0)

    def _record(self) -> list[int]:
        return [self.number] + [getattr(self, name) for name in _index.NAMES]


def cards(root: str, wanted: "list[int] | None" = None) -> list[Card]:
    """Of the samples `wanted`, or of all. Newest first: by date, then by number."""
    return finish(gathering(root, wanted))


def gathering(root: str, wanted: "list[int] | None" = None) -> "Work[list[Card]]":
    """As `cards`, yielding after each log that it has to read, as few need."""
    stored = numbers(root) if wanted is None else wanted
    known = _indexed(root, set(stored))
    learnt = False
    for number in stored:
        if number not in known or not known[number].width:
            known[number] = card = _from_log(root, number)
            if card.width and wanted is not None:
                _index.add(root, card._record())
            learnt = learnt or card.width > 0
            yield
    if wanted is None and (learnt or _index.length(root) > len(stored) + 50):
        _index.rewrite(root, (card._record() for card in known.values()))
    # The keys are made once, as MicroPython's sort would call a key function at each comparison.
    order = sorted([(card.date, card.number) for card in known.values()], reverse=True)
    return [known[number] for _, number in order]


def _indexed(root: str, wanted: set[int]) -> dict[int, Card]:
    try:
        return {record[0]: Card(record) for record in _index.records(root) if record[0] in wanted}
    except _files.StorageError:
        _files.remove(root + "/index")
        return {}


def _from_log(root: str, number: int) -> Card:
    """Far quicker than opening the sample, as only the slots of fields are decoded."""
    fields = {}
    try:
        for piece in Log(root, number).pieces():
            for at in range(0, len(piece), 8):
                if piece[at + 1] == 0:  # the kind is in this byte, and a field's is 0
                    kind, key, value = decode(piece, at)
                    if kind == FIELD and key < len(FIELDS):
                        fields[FIELDS[key]] = value
    except _files.StorageError:
        fields = {}
    if fields.get("format", 1) > VERSION:
        fields = {}
    return Card([number] + [fields.get(name, 0) for name in _index.NAMES])
