"""A tally's fish of known maturity, by sex and length."""

from collections import defaultdict
from collections.abc import Collection
from itertools import pairwise

from .. import cells, names, stages
from ..cells import SCALE, Span
from ..counting.tally import Tally
from ..sample import Staged
from . import units
from .grid import Grid


def staged_of(
    tally: Tally, unit: str | None, classes: Grid, mature: Collection[str]
) -> list[Staged]:
    """A single fish keeps its length. A class goes by its midpoint, which a plus group lacks."""
    middles = {lower: (lower + upper) / 2 for lower, upper in pairwise(classes.limits)}

    def length(span: Span) -> float | None:
        if span.meaning == "fish":
            return span.lower if span.lower < classes.limits[-1] else None  # else it is a code
        return middles.get(classes.lower_of.get(span, -1))

    spellings = {cells.clean(s): cells.label(s) for _, s in tally.staged if stages.is_staged(s)}
    is_mature = stages.classified(spellings.values(), mature)
    found: dict[tuple[str, str, float], float] = defaultdict(float)
    for (sex, stage), counts in tally.staged.items():
        for span, fish in units.converted(counts, unit).items():
            if fish and stages.is_staged(stage) and (at := length(span)):
                found[names.sex_in(sex) or "U", spellings[cells.clean(stage)], at / SCALE] += fish
    rows = [Staged(sex, stage, is_mature[stage], at, n) for (sex, stage, at), n in found.items()]
    return sorted(rows, key=lambda row: (stages.place(row.stage), row.length))
