"""Each group's tally as a Sample."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from itertools import pairwise

from ...messages import Message, Refusal
from ...records import Record
from .. import cells, gears
from ..cells import SCALE, Counts, Span
from ..counting.tally import LabelColumn, LengthCounts, Tally, TripKey
from ..detection.roles import Role
from ..request import SampleRequest
from ..sample import Dated, FileTrip, Sample
from . import checks, dating, grid, slips, trips, units, widths
from .staged import staged_of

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
        self._all = [] if apart or len(tallies) < 2 else [tally.counts() for tally in tallies]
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
        request, counts = self._request, tally.counts()
        warnings: list[Message] = []
        unit = units.common(self._units | units.stated(counts), request.unit)
        column = next(
            (label_column.name for label_column in tally.seen if label_column.role is Role.UNIT), ""
        )
        units.check(counts, unit, column, warnings)
        coded = set() if self._reading["shape"] == "wide" else checks.codes(counts, warnings)
        if self._reading["shape"] in ("fish", "long"):
            far = slips.outliers(tally, {s: n for s, n in counts.items() if s not in coded}, unit)
            key = "reading.outliers_dropped" if request.drop_outliers else "reading.outliers"
            warnings += [Message(key, lengths=cells.listed(map(str, far.values())))] if far else []
            coded |= far.keys() if request.drop_outliers else set()

        def usable(own: Counts) -> Counts:
            return units.converted({s: n for s, n in own.items() if s not in coded}, unit)

        counts = usable(counts)
        if not sum(counts.values()):
            raise Refusal(Message("reading.no_fish"))
        sources = {
            label_column.name: {value: usable(own) for value, own in seen.by_label().items()}
            for label_column, seen in tally.seen.items()
        }
        complete = [
            w.name
            for w, seen in tally.seen.items()
            if not seen.overflowed and w.role is not Role.COUNT
        ]
        checks.check_totals({name: sources[name] for name in complete if name in sources})
        warnings += checks.of_pooling(tally, sources)
        sources = {w.name: sources[w.name] for w in tally.seen if w.is_source and w.name in sources}
        under = {span: counts.pop(span) for span in list(counts) if span.meaning == "under"}
        if not counts:
            raise Refusal(Message("reading.no_width"))
        if all(span.meaning == "fish" for span in counts):
            usual = 0 if of_a_species else self._fish_width
            classes = widths.of_fish(counts, sources, usual, request, warnings)
        else:
            classes = widths.of_classes(counts, sources, self._usual_width, request, warnings)

        classes = grid.with_under(classes, under, warnings)
        number = {lower: i for i, lower in enumerate(classes.limits)}
        place = {
            span: number[classes.lower_of[converted]]
            for span in tally.counts()
            for converted in usable({span: 0})
        }
        files: dict[str, Counts] = tally.seen.get(LabelColumn("file", Role.LABEL), {})
        if repeated := checks.repeated_file(files, place):
            if not request.more_files:
                raise Refusal(repeated)
            warnings.append(Message("reading.same_fish_pooled", (), **repeated.figures))
        counted = {key: _by_class(fish, place) for key, fish in tally.by_trip.items()}

        def pooled(keys: Iterable[TripKey]) -> tuple[list[float], list[float]]:
            return _pooled([counted[key] for key in keys], len(classes.limits) - (not classes.plus))

        measured, catches = pooled(counted)
        found = trips.trips_of(counted, ("none", "trip") not in request.roles)
        if not sum(measured):
            for trip in found:
                trip.counts = trip.catches
        known = sum(measured) and not tally.relative and all(n % 1 == 0 for n in measured)
        fish_measured = round(sum(measured)) if known else None
        reading = (
            self._reading
            | _facts(tally, classes, unit, catches, self._spellings)
            | {"measured": fish_measured}
            | _of_trips(found)
        )
        limits = [limit / SCALE for limit in classes.limits]
        sample = Sample(
            limits, catches, measured if sum(measured) else catches, unit, reading, warnings,
            fish_measured,  found,
            staged_of(tally, unit, classes, request.mature),
        )  # fmt: skip

        def dated(sample: Sample) -> Dated:
            if tally.date_error:
                raise tally.date_error
            notes: list[Message] = []
            fish = {key: sum(own.values()) for key, (_, own) in counted.items()}
            dates = dating.by_date(fish, notes)
            rows = [pooled(keys) for keys in dates.values()]
            return Dated(list(dates), [r[1] for r in rows], [r[0] for r in rows], sample, notes)

        return replace(sample, _dated=dated)


def _by_class(fish: LengthCounts, place: dict[Span, int]) -> trips.Counted:
    """`place` gives the class of each length that is no code."""

    def binned(counts: Counts, found: dict[int, float]) -> dict[int, float]:
        for span, count in counts.items():
            if count and (i := place.get(span)) is not None:
                found[i] = found.get(i, 0) + count
        return found

    plain = binned(fish.plain, {})
    return binned(fish.measured, dict(plain)), binned(fish.raised, plain)


def _pooled(counted: list[trips.Counted], classes: int) -> tuple[list[float], list[float]]:
    totals = [0.0] * classes, [0.0] * classes
    for pair in counted:
        for total, own in zip(totals, pair, strict=True):
            for i, count in own.items():
                total[i] += count
    # Raising leaves rounding error on counts that should be whole.
    measured, catches = (
        [round(n) if abs(n - round(n)) <= 1e-12 * n else n for n in t] for t in totals
    )
    return measured, catches


def _of_trips(found: list[FileTrip]) -> Record:
    """The trips count as known if most fish have one."""
    known = sum(sum(trip.counts.values()) * (1 if trip.name else -1) for trip in found) > 0
    kinds = {gear: gears.kind_of(gear) for gear in sorted({trip.gear for trip in found} - {""})}
    return {
        "trips": len({(trip.name, trip.date) for trip in found}) if known else None,
        "gears": kinds,
    }


def _facts(
    tally: Tally,
    classes: grid.Grid,
    unit: str | None,
    catches: list[float],
    spellings: dict[str, str],
) -> Record:
    """`spellings` makes a species' name the same in every group."""
    found = {b - a for a, b in pairwise(classes.limits)}
    labels = {kind: tally.labels(role)[:_LISTED] for kind, role in _LABELS.items()}
    named = [
        seen.by_label()
        for label_column, seen in tally.seen.items()
        if label_column.role is Role.SPECIES
    ]
    labels["species_name"] = next(
        (sorted(own)[:_LISTED] for own in named if not all(map(cells.is_number, own))), []
    )
    for kind in "species", "species_name":
        labels[kind] = [spellings.setdefault(cells.clean(name), name) for name in labels[kind]]
    return {
        "lengths": classes.meaning,
        "unit": unit,
        "width": found.pop() / SCALE if len(found) == 1 else None,
        "fish": sum(catches),
        "length_types": checks.length_types(tally),
        "labels": labels,
        "values": {
            label_column.name: sorted(seen.by_label())[:_LISTED]
            for label_column, seen in tally.seen.items()
        },
    }
