"""A tally's fish by date."""

import datetime
from collections import defaultdict
from itertools import pairwise

from ...messages import Message, Refusal
from ..cells import listed
from ..counting.tally import TripKey
from ..dates import When

_ANY_YEAR = 2001


class NoDatesError(Refusal):
    """No fish has a date, as against dates that cannot be read."""


def by_date(
    trips: dict[TripKey, float], warnings: list[Message]
) -> dict[datetime.date, list[TripKey]]:
    """`trips` gives each one's fish. The dates are in order, and only those that hold fish."""
    keys = defaultdict(list)
    for key in trips:
        keys[key.when].append(key)
    fish = {when: sum(trips[key] for key in own) for when, own in keys.items()}
    whens = [when for when in fish if any(when)]
    if not any(fish[when] for when in whens):
        raise NoDatesError(Message("reading.no_dates"))
    if fish.get(When()):
        warnings.append(Message("reading.fish_without_date", fish=fish[When()]))
    if empty := [str(when) for when in whens if not fish[when]]:
        warnings.append(Message("reading.dates_without_fish", dates=listed(empty)))
    found: dict[datetime.date, list[TripKey]] = defaultdict(list)
    for when, whole in zip(whens, _with_years(whens, warnings), strict=True):
        if fish[when]:
            found[whole.middle()] += keys[when]
    return dict(sorted(found.items()))


def _with_years(whens: list[When], warnings: list[Message]) -> list[When]:
    """Months with no year are of one year, or of two if they run on past December."""
    if all(when.year for when in whens):
        return whens
    if any(when.year for when in whens):
        raise Refusal(Message("reading.some_without_year"))
    warnings.append(Message("reading.no_year", year=_ANY_YEAR))
    falls = [i for i, (a, b) in enumerate(pairwise(whens), 1) if b.month < a.month]
    new_year = falls[0] if len(falls) == 1 and whens[-1].month < whens[0].month else len(whens)
    return [
        when._replace(
            year=_ANY_YEAR + (i >= new_year), day=min(when.day, 28) if when.month == 2 else when.day
        )
        for i, when in enumerate(whens)
    ]
