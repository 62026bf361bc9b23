"""Each group's tally as a Sample."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from itertools import pairwise

from ...messages import Message, Refusal
from ...records import Record
from .. import cells, names
from ..cells import SCALE, Counts
from ..counting.tally import LengthCounts, Tally, added
from ..detection.roles import Role
from ..request import SampleRequest
from ..sample import Dated, Sample
from . import checks, dating, grid, units, widths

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

        def usable(own: Counts) -> Counts:
            return units.converted({s: n for s, n in own.items() if s not in coded}, unit)

        counts = usable(counts)
        if not sum(counts.values()):
            raise Refusal(Message("reading.no_fish"))
        sources = {
            label_column.name: {value: usable(own) for value, own in seen.by_label().items()}
            for label_column, seen in tally.seen.items()
            if label_column.role not in (Role.CATCH_WEIGHT, Role.SAMPLE_WEIGHT)
        }
        complete = [
            w.name
            for w, seen in tally.seen.items()
            if not seen.overflowed and w.role is not Role.COUNT
        ]
        checks.check_totals({name: sources[name] for name in complete if name in sources})
        warnings += checks.of_pooling(tally, sources)
        sources = {w.name: sources[w.name] for w in tally.seen if w.is_source and w.name in sources}
        if all(span.meaning == "fish" for span in counts):
            usual = 0 if of_a_species else self._fish_width
            classes = widths.of_fish(counts, sources, usual, request, warnings)
        else:
            classes = widths.of_classes(counts, sources, self._usual_width, request, warnings)

        def binned(parts: Iterable[LengthCounts], measured: bool = False) -> list[float]:
            counts = (p for h in parts for p in (h.plain, h.measured if measured else h.raised))
            return _binned(usable(added(counts)), classes)

        catches, measured = binned(tally.by_date.values()), binned(tally.by_date.values(), True)
        known = sum(measured) and not tally.relative and all(n % 1 == 0 for n in measured)
        fish_measured = round(sum(measured)) if known else None
        reading = (
            self._reading | _facts(tally, classes, unit, catches) | {"measured": fish_measured}
        )
        limits = [limit / SCALE for limit in classes.limits]
        sample = Sample(
            limits, catches, measured if sum(measured) else catches, unit, reading, warnings,
            fish_measured, _weights(tally),
        )  # fmt: skip

        def dated(sample: Sample) -> Dated:
            notes: list[Message] = []
            parts = dating.by_date(tally, notes)
            raised = [binned(own) for own in parts.values()]
            return Dated(
                list(parts), raised, [binned(h, True) for h in parts.values()], sample, notes
            )

        return replace(sample, _dated=dated)


def _binned(counts: Counts, classes: grid.Grid) -> list[float]:
    totals = dict.fromkeys(classes.limits[: None if classes.plus else -1], 0.0)
    for span, count in counts.items():
        totals[classes.lower_of[span]] += count
    # Raising leaves rounding error on counts that should be whole.
    return [round(n) if abs(n - round(n)) < 1e-12 * n or not n else n for n in totals.values()]


def _facts(tally: Tally, classes: grid.Grid, unit: str | None, catches: list[float]) -> Record:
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
    return {
        "lengths": classes.meaning,
        "unit": unit,
        "width": found.pop() / SCALE if len(found) == 1 else None,
        "fish": sum(catches),
        "labels": labels,
        "values": {
            label_column.name: sorted(seen.by_label())[:_LISTED]
            for label_column, seen in tally.seen.items()
        },
    }


def _weights(tally: Tally) -> tuple[float, float] | None:
    """Of the catch and the sample, in kg, if every row has the same two."""
    found = {
        label_column.role: cells.approximate(next(iter(seen)))
        for label_column, seen in tally.seen.items()
        if len(seen) == 1 and "kg" in names.words(label_column.name)
    }
    catch, sample = found.get(Role.CATCH_WEIGHT), found.get(Role.SAMPLE_WEIGHT)
    return (catch, sample) if catch and sample else None
