"""What the reader gives back: a sample, dated samples, or a sample for each group."""

import calendar
import datetime
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from saurida.methods.trips import Trip

from ..messages import Message, Refusal
from ..records import Record, figure
from .cells import listed
from .detection.layout import SHAPES


class FileTrip(Trip):
    """Its `name` is "" if the file does not tell its fish's trips: it may then be any number.

    Its `gear` is the file's word: see `Sample.gear_kinds`. `labels` has any "trip", "station",
    "boat" or "id" that all its rows share.
    """

    labels: dict[str, str]
    staged: "list[Staged]"


class Staged(NamedTuple):
    """The fish of one sex, maturity stage and length."""

    sex: str  # F, M or U
    stage: str
    mature: bool | None  # None if the user has yet to say
    length: float
    fish: float


@dataclass(frozen=True)
class Sample:
    """`limits` has one more entry than `catches`, unless the last class is a plus group."""

    limits: list[float]
    catches: list[float]
    measured: list[float]  # the catches before raising, where the file gives them
    unit: str | None
    reading: Record
    warnings: list[Message]
    fish_measured: int | None = None  # unknown for fractional counts, shares and rates

    trips: list[FileTrip] = field(default_factory=list)  # class i starts at limits[i]
    staged: list[Staged] = field(default_factory=list)  # in the order of the stages
    _dated: "Callable[[Sample], Dated] | None" = field(default=None, repr=False, compare=False)

    @property
    def lowers(self) -> list[float]:
        return self.limits[: len(self.catches)]

    @property
    def trips_known(self) -> bool:
        return bool(self.reading.get("trips"))

    @property
    def trip_columns(self) -> list[str]:
        """The headings of the columns that set the trips apart."""
        return list(self.reading["trip_columns"]) if self.trips_known else []

    @property
    def gear_kinds(self) -> dict[str, str]:
        """For each gear that the file names, one of `saurida.methods.trips.GEARS`."""
        return dict(self.reading.get("gears", {}))

    @property
    def length_type(self) -> str | None:
        """ "TL", "FL", "SL" or another, such as "mantle". None if it is not said, or is mixed."""
        types: list[str] = self.reading.get("length_types", [])
        return types[0] if len(types) == 1 else None

    def classes(self) -> list[Record]:
        rows = zip(self.lowers, [*self.limits[1:], None], self.catches, strict=False)
        return [{"lower": lower, "upper": upper, "catch": catch} for lower, upper, catch in rows]

    def annotate(self, record: Record) -> Record:
        return record | {"reading": self.reading, "warnings": self.warnings + record["warnings"]}

    def label(self, kind: str) -> str | None:
        """The "species", "species_name", "sex", "date", "station" or "length_type" of every row."""
        values: list[str] = self.reading["labels"][kind]
        return values[0] if len(values) == 1 else None

    def dated(self) -> "Dated":
        """The same fish by date."""
        assert self._dated
        return self._dated(self)

    def account(self) -> str:
        read = self.reading
        width = "of unequal width" if read["width"] is None else f"{figure(read['width'])} wide"
        raised = self.fish_measured and self.measured != self.catches
        measured = f" ({self.fish_measured} measured)" if raised else ""
        length_type = f", as {self.length_type}" if self.length_type else ""
        by = listed(self.trip_columns) or "their names"
        trips = f", from {read['trips']} trips (by {by})" if (read["trips"] or 0) > 1 else ""
        kinds = self.gear_kinds.items()
        named = [x if kind == x.lower() else f"{x} ({kind or '?'})" for x, kind in kinds]
        gears = f". Gear: {listed(named, 6)}" if named else ""
        classes = f"{len(self.catches)} classes {width}"
        return _account(
            read,
            f", {read['lengths']}{length_type}, in {self.unit or 'an unstated unit'}",
            f"{figure(read['fish'])} fish{measured} in {classes}{trips}{gears}",
        )

    def check_linf(self, linf: float | None) -> None:
        """Refuse an L∞ that only fits these fish in the other unit."""
        if not linf or linf < 0:
            return
        rows = list(zip(self.lowers, self.catches, strict=True))
        largest = max(lower for lower, catch in rows if catch)
        above = sum(catch for lower, catch in rows if lower >= linf)
        if above > sum(self.catches) / 2 and 10 * linf > 0.7 * largest > 1.5 * linf:
            raise Refusal(Message("reading.linf_in_cm", largest=largest, linf=linf, unit=self.unit))


class Dated(NamedTuple):
    """`catches` and `measured` have a row for each date, on the classes of `sample`."""

    dates: list[datetime.date]
    catches: list[list[float]]
    measured: list[list[float]]
    sample: Sample  # all of them pooled
    warnings: list[Message]  # about the dates

    @property
    def times(self) -> list[float]:
        """The dates as decimal years."""
        return [
            date.year + (date.timetuple().tm_yday - 1) / (365 + calendar.isleap(date.year))
            for date in self.dates
        ]


class Group(NamedTuple):
    """It has a sample or an error."""

    name: str
    values: dict[str, str]  # for each of `Groups.by`
    year: int | None  # if grouped by year
    sample: Sample | None
    error: Message | str | None


class Groups(NamedTuple):
    """Where `by` is empty there is one group, and its sample has all the warnings."""

    by: list[str]
    groups: list[Group]
    reading: Record
    warnings: list[Message]
    pooled: Callable[[list[Group]], Sample]  # of some of the groups, such as one species' years

    def years_of(self, group: Group) -> list[Group]:
        """It, and the groups that differ from it only in their year."""

        def but_year(own: Group) -> list[str]:
            return [value for value in own.values.values() if value[:4] != str(own.year)]

        return [x for x in self.groups if x.sample and but_year(x) == but_year(group)]

    def account(self) -> str:
        if not self.by and self.groups[0].sample:
            return self.groups[0].sample.account()
        found = f"{len(self.groups)} group{'s' * (len(self.groups) > 1)} by {', '.join(self.by)}"
        return _account(self.reading, "", found)


def _account(read: Record, lengths: str, found: str) -> str:
    skipped = ", ".join(f"{n} {kind}" for kind, n in read["rows_skipped"].items())
    raised = f", raised by {read['raised_by']}" if read.get("raised_by") else ""
    return (
        f"Read {read['file']} ({read['format']}) as {SHAPES[read['shape']]}.\n"
        f"Lengths: {read['length_column']}{lengths}. Counts: {read['count_columns']}{raised}.\n"
        f"{found}. Rows skipped: {skipped or 'none'}."
    )
