"""Everything that the report shows, as records. A part that cannot be had says why."""

from argparse import Namespace
from collections.abc import Callable

import numpy as np

from saurida.methods import fstats, smooth
from saurida.methods.cohort import Table
from saurida.methods.midpoints import midpoints

from .. import assessment, forecast, worksheets
from ..output import Record
from ..reading import Sample
from . import bootstrap

PARTS = "assessment", "curve", "bootstrap", "catch_curve", "selection", "forecast"


def gather(sample: Sample, args: Namespace) -> Record:
    """`lacking` maps each part that is None to the reason."""
    record: Record = dict.fromkeys(PARTS) | {
        "classes": sample.classes(),
        "unit": sample.unit,
        "account": sample.account(),
        "warnings": list(sample.warnings),
        "lacking": {},
    }
    if missing := [
        flag for flag, value in (("--linf", args.linf), ("--k", args.k)) if value is None
    ]:
        record["lacking"] = dict.fromkeys(PARTS, "it needs " + " and ".join(missing))
        return record

    def attempt(part: str, work: Callable[[], Record]) -> None:
        try:
            record[part] = work()
        except ValueError as error:
            record["lacking"][part] = str(error)
        else:
            record["warnings"] += [
                w for w in record[part].get("warnings", ()) if w not in record["warnings"]
            ]

    sample.check_linf(args.linf)
    described = assessment.describe(sample.lowers, sample.catches, args)  # bad input ends here
    table = assessment.solve(sample.lowers, sample.catches, args).table
    data = [sample.limits, sample.catches]
    growth = {"linf": args.linf, "k": args.k}
    attempt("assessment", lambda: described)
    attempt("curve", lambda: _curve(table, args))
    attempt("bootstrap", lambda: _bootstrap(sample, table, args))
    span = {"start": args.start, "end": args.end}
    attempt(
        "catch_curve", lambda: worksheets.compute("mortality", "catch-curve", data, growth | span)
    )
    if limb := record["catch_curve"]:
        rates = {"m": table.m, "z": limb["z"], "full": limb["start"]}
        attempt(
            "selection",
            lambda: worksheets.compute("selection", "catch-curve", data, growth | rates),
        )
    else:
        record["lacking"]["selection"] = "it needs the catch curve's Z"
    attempt("forecast", lambda: forecast.describe(table, args, [step / 20 for step in range(61)]))
    return record


def _curve(table: Table, args: Namespace) -> Record:
    fitted = smooth.table_curve(table, args.weights, args.leave_out, args.l0)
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


def _bootstrap(sample: Sample, table: Table, args: Namespace) -> Record:
    if not args.bootstrap:
        raise ValueError("--bootstrap is 0")
    if args.first_f is not None or args.first_e is not None:
        raise ValueError("it needs the backward solution, from --terminal-f or --terminal-e")
    return bootstrap.intervals(sample, table, args.measured, args.bootstrap, args.seed)
