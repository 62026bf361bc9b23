"""The open sample, its F at length and its verdict, as the firmware gives them, ready to draw."""

from saurida.actions.stock import table_lacks, verdict_lacks
from saurida.messages import Refusal
from saurida.methods.binning import classes
from saurida.methods.midpoints import midpoints
from saurida.storage.sample import UNITS
from saurida.ui.results import solve
from saurida.ui.results.status import estimating

from .dates import in_words
from .listing import species_name

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Generator
    from typing import TypedDict

    from saurida.storage.sample import Sample
    from saurida.ui.session import Session

    Point = tuple[float, float]

    # In each of these, `lacking` says why there is no more.
    class Tally(TypedDict, total=False):
        open: bool
        name: str
        unit: str
        limits: list[float]
        catches: list[float]
        total: int
        pooled: bool
        latest: float
        lacking: str

    class Mortality(TypedDict, total=False):
        per: str
        points: list[Point]
        curve: list[Point]
        warnings: list[str]
        lacking: str

    class Verdict(TypedDict, total=False):
        too_heavy: bool | None
        headline: str
        finding: str
        advice: list[str]
        spr: float
        low: float
        high: float
        limit: float
        target: float
        fitted: list[float]
        assumed: list[str]
        warnings: list[str]
        lacking: str
        askable: bool  # the keypad's Status would ask for what is lacking
        about_values: bool  # one of the stock's values would put it right


_CURVE_POINTS = 80


def tally(session: "Session") -> "Tally":
    sample = None if session.demo else session.sample
    found: Tally = {"open": bool(sample), "unit": session.unit()}
    found["name"] = "The lizardfish demo" if session.demo else ""
    if sample:
        name = species_name(session.root, sample.species, sample.sex)
        kind = "Pool" if sample.members else "Sample"
        when = ", " + in_words(sample.date) if sample.date else ""
        found["name"] = f"{kind} {sample.number}: {name}{when}"
        found["total"], found["pooled"] = sample.total, bool(sample.members)
        entry = sample.last_entry()
        found["latest"] = entry[2] / 1000 if entry else 0
    try:
        found["limits"], found["catches"] = session.catches()
    except ValueError as error:
        found["lacking"] = str(error)
    return found


def of_sample(sample: "Sample") -> "Tally":
    """The fish measured, in a sample that need not be open."""
    if not sample.counts:
        return {}
    lowers, catches = classes(sample.measured_counts(), sample.width, sample.origin)
    limits = lowers + [lowers[-1] + sample.width / 1000]
    return {"unit": UNITS[sample.unit], "limits": limits, "catches": catches}


def mortality(session: "Session") -> "Mortality":
    try:
        session.catches()
        lacking = table_lacks(session.stock)
        if lacking:
            return {"lacking": session.word(lacking)}
        solved = solve.solve(session)
        table = solved.table
        smoothed = solve.smooth(solved)
    except ValueError as error:
        return {"lacking": str(error)}
    warnings = [session.word(warning) for warning in solved.messages + smoothed.messages]
    found: Mortality = {"per": session.per(), "warnings": warnings}
    found["points"] = list(zip(midpoints(table.lowers), table.f))
    if smoothed.curve:
        first, step = table.lowers[0], (table.lowers[-1] - table.lowers[0]) / _CURVE_POINTS
        lengths = [first + i * step for i in range(_CURVE_POINTS + 1)]
        found["curve"] = [(length, smoothed.curve.at(length)) for length in lengths]
    return found


def verdict(session: "Session") -> "Generator[None, None, Verdict]":
    try:
        session.catches()
        lacking = verdict_lacks(session.stock, session.maturity[0] if session.maturity else None)
        if lacking:
            return {"lacking": str(lacking), "askable": True}
        found = yield from estimating(session)
    except ValueError as error:
        about = error.message.about if isinstance(error, Refusal) and error.message else ()
        return {"lacking": session.word(error), "about_values": bool(about)}
    return {
        "too_heavy": found.too_heavy,
        "headline": str(found.lead).rstrip("."),
        "finding": "%s %s" % (found.finding, found.basis[0]),
        "advice": [session.word(each) for each in (found.to_settle, found.to_do) if each],
        "spr": found.spr,
        "low": found.spr_low,
        "high": found.spr_high,
        "limit": found.limit,
        "target": found.target,
        "fitted": found.expected,
        "assumed": found.assumed + [str(each).rstrip(".") for each in found.basis[1:]],
        "warnings": [session.word(warning) for warning in found.messages],
    }
