"""What to do about a stock, as a record: its options, and whether it is getting better or worse."""

from collections import Counter
from typing import NamedTuple

from saurida.methods import advice, trend
from saurida.methods.status import Status

from ..records import Record
from . import status
from .case import Case


class AdviceRequest(NamedTuple):
    confidence: float = advice.CONFIDENCE
    discard_deaths: float | None = None
    proposals: tuple[tuple[float, float], ...] = ()  # each a minimum size, or 0, and an effort


def describe(case: Case, request: AdviceRequest) -> Record:
    """The status's record, with that of its advice."""
    found = status.estimate(case)
    return status.describe(case, found) | of_status(case, found, request)


def of_status(case: Case, found: Status, request: AdviceRequest) -> Record:
    stock = case.stock(needs_k=False)
    unit = " ".join(filter(None, [case.sample.unit, case.length_type]))  # a rule must say both
    advised = advice.advise(found, stock, unit=unit, **request._asdict())
    return {
        "minimum_size": advised.minimum_size,
        "length_type": case.length_type,
        "confidence": advised.confidence,
        "recommended": advised.recommended.kind,
        "recommendation": advised.sentences,
        "options": [
            {name: getattr(option, name) for name in advice.Option.__annotations__}
            for option in advised.options
        ],
        "immature": 1 - found.indicators.mature,
        "trend": _trend(case, found.l50),
    }


def _trend(case: Case, l50: float) -> Record | None:
    """By the gear with the most fish. None unless the file has several years."""
    sample = case.all_years
    trips = [trip for trip in sample.trips if trip.date] if sample else []
    if not sample or len({trip.date // 10000 for trip in trips}) < 2:
        return None
    fish: Counter[str] = Counter()
    for trip in trips:
        fish[trip.gear] += round(sum(trip.counts.values()))
    gear = fish.most_common(1)[0][0]
    found = trend.trend(sample.limits, (trip for trip in trips if trip.gear == gear), l50)
    figures = "direction", "change", "years", "mean_lengths"
    return {name: getattr(found, name) for name in figures} | {"gear": gear, "text": found.message}
