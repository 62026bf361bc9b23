"""A species' samples laid out in time, with its stock's growth curve through them."""

from saurida.methods.elefan import searching
from saurida.methods.growth import length_at_age
from saurida.methods.units import in_a_year
from saurida.ui.growth.choose import candidates, chosen, gathering

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Generator
    from typing import TypedDict

    from saurida.ui.session import Session

    from .figures import Point

    class Growth(TypedDict, total=False):
        limits: list[float]
        times: list[float]  # decimal years
        catches: list[list[float]]
        linf: float
        k: float  # per year
        cohorts: list[list[Point]]


_FEWEST_MONTHS = 3
_STEPS_A_YEAR = 24
_OLDEST = 0.95  # of Linf: past it, the cohorts run together


def in_time(session: "Session") -> "Generator[object, None, Growth]":
    """Empty unless the samples are of several months. The curve is the stock's, and no new fit."""
    try:
        cards = [] if session.demo else chosen(session, candidates(session))
        if len({card.date // 100 for card in cards}) < _FEWEST_MONTHS:
            return {}
        series = (yield from gathering(session, cards)).coarse()
    except ValueError:
        return {}  # the keypad's growth screen says why
    found: Growth = {"limits": series.limits, "times": series.times, "catches": series.catches}
    linf, k = session.value("linf"), session.value("k")
    if linf and k:
        k *= in_a_year(session.per())
        try:
            anchor = (yield from searching(series, linf, k, unit=session.unit())).anchor
        except ValueError:
            return found
        found["linf"], found["k"] = linf, k
        found["cohorts"] = _cohorts(linf, k, anchor, series.times[0], series.times[-1])
    return found


def _cohorts(
    linf: float, k: float, anchor: float, first: float, last: float
) -> "list[list[Point]]":
    """Each year's, from a month before the first sample until the last."""
    start = first - 1 / 12
    steps = int((last - start) * _STEPS_A_YEAR) + 1
    times = [start + (last - start) * i / steps for i in range(steps + 1)]
    cohorts = []
    born = int(last) + anchor
    while born > start or length_at_age(linf, k, start - born).length < _OLDEST * linf:
        cohorts.append([(t, length_at_age(linf, k, t - born).length) for t in times if t >= born])
        born -= 1
    return [cohort for cohort in cohorts if cohort]
