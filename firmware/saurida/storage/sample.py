"""One sample: its fields and its counts, rebuilt from the log of what was typed."""

from saurida.methods.binning import class_of

from . import _files, _index, _summary, pulled
from ._entries import Entry, standing
from ._files import StorageError
from ._log import COUNT, FIELD, FISH, UNDO, WAS, encode, path_of
from ._source import Source

__all__ = ["FIELDS", "MAX_CLASSES", "MAX_CODE", "MAX_COUNT", "SEXES", "UNITS", "Sample", "is_date"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from ._log import Slot

# A field's place here is its key on flash: add at the end only.
FIELDS = (
    "format", "date", "station", "species", "sex", "unit",
    "width", "origin", "catch_weight", "sample_weight",
)  # fmt: skip
UNITS = "cm", "mm"
SEXES = "", "M", "F"
MAX_CLASSES = 250
MAX_COUNT = 999_999_999
MAX_CODE = 999_999  # of a species or a station
# Slots: the most that opening a sample has to replay. A sample of one block needs no summary.
_SUMMARY_EVERY = 512


def is_date(date: int) -> bool:
    """A day of the years 1900 to 2199, as YYYYMMDD."""
    year, month, day = date // 10000, date // 100 % 100, date % 100
    leap = year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)
    days = 28 + leap if month == 2 else 30 if month in (4, 6, 9, 11) else 31
    return 1900 <= year <= 2199 and 1 <= month <= 12 and 1 <= day <= days


class Sample:
    """Lengths and weights are in thousandths. `counts` maps each class with fish to its count.

    `damaged` is the number of records that could not be read, of which `missing` were cut off.
    A `salvaged` sample has lost its class width, and has its fish in classes of 1.
    Opening never writes.
    """

    date = station = species = sex = unit = width = origin = catch_weight = sample_weight = 0

    def __init__(self, root: str, number: int) -> None:
        self.number = number
        self._root = root
        self._log = log = pulled.open_log(root, number)
        self._known_source: Source | None = None
        for i in 0, 1:
            if log.slot(i)[:2] == (FIELD, 0):
                _files.check_version(log.slot(i)[2], "sample %d" % number)
        self.salvaged = False
        self.counts: dict[int, int] = {}
        self.total = self.damaged = self._summed = 0
        self._replay()
        if not self.width:
            self.salvaged, self.width = True, 1000
            self._replay()
            if not self.counts:
                raise StorageError("sample %d is unreadable: its class width is lost" % number)
        if log.slot(len(log) - 1)[0] == WAS:  # it was written at once with a count
            log.expect(len(log) + 1)
        self.missing = log.missing
        headless = log.slot(0)[:2] != (FIELD, 0)
        self.damaged = max(self.damaged, self.missing, int(headless))

    @property
    def measured(self) -> int:
        """The fish that were measured. A pool's counts are raised, so its `total` is more."""
        return sum(self.measured_counts().values())

    @property
    def members(self) -> list[int]:
        """The samples that were pooled to make this one."""
        return sorted(self._source().members)

    def measured_counts(self) -> dict[int, int]:
        extra = self._source().extra
        return {i: max(0, count - extra.get(i, 0)) for i, count in self.counts.items()}

    def class_of(self, length: int) -> int:
        return class_of(length, self.width, self.origin)

    def lower(self, i: int) -> int:
        return self.origin + i * self.width

    def add_fish(self, length: int) -> None:
        i = self.class_of(length)
        self._check(i, self.counts.get(i, 0) + 1)
        self._save((FISH, 0, length))

    def set_count(self, i: int, count: int) -> None:
        self._check(i, count)
        if self.salvaged:
            raise StorageError("its width is lost")
        self._save((WAS, i, self.counts.get(i, 0)), (COUNT, i, count))

    def set_fields(self, **values: int) -> None:
        """Fields are written twice, as one lost width would cost the whole sample."""
        for name in ("width", "origin") if self.salvaged else ("unit", "width", "origin"):
            if name in values and (self.counts or self.last_entry()):
                raise StorageError("the %s is fixed once fish are in" % name)
        if any([name in _index.NAMES for name in values]):
            _index.forget(self._root, self.number)
        self._save(*[(FIELD, FIELDS.index(name), values[name]) for name in sorted(values)] * 2)

    def entries(self) -> "Iterator[Entry]":
        """What was keyed and still stands, newest first. A changed fish keeps its place."""
        return standing(self._log, self.class_of)

    def last_entry(self) -> "tuple[int, int, int, int] | None":
        """What `undo` would take back: its slot, class, length (0 for a count) and old count."""
        for entry in self.entries():
            was = 0 if entry.length else max(0, self.counts.get(entry.i, 0) - entry.added)
            return entry.slot, entry.i, entry.length, was
        return None

    def undo(self) -> None:
        entry = self.last_entry()
        if not entry:
            raise StorageError("nothing to undo")
        self._save((UNDO, 0, entry[0]))

    def correct(self, fish: Entry, length: int) -> None:
        """Change one of the `entries` to another length, or with 0 strike it out."""
        if not (fish.length and any(entry.slot == fish.slot for entry in self.entries())):
            raise StorageError("no such fish")
        if fish.recounted:
            raise StorageError("class was recounted")
        slots = [(UNDO, 0, fish.slot)]
        if length:
            back = len(self._log) + 1 - fish.place
            if back > 8191:
                raise StorageError("too far back")
            i = self.class_of(length)
            self._check(i, self.counts.get(i, 0) + 1)
            slots.append((FISH, back, length))
        self._save(*slots)

    def close(self) -> None:
        """Tidy the journal away. Nothing is lost if this is never called."""
        self._log.fold()

    def verify(self) -> int:
        """Read the whole log, which opening does not. Returns the number of damaged records."""
        return sum(self._log.slot(i)[0] < 0 for i in range(len(self._log)))

    def _source(self) -> Source:
        if not self._known_source:
            self._known_source = Source.read(self._root, self.number)
        return self._known_source

    def _summary_path(self) -> str:
        return path_of(self._root, "summary", self.number)

    def _replay(self) -> None:
        self.damaged, self._summed = _summary.replay(self._summary_path(), self._apply)
        self._log.expect(self._summed)
        for i in range(self._summed, len(self._log)):
            self._apply(*self._log.slot(i))

    def _check(self, i: int, count: int) -> None:
        if not 0 <= i < 8192 or not 0 <= count <= MAX_COUNT:
            raise StorageError("out of range")
        counts = self.counts
        if counts and i not in counts and max(i - min(counts), max(counts) - i) >= MAX_CLASSES:
            raise StorageError("over %d classes" % MAX_CLASSES)

    def _save(self, *slots: "Slot") -> None:
        if len(self._log) - self._summed >= _SUMMARY_EVERY and not self.salvaged:
            self._summed = len(self._log)
            _summary.write(self._summary_path(), self._state(), self.damaged, self._summed)
        self._log.append(b"".join([encode(*slot) for slot in slots]))
        for slot in slots:
            self._apply(*slot)

    def _state(self) -> "Iterator[Slot]":
        for key in range(1, len(FIELDS)):
            yield FIELD, key, getattr(self, FIELDS[key])
        for i in sorted(self.counts):
            yield COUNT, i, self.counts[i]

    def _apply(self, kind: int, key: int, value: int) -> None:
        if kind == FISH and self.width:
            self._add(class_of(value, self.width, self.origin), 1)
        elif kind == COUNT and not self.salvaged:  # without the width, its class is unknown
            self._add(key, value - self.counts.get(key, 0))
        elif kind == UNDO:
            self._take_back(value)
        elif kind == FIELD and key < len(FIELDS):
            setattr(self, FIELDS[key], value)
        elif kind != WAS:
            self.damaged += 1

    def _take_back(self, at: int) -> None:
        """If that slot is damaged, it was counted as such, and there is nothing to take back."""
        kind, key, value = self._log.slot(at)
        if kind == FISH and self.width:
            self._add(self.class_of(value), -1)
        elif kind == COUNT and not self.salvaged:
            kind, _, was = self._log.slot(at - 1)
            if kind == WAS:
                self._add(key, was - value)

    def _add(self, i: int, fish: int) -> None:
        was = self.counts.get(i, 0)
        self.counts[i] = count = max(0, was + fish)
        self.total += count - was
        if not count:
            del self.counts[i]
