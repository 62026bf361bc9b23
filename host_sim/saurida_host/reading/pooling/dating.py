"""A tally's fish by date."""

import datetime
from collections import defaultdict
from itertools import pairwise

from ..counting.tally import LengthCounts, Tally
from ..dates import When

_ANY_YEAR = 2001


class NoDatesError(ValueError):
    """No fish has a date, as against dates that cannot be read."""


def by_date(tally: Tally, warnings: list[str]) -> dict[datetime.date, list[LengthCounts]]:
    """In order, and only those that hold fish."""
    if tally.date_error:
        raise ValueError(tally.date_error)
    totals = {
        when: sum(fish.plain.values()) + sum(fish.raised.values())
        for when, fish in tally.by_date.items()
    }
    whens = [when for when in totals if when]
    if not any(totals[when] for when in whens):
        raise NoDatesError(
            "the samples have no dates: they need a column of dates, columns of years and months,"
            " or dates as their headings. See --date-column"
        )
    if totals.get(None):
        warnings.append(f"{totals[None]:.10g} fish have no date, and were left out of the samples")
    if empty := [str(when) for when in whens if not totals[when]]:
        warnings.append(f"the samples of {', '.join(empty[:12])} have no fish, and were left out")
    found = defaultdict(list)
    for when, whole in zip(whens, _with_years(whens, warnings), strict=True):
        if totals[when]:
            found[whole.middle()].append(tally.by_date[when])
    return dict(sorted(found.items()))


def _with_years(whens: list[When], warnings: list[str]) -> list[When]:
    """Months with no year are of one year, or of two if they run on past December."""
    if all(when.year for when in whens):
        return whens
    if any(when.year for when in whens):
        raise ValueError("some dates have a year and some have none: fill it in on every row")
    warnings.append(f"the months have no year, so they were dated from {_ANY_YEAR}")
    falls = [i for i, (a, b) in enumerate(pairwise(whens), 1) if b.month < a.month]
    new_year = falls[0] if len(falls) == 1 and whens[-1].month < whens[0].month else len(whens)
    return [
        when._replace(
            year=_ANY_YEAR + (i >= new_year), day=min(when.day, 28) if when.month == 2 else when.day
        )
        for i, when in enumerate(whens)
    ]
