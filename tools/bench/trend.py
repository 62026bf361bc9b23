"""The rule for better or worse, against full assessments of real stocks. See `real` for the files.

Lengths show the fishing of a lifetime, so the truth is the slope of the assessment's SPR averaged
over the last 1.5/M years. Every species weighs the same.
"""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from statistics import linear_regression, mean

from saurida.methods.trend import FEWEST_YEARS, trend

from ..emulators import Unavailable
from . import Rows
from .real import stocks


def measure(folder: Path | None) -> Rows:
    if not folder:
        raise Unavailable("give the real stocks' folder with --stocks")
    found = list(_cases(folder))
    cases_of = Counter(species for species, *_ in found)
    told = sum(bool(ours) / cases_of[species] for species, ours, _, _ in found)
    yield "spans of years; species", f"{len(found)}; {len(cases_of)}", ""
    yield "it tells of a change", f"{100 * told / len(cases_of):.0f} %", ""
    for label, at in ("a lifetime's", 2), ("each year's own", 3):
        right = sum((x[1] * float(x[at]) > 0) / cases_of[x[0]] for x in found)
        yield f"of those, in the direction of {label} SPR", f"{100 * right / told:.0f} %", ""


def _cases(folder: Path) -> Iterator[tuple[str, int, float, float]]:
    """The species, our direction, and the two true slopes, for spans that end three years apart."""
    for stock, limits, by_year in stocks(folder):
        spr = {int(year): value for year, value in stock["answer"]["spr"].items()}
        known, lifetime = sorted(by_year.keys() & spr.keys()), max(round(1.5 / stock["m"]), 1)
        for last in known[::-3]:
            trips = [by_year[x] for x in known if x <= last]
            found = trend(limits, trips, stock["l50"])
            if len(years := found.years) >= FEWEST_YEARS:
                lagged = [mean(spr[x] for x in spr if 0 <= year - x < lifetime) for year in years]
                own = [spr[year] for year in years]
                slopes = (linear_regression(years, truth).slope for truth in (lagged, own))
                yield stock["species"].split(",")[0], found.direction, next(slopes), next(slopes)
