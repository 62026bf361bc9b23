"""One sample: its fields and its counts, rebuilt from the log of what was typed."""

from saurida.messages import Message
from saurida.methods.binning import class_of

from . import _files, _index, _summary, pools, pulled
from ._entries import Entry as Entry
from ._entries import standing
from ._files import StorageError
from ._log import (
    ANY_FISH,
    COUNT,
    FIELD,
    FISH,
    IMMATURE,
    MARK,
    MATURE,
    UNDO,
    VERSION,
    WAS,
    encode,
    is_stored,
    path_of,
)
from ._source import Source

__all__ = ["FIELDS", "MAX_CLASSES", "MAX_CODE", "MAX_COUNT", "SEXES", "UNITS", "Sample", "is_date"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from saurida.methods.slices import Work

    from ._log import Slot
    from ._members import Members

    Weights = tuple[int, int]  # of the catch, and of the fish measured

# A field's place here is its key on flash: add at the end only.
FIELDS = (
    "format", "date", "station", "species", "sex", "unit",
    "width", "origin", "catch_weight", "sample_weight", "gear", "staging",
)  # fmt: skip
UNITS = "cm", "mm"
SEXES = "", "M", "F"
MAX_CLASSES = 250
MAX_COUNT = 999_999_999
MAX_CODE = 999_999  # of a species or a station
# Slots: the most that opening a sample has to replay. A log shorter than the second lives in its
# folder's own blocks, and takes a Pico little longer to read than a summary would.
_SUMMARY_EVERY, _SUMMARY_ON_CLOSING = 512, 64
# Only so many of the latest samples keep one from closing: five take the flash of two samples.
_SUMMARIES_KEPT = 70


def exists(root: str, number: int) -> bool:
    return _files.size(path_of(root, "samples", number)) >= 0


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
    `gear` is a place in `methods.trips.GEARS`. `staging` is 1 while the keypad asks whether each
    fish is mature, and 2 if it once did.

    A pool's counts are its members' raised catches, to whole fish, and any fish of its own.
    Opened `alone` it has only its own, and a deleted sample that a pool keeps can be opened too.
    Opening never writes.
    """

    date = station = species = sex = unit = width = origin = catch_weight = sample_weight = 0
    gear = staging = 0

    def __init__(self, root: str, number: int, alone: bool = False) -> None:
        self.number = number
        self._root = root
        self._log = log = pulled.open_log(root, number)
        if log.hidden and not alone:
            raise StorageError(Message("storage.no_sample", number=number))
        for kind, key, version in log.slot(0), log.slot(1):
            if (kind, key) == (FIELD, 0) and version > VERSION:
                raise StorageError(Message("storage.newer_sample", number=number))
        self._known_source: Source | None = None
        self._members: Members | None = None
        self._from_members: dict[int, int] = {}  # the whole fish that they add to `counts`
        self.salvaged = False
        self.counts: dict[int, int] = {}
        self.total = self.damaged = self._summed = 0
        self._replay()
        if not self.width:
            self.salvaged, self.width = True, 1000
            self._replay()
            if not self.counts:
                raise StorageError(Message("storage.unreadable", number=number))
        if log.slot(len(log) - 1)[0] == WAS:  # it was written at once with a count
            log.expect(len(log) + 1)
        self.missing = log.missing
        headless = log.slot(0)[:2] != (FIELD, 0)
        self.damaged = max(self.damaged, self.missing, int(headless))
        for _ in () if alone else self._adding_members():
            pass

    @property
    def identity(self) -> str:
        """The same in every copy of it, and in no other sample. "" if it is of format 1."""
        return self._log.identity()

    @property
    def trip(self) -> str:
        """Its trip's name, if it came from a file that gave one."""
        return self._source().trip

    @property
    def measured(self) -> int:
        """The fish that were measured. A pool's counts are raised, so its `total` is more."""
        return sum(self.measured_counts().values())

    @property
    def members(self) -> list[int]:
        """The samples that were pooled to make this one."""
        return sorted(self._members.numbers if self._members else self._source().members)

    def measured_counts(self) -> dict[int, int]:
        extra = self._source().extra
        return {i: max(0, count - extra.get(i, 0)) for i, count in self.counts.items()}

    def catches(self, weights: "Weights" = (0, 0)) -> dict[int, int]:
        """The counts raised to the whole catch, in thousandths of a fish.

        `weights` are those of a pool that it is in. They serve only if it is not raised itself.
        """
        caught, sampled = (self.catch_weight, self.sample_weight) if self.is_raised() else weights
        rest = self._source().rest
        catches = {i: 1000 * count + rest.get(i, 0) for i, count in self.counts.items()}
        if caught and sampled:
            raised = self._raised_part()
            for i, fish in catches.items():
                kept = raised.get(i, 0)
                catches[i] = kept + (2 * (fish - kept) * caught + sampled) // (2 * sampled)
        return catches

    def is_raised(self) -> bool:
        """Equal weights count too: they say that the whole catch was measured."""
        source, members = self._source(), self._members
        return bool(
            self.sample_weight or source.extra or source.rest or (members and members.raised)
        )

    def class_of(self, length: int) -> int:
        return class_of(length, self.width, self.origin)

    def lower(self, i: int) -> int:
        return self.origin + i * self.width

    def add_fish(self, length: int, mature: "bool | None" = None) -> None:
        i = self.class_of(length)
        self._check(i, self.counts.get(i, 0) + 1)
        self._note_staging(mature)
        self._save((_kind(mature), 0, length))

    def set_count(self, i: int, count: int) -> None:
        self._check(i, count)
        if self.salvaged:
            raise StorageError(Message("storage.width_lost"))
        pooled = self._from_members.get(i, 0)
        if count < pooled:
            raise StorageError(Message("storage.below_members", fish=pooled))
        self._save((WAS, i, self.counts.get(i, 0) - pooled), (COUNT, i, count - pooled))

    def set_fields(self, **values: int) -> None:
        """Fields are written twice, as one lost width would cost the whole sample."""
        for name in ("width", "origin") if self.salvaged else ("unit", "width", "origin"):
            if name in values and (self.counts or self.last_entry()):
                raise StorageError(Message("storage.fixed", name=name))
        for name in ("species", "unit", "width", "origin") if self._members else ():
            if values.get(name, getattr(self, name)) != getattr(self, name):
                raise StorageError(Message("storage.fixed_in_pool"))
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
            raise StorageError(Message("storage.nothing_to_undo"))
        self._save((UNDO, 0, entry[0]))

    def correct(self, fish: Entry, length: int) -> None:
        """Change one of the `entries` to another length, or with 0 strike it out.

        It is then as mature as `fish.mature` says.
        """
        if not (fish.length and any(entry.slot == fish.slot for entry in self.entries())):
            raise StorageError(Message("storage.no_such_fish"))
        if fish.recounted:
            raise StorageError(Message("storage.recounted"))
        slots = [(UNDO, 0, fish.slot)]
        if length:
            self._note_staging(fish.mature)
            back = len(self._log) + 1 - fish.place
            if back > 8191:
                raise StorageError(Message("storage.too_far_back"))
            i = self.class_of(length)
            self._check(i, self.counts.get(i, 0) + 1)
            slots.append((_kind(fish.mature), back, length))
        self._save(*slots)

    def close(self) -> None:
        """Tidy the journal away, and make it quick to open. Nothing is lost without it."""
        self._log.fold()
        older = self.number - _SUMMARIES_KEPT
        if older > 0 and _files.size(path_of(self._root, "samples", older)) < 8 * _SUMMARY_EVERY:
            _files.remove(path_of(self._root, "summary", older))
        self._summarise(_SUMMARY_ON_CLOSING)

    def verify(self) -> int:
        """Read the whole log, which opening does not. Returns the number of damaged records."""
        return sum(self._log.slot(i)[0] < 0 for i in range(len(self._log)))

    def _raised_part(self) -> dict[int, int]:
        """The catches of a pool's members that have weights of their own."""
        return self._members.raised if self._members else {}

    def _note_staging(self, mature: "bool | None") -> None:
        """So that the catalog knows which samples have staged fish."""
        if mature is not None and not self.staging:
            self.set_fields(staging=2)

    def _adding_members(self) -> "Work[None]":
        """Make a pool that was opened alone whole, a member a slice."""
        numbers = sorted(pools.references(self._root, self.number))
        if numbers:
            kind, grid = (self.species, self.unit), (self.width, self.origin)
            self._take((yield from summing(self._root, numbers, kind, grid)))

    def _take(self, members: "Members") -> None:
        self._members, self._from_members = members, members.whole_fish()
        source = self._source()
        for i, fish in self._from_members.items():
            self._add(i, fish)
            if fish != members.measured[i]:
                source.extra[i] = fish - members.measured[i]
            if 1000 * fish != members.catches[i]:
                source.rest[i] = members.catches[i] - 1000 * fish

    def _source(self) -> Source:
        if not self._known_source:
            self._known_source = Source.read(self._root, self.number)
        return self._known_source

    def _summary_path(self) -> str:
        return path_of(self._root, "summary", self.number)

    def _replay(self) -> None:
        self.damaged, self._summed = _summary.replay(self._summary_path(), self._apply)
        self._log.expect(self._summed)
        counts = self.counts
        for kind, key, value in self._log.slots(self._summed):
            if kind == FISH and self.width:  # nearly every slot, and a Pico's calls are slow
                i = class_of(value, self.width, self.origin)
                counts[i] = counts.get(i, 0) + 1
                self.total += 1
            else:
                self._apply(kind, key, value)

    def _check(self, i: int, count: int) -> None:
        if not 0 <= i < 8192 or not 0 <= count <= MAX_COUNT:
            raise StorageError(Message("storage.out_of_range"))
        counts = self.counts
        if counts and i not in counts and max(i - min(counts), max(counts) - i) >= MAX_CLASSES:
            raise StorageError(Message("storage.too_many_classes", most=MAX_CLASSES))

    def _save(self, *slots: "Slot") -> None:
        self._summarise(_SUMMARY_EVERY)
        self._log.append(b"".join([encode(*slot) for slot in slots]))
        for slot in slots:
            self._apply(*slot)

    def _summarise(self, after: int) -> None:
        """If so many slots have been added since the last time."""
        if len(self._log) - self._summed >= after and not self.salvaged:
            self._summed = len(self._log)
            _summary.write(self._summary_path(), self._state(), self.damaged, self._summed)

    def _state(self) -> "Iterator[Slot]":
        for key in range(1, len(FIELDS)):
            if getattr(self, FIELDS[key]):
                yield FIELD, key, getattr(self, FIELDS[key])
        for i in sorted(self.counts):
            yield COUNT, i, self.counts[i] - self._from_members.get(i, 0)

    def _apply(self, kind: int, key: int, value: int) -> None:
        if kind in ANY_FISH and self.width:
            self._add(class_of(value, self.width, self.origin), 1)
        elif kind == COUNT and not self.salvaged:  # without the width, its class is unknown
            self._add(key, value + self._from_members.get(key, 0) - self.counts.get(key, 0))
        elif kind == UNDO:
            self._take_back(value)
        elif kind == FIELD and key < len(FIELDS):
            setattr(self, FIELDS[key], value)
        elif kind not in (WAS, MARK):
            self.damaged += 1

    def _take_back(self, at: int) -> None:
        """If that slot is damaged, it was counted as such, and there is nothing to take back."""
        kind, key, value = self._log.slot(at)
        if kind in ANY_FISH and self.width:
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


def _kind(mature: "bool | None") -> int:
    return FISH if mature is None else MATURE if mature else IMMATURE


def members_of(
    root: str, numbers: list[int], kind: tuple[int, int], grid: tuple[int, int]
) -> "Iterator[tuple[Sample, Weights]]":
    """Those samples and their members, each alone, with the weights of the pool around it.

    A member that was since given another species or unit, or other classes, is one no longer.
    """
    from saurida.methods.sampling import line_up

    waiting = [(number, (0, 0)) for number in numbers]
    while waiting:
        number, weights = waiting.pop()
        if is_stored(root, number):  # or it was deleted, and taken out of the pool
            part = Sample(root, number, alone=True)
            own = part.width, part.origin
            if (part.species, part.unit) == kind and own[0] <= grid[0] and line_up([grid, own]):
                yield part, weights
                if part.sample_weight:
                    weights = part.catch_weight, part.sample_weight
                waiting += [(member, weights) for member in pools.references(root, number)]


def summing(
    root: str, numbers: list[int], kind: tuple[int, int], grid: tuple[int, int]
) -> "Work[Members]":
    from ._members import Members

    members = Members(grid)
    for part, weights in members_of(root, numbers, kind, grid):
        raised = part.is_raised() or bool(weights[1])
        members.add(
            (part.width, part.origin), part.measured_counts(), part.catches(weights), raised
        )
        members.numbers += part.members
        if part.last_entry() or not (part.members or pools.references(root, part.number)):
            members.numbers.append(part.number)
        yield
    return members
