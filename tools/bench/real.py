"""The verdict against full assessments of real stocks, whose files are not part of the project.

The folder's expected.json gives each stock's file, species, gear, main_fleet, linf, k, m, l50, l95
and answer.spr by year. A stock's file has the columns year, fleet, lower and catch.
"""

import csv
import json
import time
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from statistics import mean
from typing import Any, NamedTuple
from unittest.mock import patch

from saurida.methods import status
from saurida.methods._status import fit, posterior, sample
from saurida.methods.stock import Stock
from saurida.methods.trips import Trip

from ..emulators import Unavailable
from . import Rows, at_least, at_most
from .scores import Verdict, in_brief, scores

MOST_CASES = 8  # of a stock, three years apart
# Each chosen constant, with a lower and a higher value.
OTHER_CONSTANTS = (
    (fit, "F_OVER_M", [(0.7, 1.0), (1.4, 1.0), (1.0, 0.7), (1.0, 1.4)]),
    (fit, "OTHER_DOME", [(0.25, 0.9), (1.0, 0.9)]),
    (fit, "RISE", [(0.15, 0.7), (0.4, 0.7)]),
    (sample, "YEAR_WORTH", [25, 100]),
    (posterior, "MODEL_ERROR", [0.1, 0.2]),
    (posterior, "MEDIAN_SHIFT", [0, 0.5]),
)


class Case(NamedTuple):
    """Three years of the main fleet's lengths, and the assessment's mean SPR over them."""

    species: str
    truth: float
    limits: list[float]
    years: list[Trip]
    gear: str
    values: dict[str, float]


def stocks(folder: Path) -> Iterator[tuple[dict[str, Any], list[float], dict[int, Trip]]]:
    """Each one's entry, its class limits, and its main fleet's lengths by year."""
    for stock in json.loads((folder / "expected.json").read_text()).values():
        by_year: dict[int, dict[float, float]] = defaultdict(lambda: defaultdict(float))
        for row in csv.DictReader((folder / stock["file"]).read_text().splitlines()):
            if row["fleet"] == stock["main_fleet"]:
                by_year[int(row["year"])][float(row["lower"])] += float(row["catch"])
        lowers = sorted({lower for catches in by_year.values() for lower in catches})
        limits = [*lowers, 2 * lowers[-1] - lowers[-2]]
        rows = {year: [by_year[year][lower] for lower in lowers] for year in sorted(by_year)}
        yield stock, limits, {year: _year(year, catches) for year, catches in rows.items()}


def cases(folder: Path) -> Iterator[Case]:
    for stock, limits, by_year in stocks(folder):
        assessed = {int(year): spr for year, spr in stock["answer"]["spr"].items()}
        values = {name: stock[name] for name in ("linf", "k", "m", "l50", "l95")}
        species, gear = stock["species"].split(",")[0], stock["gear"].replace("longline", "hook")
        for last in sorted(by_year.keys() & assessed.keys(), reverse=True)[::3][:MOST_CASES]:
            span = range(last - 2, last + 1)
            years = [by_year[year] for year in span if year in by_year]
            truth = mean(assessed[year] for year in span if year in assessed)
            yield Case(species, truth, limits, years, gear, values)


def _year(year: int, catches: list[float]) -> Trip:
    """Fractions are the assessors' weights, which come to about a tenth of the fish measured."""
    total = sum(catches)
    fish = min(max(total * (10 if any(catch % 1 for catch in catches) else 1), 200), 3000)
    counts = {i: float(round(fish * catch / total)) for i, catch in enumerate(catches)}
    return Trip("", 10000 * year, "", counts, counts)


def judge(case: Case, gear: bool = True, plain: bool = False, source: str | None = None) -> Verdict:
    catches = [sum(year.catches[i] for year in case.years) for i in range(len(case.limits) - 1)]
    stock = Stock(**case.values, linf_source=source, m_source=source, l50_source=source)
    sampling = status.Sampling(case.years, {"": case.gear if gear else ""})
    found = status.estimate(case.limits, catches, stock, sampling=sampling, plain=plain)
    return Verdict(case.species, case.truth, found)


def measure(folder: Path | None) -> Rows:
    if not folder:
        raise Unavailable("give the real stocks' folder with --stocks")
    every = list(cases(folder))
    start = time.process_time()
    ours = [judge(case) for case in every]
    each = 1000 * (time.process_time() - start) / len(every)
    found = scores(ours)
    yield "cases; species", f"{len(every)}; {len({case.species for case in every})}", ""
    yield at_least("the 90 % interval holds the assessment's SPR", found.holds, 82, "%")
    yield "firm", f"{found.firm:.0f} %", ""
    yield at_most("firm and wrong", found.firm_and_wrong, 2, "%")
    yield at_least("leans", found.leans, 55, "%")
    yield at_most("leans and wrong", found.leans_and_wrong, 9, "%")
    yield at_most("mean error of SPR", found.error, 0.19, "")
    yield at_most("Brier score", found.brier, 0.17, "")
    yield "warned", f"{found.warned:.0f} %", ""
    yield at_most("a status, in CPU time", each, 20, "ms")
    yield "gear not said", in_brief(scores([judge(case, gear=False) for case in every])), ""
    yield "said to be measured", in_brief(scores([judge(x, source="measured") for x in every])), ""
    yield "plain LBSPR", in_brief(scores([judge(case, plain=True) for case in every])), ""
    variants = [ours]
    for module, name, values in OTHER_CONSTANTS:
        for value in values:
            with patch.object(module, name, value):
                variants.append([judge(case) for case in every])
            yield f"{name} {value}", in_brief(scores(variants[-1])), ""
    yield "each species by what suits the others best", in_brief(scores(_left_out(variants))), ""


def _left_out(variants: list[list[Verdict]]) -> list[Verdict]:
    """Each species' verdicts under the constants with the best Brier score on all the others."""
    found = []
    for species in {each.species for each in variants[0]}:
        briers = [scores([x for x in each if x.species != species]).brier for each in variants]
        found += [x for x in variants[briers.index(min(briers))] if x.species == species]
    return found
