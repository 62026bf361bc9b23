"""A tally's fish by date."""

import datetime
from collections import defaultdict
from itertools import pairwise

from ...messages import Message, Refusal
from ..cells import listed
from ..counting.tally import LengthCounts, Tally
from ..dates import When

_ANY_YEAR = 2001


class NoDatesError(Refusal):
    """No fish has a date, as against dates that cannot be read."""


def by_date(tally: Tally, warnings: list[Message]) -> dict[datetime.date, list[LengthCounts]]:
    """In order, and only those that hold fish."""
    if tally.date_error:
        raise tally.date_error
    totals = {
        when: sum(fish.plain.values()) + sum(fish.raised.values())
        for when, fish in tally.by_date.items()
    }
    whens = [when for when in totals if when]
    if not any(totals[when] for when in whens):
        raise NoDatesError(Message("reading.no_dates"))
    if totals.get(None):
        warnings.append(Message("reading.fish_without_date", fish=totals[None]))
    if empty := [str(when) for when in whens if not totals[when]]:
        warnings.append(Message("reading.dates_without_fish", dates=listed(empty)))
    found = defaultdict(list)
    for when, whole in zip(whens, _with_years(whens, warnings), strict=True):
        if totals[when]:
            found[whole.middle()].append(tally.by_date[when])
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
