"""Dated samples weighted to stand for a year's catch.

A short-lived brood dwindles a hundredfold in its year, yet as many fish are measured in its last
month as in its first. Pooled as they are, such samples look as if no fish died.
"""

from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from copy import copy
from dataclasses import replace

from saurida.methods.midpoints import midpoints
from saurida.methods.progression import ENOUGH_SEASONS
from saurida.methods.sampling import sizes_swing
from saurida.methods.series import Series

from ...messages import Message
from ...reading import Sample, SampleRequest
from ...records import Record
from ..case import Case
from .describe import by_modes, can_fit_modes
from .timeline import timeline

LEAST_CHANGE = 0.15  # the share of the fish that weighting must move to other classes


def weighted(case: Case, files: SampleRequest) -> Case:
    """The case as it is if the counts are raised already, or if weighting would change little."""
    sample = case.sample
    if files.raise_by == "none" or sample.catches != sample.measured:
        return case
    abundance = case.abundance
    with suppress(ValueError):
        # A fit takes seconds, so it is made only if the dates may need weighting.
        if not abundance and _may_dwindle((line := timeline(sample)).series):
            if not can_fit_modes():
                return replace(case, warnings=[*case.warnings, Message("modes.not_weighted")])
            abundance = by_modes(line)["abundance"]
    found = abundance and _by_abundance(sample, abundance)
    return replace(case, sample=found, unweighted=sample) if found else case


def _may_dwindle(series: Series) -> bool:
    middles = midpoints(series.limits)
    means = [_dot(row, middles) / sum(row) for row in series.catches]
    return series.seasons() >= ENOUGH_SEASONS and sizes_swing(means)


def _by_abundance(sample: Sample, abundance: list[Record]) -> Sample | None:
    try:
        dated = sample.dated()
    except ValueError:  # the curve is from the stock's other groups
        return None
    # The fit joined close dates into visits.
    visits = [min(abundance, key=lambda visit: abs(visit["time"] - time)) for time in dated.times]
    fish: dict[float, float] = defaultdict(float)
    for visit, row in zip(visits, dated.catches, strict=True):
        fish[visit["time"]] += sum(row)
    weights = [visit["index"] / fish[visit["time"]] for visit in visits]
    catches = [_dot(column, weights) for column in zip(*dated.catches, strict=True)]
    scale = sum(sample.catches) / sum(catches)
    catches = [scale * catch for catch in catches]
    moved = sum(abs(a - b) for a, b in zip(catches, sample.catches, strict=True)) / 2
    if moved < LEAST_CHANGE * sum(catches):
        return None
    days = [int(date.strftime("%Y%m%d")) for date in dated.dates]
    trips = [copy(trip) for trip in sample.trips]
    for trip in trips:
        weight = min(zip(days, weights, strict=True), key=lambda day: abs(day[0] - trip.date))[1]
        trip.catches = {i: scale * weight * catch for i, catch in trip.catches.items()}
    return replace(sample, catches=catches, trips=trips)


def _dot(counts: Iterable[float], weights: list[float]) -> float:
    return sum(count * weight for count, weight in zip(counts, weights, strict=True))
