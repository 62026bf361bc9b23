"""Everything that the report shows of one sample, as records. A part that is missing says why."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from saurida.methods import fstats
from saurida.methods.midpoints import midpoints
from saurida.methods.status import Status
from saurida.worksheets.mortality import CATCH_CURVE
from saurida.worksheets.selection import FROM_CATCH_CURVE

from ..analysis import brief, forecast, maturity, worksheet
from ..analysis.advice import AdviceRequest
from ..analysis.assessment import Assessment
from ..analysis.case import Case
from ..analysis.curve import CurveRequest
from ..messages import Message, Refusal, cause_of
from ..records import Record
from . import bootstrap

DETAILS = "assessment", "curve", "bootstrap", "catch_curve", "selection", "forecast"
EFFORTS = [step / 20 for step in range(61)]


class ReportRequest(NamedTuple):
    curve: CurveRequest
    plan: forecast.Plan
    start: float | None  # the catch curve's range
    end: float | None
    draws: int
    seed: int
    advice: AdviceRequest
    in_full: bool  # else only the brief, as for one of very many groups


def gather(case: Case, request: ReportRequest) -> Record:
    """`lacking` maps each part that is None to the reason."""
    sample, values = case.sample, case.values
    record, found = brief.with_status(case, request.advice)
    record |= dict.fromkeys(["growth", *DETAILS]) | {"account": sample.account()}
    if sample.staged:
        _attempt(record, "maturity", lambda: maturity.describe(sample))
    if not request.in_full:
        return record
    try:
        assessment = Assessment(case, request.curve)
        described = assessment.describe()
    except ValueError as error:
        asked = _any_given(values.get("plus_group"), values.get("mean_z_from"), *request.curve)
        known = {"linf", "k"} <= values.subjects()
        if known and (asked or not record["status"] or case.stock().gives_f()):
            raise
        record["lacking"] |= dict.fromkeys(DETAILS, cause_of(error))
        return record
    _attempt(record, "assessment", lambda: described)
    _add_details(record, assessment, request, found)
    return record


def _any_given(*values: object) -> bool:
    return any(value is not None for value in values)


def _attempt(record: Record, part: str, work: Callable[[], Record]) -> None:
    try:
        record[part] = work()
    except ValueError as error:
        record["lacking"][part] = cause_of(error)
    else:
        record["warnings"] += record[part].get("warnings", [])


def _add_details(
    record: Record, assessment: Assessment, request: ReportRequest, found: Status | None
) -> None:
    sample, table = assessment.case.sample, assessment.table
    data = [sample.limits, sample.catches]
    growth = {"linf": table.linf, "k": table.k}
    span = {"start": request.start, "end": request.end}

    def selection() -> Record:
        limb = record["catch_curve"]
        if not limb:
            raise Refusal(Message("report.needs_z"))
        rates = {"m": table.m, "z": limb["z"], "full": limb["start"]}
        return worksheet.compute(FROM_CATCH_CURVE, data, growth | rates, about=("start",)).record

    parts: dict[str, Callable[[], Record]] = {
        "curve": lambda: _curve(assessment),
        "bootstrap": lambda: bootstrap.intervals(assessment, request.draws, request.seed),
        "catch_curve": lambda: worksheet.compute(CATCH_CURVE, data, growth | span).record,
        "selection": selection,
        "forecast": lambda: forecast.describe(assessment, request.plan, EFFORTS, found),
    }
    for part, work in parts.items():
        _attempt(record, part, work)


def _curve(assessment: Assessment) -> Record:
    table, fitted = assessment.table, assessment.fit()
    if not fitted.curve:
        raise ValueError(fitted.reason)
    middles = midpoints(table.lowers)
    start = next(x for x, f in zip(middles, table.f, strict=False) if f and x > fitted.curve.l0)
    lengths = np.linspace(start, table.lowers[-1], 120).tolist()
    return {
        "lengths": lengths,
        "f": [fitted.curve.at(x) for x in lengths],
        "band": fstats.band(fitted.curve, lengths),
    }
