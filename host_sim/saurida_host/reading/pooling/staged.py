"""A tally's fish of known maturity, by sex and length."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from itertools import pairwise

from .. import cells, names, stages
from ..cells import SCALE, Span
from ..counting.tally import Tally, TripKey, added
from ..sample import Staged
from . import units
from .grid import Grid


def by_trip(
    tally: Tally, unit: str | None, classes: Grid, mature: Collection[str]
) -> dict[TripKey, list[Staged]]:
    """A single fish keeps its length. A class goes by its midpoint, which a plus group lacks."""
    middles = {lower: (lower + upper) / 2 for lower, upper in pairwise(classes.limits)}

    def length(span: Span) -> float | None:
        if span.meaning == "fish":
            return span.lower if span.lower < classes.limits[-1] else None  # else it is a code
        return middles.get(classes.lower_of.get(span, -1))

    spellings = {cells.clean(s): cells.label(s) for *_, s in tally.staged if stages.is_staged(s)}
    is_mature = stages.classified(spellings.values(), mature)
    found = defaultdict(list)
    for (trip, sex, cell), counts in tally.staged.items():
        for span, fish in units.converted(counts, unit).items():
            if fish and (stage := spellings.get(cells.clean(cell))) and (at := length(span)):
                own = names.sex_in(sex) or "U"
                found[trip].append(Staged(own, stage, is_mature[stage], at / SCALE, fish))
    return found


def pooled(trips: Iterable[list[Staged]]) -> list[Staged]:
    """In the order of the stages."""
    total = added({row._replace(fish=0): row.fish} for rows in trips for row in rows)
    rows = [row._replace(fish=fish) for row, fish in total.items()]
    return sorted(rows, key=lambda row: (stages.place(row.stage), row.length))
