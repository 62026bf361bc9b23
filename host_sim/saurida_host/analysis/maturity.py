"""Length at maturity from a sample's staged fish: as a record, and as a value of its stock."""

from collections import defaultdict
from dataclasses import replace
from itertools import pairwise

from saurida.methods import maturity

from ..messages import Message, Refusal, cause_of
from ..reading import Group, Groups, Sample, Staged
from ..reading.cells import listed
from ..records import Record
from .case import Case

SEXES = {"F": "females", "M": "males"}


def describe(sample: Sample) -> Record:
    """The fit of all the fish; and under `sexes`, each one's own fit or `error`."""
    staged = sample.staged
    if not staged:
        raise Refusal(Message("staging.no_stages"))
    stages = {row.stage: row.mature for row in staged}
    if unsaid := _unsaid(staged):
        raise Refusal(unsaid)
    sexes: Record = {}
    for sex, name in SEXES.items():
        if own := [row for row in staged if row.sex == sex]:
            try:
                sexes[name] = _fitted(own, sample)
            except ValueError as error:
                sexes[name] = {"error": cause_of(error)}
    return _fitted(staged, sample) | {"unit": sample.unit, "stages": stages, "sexes": sexes}


def _fitted(staged: list[Staged], sample: Sample) -> Record:
    fish: dict[float, float] = defaultdict(float)
    mature: dict[float, float] = defaultdict(float)
    for row in staged:
        fish[row.length] += row.fish
        mature[row.length] += row.fish * bool(row.mature)
    lengths = sorted(fish)
    found = maturity.fit(lengths, [fish[x] for x in lengths], [mature[x] for x in lengths])
    classes = []
    for lower, upper in pairwise(sample.limits):
        if within := [x for x in lengths if lower <= x < upper]:
            classes.append({
                "lower": lower, "upper": upper, "staged": sum(fish[x] for x in within),
                "mature": sum(mature[x] for x in within), "fitted": found.at((lower + upper) / 2),
            })  # fmt: skip
    figures = "l50", "l95", "l50_low", "l50_high", "l50_error"
    return {name: getattr(found, name) for name in figures} | {
        "staged": found.fish,
        "mature": found.mature,
        "classes": classes,
        "warnings": found.messages,
    }


def with_maturity(case: Case, group: Group, groups: Groups) -> Case:
    """From the staged fish of all the group's years. The flags come before it, and a list after."""
    staged = [
        row for other in groups.years_of(group) if other.sample for row in other.sample.staged
    ]
    case = replace(case, sample=replace(case.sample, staged=staged))
    if case.sources[0].get("l50") is not None:
        return case
    if unsaid := _unsaid(staged):
        return replace(case, warnings=[*case.warnings, Message("staging.not_used", cause=unsaid)])
    rows = ((row.length, row.sex == "F", row.fish, row.fish * bool(row.mature)) for row in staged)
    values, warnings = maturity.for_verdict(rows, case.sample.unit)
    sources = [case.sources[0], *([values] if values else []), *case.sources[1:]]
    return replace(case, sources=sources, warnings=case.warnings + warnings)


def _unsaid(staged: list[Staged]) -> Message | None:
    stages = {row.stage: row.mature for row in staged}
    if None in stages.values():
        return Message("staging.which_stages", stages=listed(stages, 30))
    return None
