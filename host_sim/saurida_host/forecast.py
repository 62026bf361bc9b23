"""A prediction of yield as plain records, for `what-if` and the report."""

import argparse

from saurida.methods import prediction, smooth
from saurida.methods.cohort import Table

from .output import Record, figure

EFFORTS = [0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 3]


def add_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("what if").add_argument
    add("--first-capture", type=float, metavar="L", help="catch no fish under this length")
    add("--f-from", choices=["table", "curve"], default="table", help="default: table")
    add("--weight-a", type=float, default=0.01, metavar="X", help="W = a L^b (default: 0.01)")
    add("--weight-b", type=float, default=3.0, metavar="X", help="default: 3")


def describe(table: Table, args: argparse.Namespace, efforts: list[float]) -> Record:
    curve, warnings = None, []
    if args.f_from == "curve":
        fitted = smooth.table_curve(table, args.weights, args.leave_out, args.l0)
        curve, warnings = fitted.curve, fitted.warnings
        if curve is None:
            raise ValueError(f"{fitted.reason}; use --f-from table")
    if args.first_capture is not None and args.first_capture < (
        curve.l0 if curve else table.lowers[0]
    ):
        warnings.append(
            f"the sample says nothing of fish under {table.lowers[0]:g}: catching them is left out"
        )
    weight = args.weight_a, args.weight_b
    today = prediction.predict(table, prediction.pattern(table, curve), 1, *weight)
    f = prediction.pattern(table, curve, args.first_capture)
    points = prediction.reference_points(table, f, args.weight_b)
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
        "plan": {
            name: getattr(args, name)
            for name in ("f_from", "first_capture", "weight_a", "weight_b")
        },
        "today": {"yield": today.total_yield, "biomass": today.biomass},
        "efforts": runs,
        **{name: getattr(points, name) for name in ("effort_max", "effort_01", "f_max", "f_01")},
        "warnings": warnings,
    }


def plan(record: Record) -> str:
    text = "F from the {f_from}, W = {weight_a:g} L^{weight_b:g}".format(**record["plan"])
    first = record["plan"]["first_capture"]
    return text if first is None else f"{text}, no fish caught under {first:g}"


def rows(runs: list[Record]) -> list[list[str]]:
    table = [["effort", "yield", "against today", "biomass", "against today"]]
    for run in runs:
        cells = [f"x{run['effort']:g}"]
        for name in "yield", "biomass":
            cells += [figure(run[name]), f"{round(run[name + '_ratio'] - 1, 3) + 0:+.1%}"]
        table.append(cells)
    return table


def references(record: Record) -> str:
    lines = []
    for name, key in ("F-max", "max"), ("F0.1", "01"):
        effort = record["effort_" + key]
        where = f"not reached by {prediction.MAX_EFFORT} times today's effort"
        if effort:
            where = f"{effort:.2f} times today's effort (mean F {record['f_' + key]:.4g})"
        lines.append(f"{name}: {where}")
    return "\n".join(lines)
