"""Each group's tally as a Sample."""

from collections.abc import Iterable
from functools import cached_property
from itertools import pairwise

from ...messages import Message, Refusal
from ...records import Record
from .. import cells, gears
from ..cells import SCALE, Counts, Span
from ..counting.tally import FILE, Tally, TripKey, added, moved
from ..detection.columns import Role
from ..request import SampleRequest
from ..sample import Dated, FileTrip, Sample
from . import checks, dating, grid, slips, staged, trips, units, widths

_LABELS = {
    "species": Role.SPECIES, "sex": Role.SEX, "date": Role.DATE, "station": Role.STATION,
    "length_type": Role.LENGTH_TYPE,
}  # fmt: skip
_LISTED = 20  # values of a column


class Assembler:
    """The groups of a file share a unit, and one with few fish takes the others' class width.

    `reading` tells how the file was read. With `apart`, the groups are species with their own.
    """

    def __init__(
        self, tallies: list[Tally], reading: Record, request: SampleRequest, apart: bool
    ) -> None:
        self._reading, self._request = reading, request
        self._all = [] if apart or len(tallies) < 2 else [tally.counts for tally in tallies]
        self._spellings = {cells.clean(value): value for tally in tallies for value in tally.values}
        self._units = {unit for counts in self._all for unit in units.stated(counts)}

    @cached_property
    def _converted(self) -> list[Counts]:
        unit = units.common(self._units, self._request.unit)
        return [units.converted(counts, unit) for counts in self._all]

    @cached_property
    def _usual_width(self) -> int:
        return widths.usual_width(self._converted) if self._all else 0

    @cached_property
    def _fish_width(self) -> int:
        lengths = sorted({span.lower for counts in self._converted for span in counts})
        return grid.nice_width(lengths, 0) if lengths else 0

    def sample(self, tally: Tally, of_a_species: bool = False) -> Sample:
        """Single fish `of_a_species` get classes to suit its size."""
        if tally.error:
            raise Refusal(tally.error)
        request = self._request
        warnings: list[Message] = []
        unit = units.common(self._units | units.stated(tally.counts), request.unit)
        column = next((own.name for own in tally.seen if own.role is Role.UNIT), "")
        units.check(tally.counts, unit, column, warnings)
        usable = {span: units.in_unit(span, unit) for span in self._kept(tally, unit, warnings)}
        classes = self._classes(tally, usable, of_a_species, warnings)
        number = {lower: i for i, lower in enumerate(classes.limits)}
        place = {span: number[classes.lower_of[own]] for span, own in usable.items()}
        if repeated := checks.repeated_file(tally.seen.get(FILE, {}), place):
            if not request.more_files:
                raise Refusal(repeated)
            warnings.append(Message("reading.same_fish_pooled", (), **repeated.figures))

        def by_class(counts: Counts) -> dict[int, float]:
            return {i: count for i, count in moved(counts, place).items() if count}

        raised = {key: by_class(counts) for key, counts in tally.catches.items()}
        unraised = raised | {key: by_class(counts) for key, counts in tally.measured.items()}

        def pooled(of: trips.Counted, keys: Iterable[TripKey]) -> list[float]:
            total = added(of[key] for key in keys)
            found = (total[i] for i in range(len(classes.limits) - (not classes.plus)))
            # Raising leaves rounding error on counts that should be whole.
            return [round(n) if abs(n - round(n)) <= 1e-12 * n else n for n in found]

        def dated(sample: Sample) -> Dated:
            if tally.date_error:
                raise tally.date_error
            notes: list[Message] = []
            dates = dating.by_date({key: sum(own.values()) for key, own in raised.items()}, notes)
            rows = ([pooled(of, keys) for keys in dates.values()] for of in (raised, unraised))
            return Dated(list(dates), next(rows), next(rows), sample, notes)

        catches = pooled(raised, raised)
        measured = pooled(unraised, raised) if tally.measured else list(catches)
        known = sum(measured) and not tally.relative and all(n % 1 == 0 for n in measured)
        fish_measured = round(sum(measured)) if known else None
        if not sum(measured):
            measured, unraised = catches, raised
        by_trip = staged.by_trip(tally, unit, classes, request.mature)
        found = trips.trips_of(raised, unraised, by_trip, ("none", "trip") not in request.roles)
        facts = _facts(tally, classes, unit, sum(catches), self._spellings)
        reading = self._reading | facts | {"measured": fish_measured} | _of_trips(found)
        limits = [limit / SCALE for limit in classes.limits]
        stages = staged.pooled(by_trip.values())
        return Sample(
            limits, catches, measured, unit, reading, warnings, fish_measured, found, stages, dated
        )

    def _kept(self, tally: Tally, unit: str | None, warnings: list[Message]) -> Counts:
        """Without the codes for no length, and any outliers that are to be dropped."""
        shape, drop = self._reading["shape"], self._request.drop_outliers
        coded = set() if shape == "wide" else checks.codes(tally.counts, warnings)
        kept = {span: count for span, count in tally.counts.items() if span not in coded}
        if shape in ("fish", "long") and (far := slips.outliers(tally, kept, unit)):
            key = "reading.outliers_dropped" if drop else "reading.outliers"
            warnings.append(Message(key, lengths=cells.listed(map(str, far.values()))))
            return {span: count for span, count in kept.items() if not (drop and span in far)}
        return kept

    def _classes(
        self, tally: Tally, usable: dict[Span, Span], of_a_species: bool, warnings: list[Message]
    ) -> grid.Grid:
        counts = moved(tally.counts, usable)
        if not sum(counts.values()):
            raise Refusal(Message("reading.no_fish"))
        by_label = {
            column: {value: moved(own, usable) for value, own in seen.by_label().items()}
            for column, seen in tally.seen.items()
        }
        warnings += checks.of_pooling(tally, by_label)
        sources = {column.name: own for column, own in by_label.items() if column.is_source}
        under = {span: counts.pop(span) for span in list(counts) if span.meaning == "under"}
        if not counts:
            raise Refusal(Message("reading.no_width"))
        if all(span.meaning == "fish" for span in counts):
            usual = 0 if of_a_species else self._fish_width
            classes = widths.of_fish(counts, sources, usual, self._request, warnings)
        else:
            classes = widths.of_classes(counts, sources, self._usual_width, self._request, warnings)
        return grid.with_under(classes, under, warnings)


def _of_trips(found: list[FileTrip]) -> Record:
    """The trips count as known if most fish have one."""
    known = sum(sum(trip.counts.values()) * (1 if trip.name else -1) for trip in found) > 0
    kinds = {gear: gears.kind_of(gear) for gear in sorted({trip.gear for trip in found} - {""})}
    number = len({(trip.name, trip.date) for trip in found})
    return {"trips": number if known else None, "gears": kinds}


def _facts(
    tally: Tally, classes: grid.Grid, unit: str | None, fish: float, spellings: dict[str, str]
) -> Record:
    """`spellings` makes a species' name the same in every group."""
    found = {b - a for a, b in pairwise(classes.limits)}
    values = {column: sorted(seen.by_label()) for column, seen in tally.seen.items()}
    labels = {kind: tally.labels(role)[:_LISTED] for kind, role in _LABELS.items()}
    species = [own for column, own in values.items() if column.role is Role.SPECIES]
    named = [own[:_LISTED] for own in species if not all(map(cells.is_number, own))]
    labels["species_name"] = named[0] if named else []
    for kind in "species", "species_name":
        labels[kind] = [spellings.setdefault(cells.clean(name), name) for name in labels[kind]]
    return {
        "lengths": classes.meaning,
        "unit": unit,
        "width": found.pop() / SCALE if len(found) == 1 else None,
        "fish": fish,
        "length_types": checks.length_types(tally),
        "labels": labels,
        "values": {column.name: own[:_LISTED] for column, own in values.items()},
    }
