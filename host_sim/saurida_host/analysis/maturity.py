"""Length at maturity from a sample's staged fish: as a record, and as a value of its stock."""

from collections import defaultdict
from dataclasses import replace
from itertools import pairwise

from saurida.methods import maturity
from saurida.methods.values import MEASURED, Units, Value, Values

from ..messages import Message, Refusal, cause_of
from ..reading import Group, Groups, Sample, Staged
from ..reading.cells import listed
from ..records import Record
from .case import Case

SEXES = {"F": "females", "M": "males"}
# A relative standard error of L50. Over this, one borrowed from elsewhere is about as good.
MOST_ERROR = 0.15


def describe(sample: Sample) -> Record:
    """The fit of all the fish; and under `sexes`, each one's own fit or `error`."""
    staged = sample.staged
    if not staged:
        raise Refusal(Message("staging.no_stages"))
    stages = {row.stage: row.mature for row in staged}
    if None in stages.values():
        raise Refusal(Message("staging.which_stages", stages=listed(stages, 30)))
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
    years = [other.sample for other in groups.years_of(group) if other.sample]
    staged = [row for sample in years for row in sample.staged]
    case = replace(case, sample=replace(case.sample, staged=staged))
    if not staged or case.sources[0].get("l50") is not None:
        return case
    try:
        record = describe(case.sample)
        # Spawning is reckoned in eggs, so the females' own curve serves if they have one.
        females = record["sexes"].get("females", {})
        of_females = females.get("l50_error", 1) <= MOST_ERROR
        used = females if of_females else record
        if used["l50_error"] > MOST_ERROR:
            raise Refusal(Message("staging.too_unsure", low=used["l50_low"], high=used["l50_high"]))
    except ValueError as error:
        return replace(
            case, warnings=[*case.warnings, Message("staging.not_used", cause=cause_of(error))]
        )
    origin = Message(
        "staging.of_females" if of_females else "staging.of_all",
        l50=used["l50"],
        fish=used["staged"],
    )
    known = {
        "l50": Value(used["l50"], used["l50_error"], MEASURED, origin),
        "l95": Value(used["l95"], origin=origin),
    }
    sources = [case.sources[0], Values(known, Units(case.sample.unit)), *case.sources[1:]]
    return replace(case, sources=sources, warnings=case.warnings + used["warnings"])
