"""A prediction of yield as plain records, for `what-if` and the report."""

from typing import NamedTuple

from saurida.methods import advice, prediction
from saurida.methods.status import Status

from ..messages import Message, Refusal
from ..records import Record
from .assessment import Assessment

EFFORTS = [0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 3]


class Plan(NamedTuple):
    f_from: str = "table"  # or "curve"
    first_capture: float | None = None
    weight_a: float = 0.01
    weight_b: float = 3.0


def describe(
    assessment: Assessment, plan: Plan, efforts: list[float], status: Status | None
) -> Record:
    """With a `status`, F-max and F0.1 come with the spawning that they would leave."""
    table, curve, warnings = prediction.basis(assessment.solved), None, []
    if plan.f_from == "curve":
        fitted = assessment.fit()
        curve, warnings = fitted.curve, fitted.messages
        if curve is None:
            raise Refusal(Message("case.no_curve", about=("f_from table",), cause=fitted.reason))
    if plan.first_capture is not None and plan.first_capture < (
        curve.l0 if curve else table.lowers[0]
    ):
        warnings.append(Message("case.under_smallest", ("first_capture",), length=table.lowers[0]))
    weight = plan.weight_a, plan.weight_b
    today = prediction.predict(table, prediction.pattern(table, curve), 1, *weight)
    f = prediction.pattern(table, curve, plan.first_capture)
    start = None if assessment.stock.gives_f() else assessment.solved.mean.start
    points = prediction.reference_points(table, f, plan.weight_b, start)
    runs = []
    for effort in efforts:
        run = prediction.predict(table, f, effort, *weight)
        columns = zip(
            table.lowers,
            [*table.lowers[1:], None],
            run.catches,
            run.yields,
            run.biomasses,
            strict=True,
        )
        names = "lower", "upper", "catch", "yield", "biomass"
        runs.append({
            "effort": effort,
            "yield": run.total_yield,
            "biomass": run.biomass,
            "yield_ratio": run.total_yield / today.total_yield,
            "biomass_ratio": run.biomass / today.biomass,
            "classes": [dict(zip(names, row, strict=True)) for row in columns],
        })  # fmt: skip
    return {
        "plan": plan._asdict(),
        "today": {"yield": today.total_yield, "biomass": today.biomass},
        "efforts": runs,
        **{name: getattr(points, name) for name in ("effort_max", "effort_01", "f_max", "f_01")},
        "spawning_max": _spawning(status, plan, points.effort_max),
        "spawning_01": _spawning(status, plan, points.effort_01),
        "warnings": warnings,
    }


def _spawning(status: Status | None, plan: Plan, effort: float | None) -> Record | None:
    if not (status and effort):
        return None
    spr, chance = advice.spawning_at(status, effort, plan.first_capture or 0)
    return {"spr": spr, "p_above_limit": chance, "advisable": chance >= advice.CONFIDENCE}
