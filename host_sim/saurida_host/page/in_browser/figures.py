"""The open sample, its F at length and its verdict, as the firmware gives them, ready to draw."""

from saurida.actions.stock import table_lacks, verdict_lacks
from saurida.messages import Refusal
from saurida.methods.midpoints import midpoints
from saurida.ui.results import solve
from saurida.ui.results.status import estimating

from ...messages import Message
from .listing import species_name
from .wire import reason

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Generator
    from typing import TypedDict

    from saurida.messages import Message as AnyMessage
    from saurida.ui.session import Session

    Point = tuple[float, float]

    # In each of these, `lacking` says why there is no more.
    class Tally(TypedDict, total=False):
        open: bool
        name: AnyMessage
        dates: list[int]
        unit: str
        limits: list[float]
        catches: list[float]
        total: int
        pooled: bool
        latest: float
        lacking: AnyMessage

    class Mortality(TypedDict, total=False):
        per: str
        points: list[Point]
        curve: list[Point]
        warnings: list[AnyMessage]
        lacking: AnyMessage

    class Verdict(TypedDict, total=False):
        too_heavy: bool | None
        headline: AnyMessage
        finding: list[AnyMessage]
        advice: list[AnyMessage]
        spr: float
        low: float
        high: float
        limit: float
        target: float
        fitted: list[float]
        assumed: list[AnyMessage]
        warnings: list[AnyMessage]
        lacking: AnyMessage
        askable: bool  # the keypad's Status would ask for what is lacking
        about_values: bool  # one of the stock's values would put it right


_CURVE_POINTS = 80


def tally(session: "Session") -> "Tally":
    sample = None if session.demo else session.sample
    found: Tally = {"open": bool(sample), "unit": session.unit()}
    if session.demo:
        found["name"] = Message("app.the_demo")
    if sample:
        name = species_name(session.root, sample.species, sample.sex)
        key = "app.one_pool" if sample.members else "app.one_sample"
        found["name"] = Message(key, number=sample.number, species=name)
        found["dates"] = [sample.date]
        found["total"], found["pooled"] = sample.total, bool(sample.members)
        entry = sample.last_entry()
        found["latest"] = entry[2] / 1000 if entry else 0
    try:
        found["limits"], found["catches"] = session.catches()
    except ValueError as error:
        found["lacking"] = reason(error)
    return found


def mortality(session: "Session") -> "Mortality":
    try:
        session.catches()
        lacking = table_lacks(session.stock)
        if lacking:
            return {"lacking": lacking}
        solved = solve.solve(session)
        table = solved.table
        smoothed = solve.smooth(solved)
    except ValueError as error:
        return {"lacking": reason(error)}
    warnings = solved.messages + smoothed.messages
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
            return {"lacking": lacking, "askable": True}
        found = yield from estimating(session)
    except ValueError as error:
        about = error.message.about if isinstance(error, Refusal) and error.message else ()
        return {"lacking": reason(error), "about_values": bool(about)}
    return {
        "too_heavy": found.too_heavy,
        "headline": found.lead,
        "finding": [found.finding, found.basis[0]],
        "advice": [each for each in (found.to_settle, found.to_do) if each],
        "spr": found.spr,
        "low": found.spr_low,
        "high": found.spr_high,
        "limit": found.limit,
        "target": found.target,
        "fitted": found.expected,
        "assumed": found.assumptions + found.basis[1:],
        "warnings": found.messages,
    }
