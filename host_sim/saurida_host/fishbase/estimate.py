"""A species' values from its own studies, else its genus's, else its family's.

Each is a median, as a few studies are far out. Each error is a standard deviation of the logarithm,
set so that its 90 % interval holds nine in ten of FishBase's studies when each is held out in turn.
`tools/bench/lookup.py` repeats that.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import lru_cache
from statistics import median
from typing import NamedTuple

from saurida.methods.life_history import M_TIMES_MAX_AGE

from .tables import Growth, Species, Tables

CITATIONS = {
    "fishbase": "FishBase (Froese and Pauly, editors, www.fishbase.org)",
    "sealifebase": "SeaLifeBase (Palomares and Pauly, editors, www.sealifebase.org)",
}
_ERRORS = {
    "linf": {"one study": 0.3, "species": 0.25, "genus": 0.65, "family": 0.8},
    "linf by size": {"genus": 0.38, "family": 0.38},
    "k": {"one study": 0.73, "species": 0.57, "genus": 0.7, "family": 0.8},
    "m_over_k": {"species": 0.72, "genus": 0.7, "family": 0.7},
    "l50_over_linf": {"species": 0.26, "genus": 0.3, "family": 0.32},
}
_IN_FRESH_WATER = 1.35  # times the error of L∞, as lakes and rivers differ more than seas do
# A study outside these has a slip in it, such as a length in mm or an age in months.
_BELIEVABLE = {"m_over_k": (0.2, 8), "l50_over_linf": (0.2, 0.95), "length": (0.5, 1.01)}


class Estimate(NamedTuple):
    value: float
    error: float
    level: str  # "species", "genus" or "family"
    studies: int
    references: list[str]


class LifeHistory(NamedTuple):
    """Lengths are in cm of the `length_type`, and K is per year."""

    name: str
    english: str
    citation: str
    length_type: str
    estimates: dict[str, Estimate]  # linf, k, m_over_k and l50_over_linf, where they are known


Found = list[tuple[float, str]]  # each study's figure, and its reference


def life_history(tables: Tables, species: Species, length_type: str = "") -> LifeHistory:
    """In that type of length, if a ratio to it is known; else in the studies' own."""
    kind = _usual_type(tables, species)
    estimates = _growth(tables, species, kind)
    for name, figures in ("m_over_k", _m_over_k), ("l50_over_linf", _l50_over_linf):
        if nearest := _nearest(tables, species, figures):
            estimates[name] = _estimate(name, *nearest)
    ratio = length_ratio(tables, species, length_type, kind) if length_type else None
    if ratio and "linf" in estimates:
        estimates["linf"] = estimates["linf"]._replace(value=estimates["linf"].value * ratio)
    citation, kind = CITATIONS[species.database], length_type if ratio else kind
    return LifeHistory(species.name, species.english, citation, kind, estimates)


def length_ratio(tables: Tables, species: Species, wanted: str, given: str) -> float | None:
    """What to multiply a `given` type of length by. Relatives have much the same shape."""
    if wanted == given:
        return 1
    one, other = (_over_total(tables, species, kind) for kind in (wanted, given))
    return one / other if one and other else None


@lru_cache(maxsize=4096)
def _over_total(tables: Tables, species: Species, length_type: str) -> float | None:
    if length_type not in ("FL", "SL"):
        return 1 if length_type == "TL" else None
    low, high = _BELIEVABLE["length"]
    for _, group in _levels(tables, species):
        each = (tables.length_ratios(other, length_type) for other in group)
        if ratios := [ratio for own in each for ratio in own if low < ratio < high]:
            return median(ratios)
    return None


def _levels(tables: Tables, species: Species) -> Iterator[tuple[str, list[Species]]]:
    yield "species", [species]
    yield "genus", tables.genus(species)
    yield "family", tables.family(species)


def _nearest(
    tables: Tables, species: Species, figures: Callable[[Tables, Species], Found]
) -> tuple[str, list[Found]] | None:
    """The nearest level that has any figures, and those of each of its species."""
    for level, group in _levels(tables, species):
        if found := [own for other in group if (own := figures(tables, other))]:
            return level, found
    return None


def stated_error(name: str, level: str) -> float:
    return _ERRORS[name][level]


def _estimate(name: str, level: str, found: list[Found], times: float = 1) -> Estimate:
    """Each species counts once, however much it has been studied."""
    value = times * median(median(figure for figure, _ in own) for own in found)
    studies = sum(map(len, found))
    errors = _ERRORS[name]
    error = errors.get("one study" if (level, studies) == ("species", 1) else level, errors[level])
    references = Counter(reference for own in found for _, reference in own if reference)
    return Estimate(value, error, level, studies, [x for x, _ in references.most_common()])


def _usual_type(tables: Tables, species: Species) -> str:
    """Total length for a fish; for a prawn or a squid, whatever its studies mostly measured."""
    for _, group in _levels(tables, species):
        kinds = [study.length_type for other in group for study in tables.growth(other)]
        if kinds:
            return Counter("TL" if x in ("FL", "SL") else x for x in kinds).most_common(1)[0][0]
    return "TL"


def _linf(tables: Tables, species: Species, study: Growth, length_type: str) -> float | None:
    if length_type == "TL" and study.length_type != "TL" and study.total_linf:
        return study.total_linf
    ratio = length_ratio(tables, species, length_type, study.length_type)
    return ratio and ratio * study.linf


def _max_length(tables: Tables, species: Species, length_type: str) -> float | None:
    length, kind = species.max_length or (0, length_type)
    return length * (length_ratio(tables, species, length_type, kind) or 0) or None


def _growth(tables: Tables, species: Species, kind: str) -> dict[str, Estimate]:
    def curves(other: Species) -> list[tuple[float, Growth]]:
        studies = tables.growth(other)
        return [(linf, x) for x in studies if (linf := _linf(tables, other, x, kind))]

    def linfs(_: Tables, other: Species) -> Found:
        return [(linf, study.reference) for linf, study in curves(other)]

    def over_largest(_: Tables, other: Species) -> Found:
        size = curves(other) and _max_length(tables, other, kind)
        return [(linf / size, study.reference) for linf, study in curves(other)] if size else []

    def ks(_: Tables, other: Species) -> Found:
        return [(study.k, study.reference) for _, study in curves(other)]

    nearest, rates = _nearest(tables, species, linfs), _nearest(tables, species, ks)
    if not (nearest and rates):
        return {}
    linf = _estimate("linf", *nearest)
    # A genus can hold dwarfs and giants, so its L∞ is scaled by each one's largest recorded fish.
    largest = _max_length(tables, species, kind) if linf.level != "species" else None
    if largest and (by_size := _nearest(tables, species, over_largest)):
        linf = _estimate("linf by size", *by_size, times=largest)
    if species.saltwater == "0":
        widest = _ERRORS["linf"]["family"]
        linf = linf._replace(error=min(round(_IN_FRESH_WATER * linf.error, 2), widest))
    return {"linf": linf, "k": _estimate("k", *rates)}


def _m_over_k(tables: Tables, species: Species) -> Found:
    """M as the study gave it, or else from its oldest fish."""
    studies = [study for study in tables.growth(species) if study.m or study.max_age]
    found = [((x.m or M_TIMES_MAX_AGE / (x.max_age or 1)) / x.k, x.reference) for x in studies]
    return _believable("m_over_k", found)


def _l50_over_linf(tables: Tables, species: Species) -> Found:
    studies, found = tables.growth(species), []
    for maturity in tables.maturity(species) if studies else ():
        linfs = [_linf(tables, species, study, maturity.length_type) for study in studies]
        if any(linfs):
            found.append((maturity.l50 / median(filter(None, linfs)), maturity.reference))
    return _believable("l50_over_linf", found)


def _believable(name: str, found: Found) -> Found:
    low, high = _BELIEVABLE[name]
    return [(figure, reference) for figure, reference in found if low <= figure <= high]
