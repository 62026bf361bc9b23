"""An assessment as plain records, which the tables, the JSON and the report all show."""

import argparse

from saurida.methods import assess, columns, jones, prepare, sensitivity, smooth
from saurida.methods.cohort import Table
from saurida.methods.errors import InputError
from saurida.methods.forward import forward_calculate
from saurida.methods.fstats import statistics
from saurida.methods.mean_z import mean_z
from saurida.methods.result import Result

from .output import Record

PARAMETERS = ("a", "b", "l0")


def add_stock_options(
    parser: argparse.ArgumentParser, required: bool = True, averages: bool = True
) -> None:
    group = parser.add_argument_group("stock (K, M and F share one time unit)")
    add = group.add_argument
    add("--linf", type=float, required=required, metavar="X", help="in the file's length unit")
    add("--k", type=float, required=required, metavar="X", help="von Bertalanffy's K")
    add("--m", type=float, metavar="X", help="natural mortality (default: K)")
    add("--plus-group", type=float, metavar="L", help="pool the classes from L (default: the last)")
    add = group.add_mutually_exclusive_group().add_argument
    add("--terminal-f", type=float, metavar="X", help="F of the plus group")
    add("--terminal-e", type=float, metavar="X", help="or its F/Z (default: 0.8)")
    add("--first-f", type=float, metavar="X", help="or solve forward from the first class's F")
    add("--first-e", type=float, metavar="X", help="or from its exploitation rate, catch/N")
    if averages:
        help = "default: the class after the largest catch"
        group.add_argument("--mean-z-from", type=float, metavar="L", help=help)


def add_curve_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("F curve").add_argument
    add("--weights", choices=["relative", "equal"], default="relative", help="default: relative")
    add("--leave-out", type=float, action="append", metavar="L", help="skip the point at L")
    add("--l0", type=float, metavar="L", help="start from this L0 (default: search for one)")


def solve(
    lowers: list[float],
    catches: list[float],
    args: argparse.Namespace,
    trace: list[list[float]] | None = None,
) -> Result:
    """The cohort `table` that the options ask for, with its `warnings`."""
    if args.first_f is None and args.first_e is None:
        e = prepare.TERMINAL_E if args.terminal_e is None else args.terminal_e
        return assess.cohort(
            lowers, catches, args.linf, args.k, args.m, args.terminal_f, e, trace, args.plus_group
        )
    sample = prepare.tidy(lowers, catches, args.linf, args.plus_group)
    m = args.k if args.m is None else args.m
    table = forward_calculate(
        sample.lowers, sample.catches, args.linf, args.k, m, args.first_f, args.first_e
    )
    result = Result(table=table)
    result.warnings = sample.warnings + assess.doubts(table)
    return result


def describe(lowers: list[float], catches: list[float], args: argparse.Namespace) -> Record:
    newton: list[list[float]] = []
    steps: list[tuple[float, ...]] = []
    solved = solve(lowers, catches, args, newton)
    table = solved.table
    fitted = smooth.table_curve(table, args.weights, args.leave_out, args.l0, steps)
    mean = mean_z(table, args.mean_z_from)
    fit = describe_curve(fitted)
    if fit:
        fit |= {"f_linf": fitted.f_linf, "z_linf": fitted.z_linf}
    return {
        "inputs": inputs(table, args),
        "classes": _classes(table),
        "mean_z": {"z": mean.z, "sd": mean.sd, "classes": mean.classes, "from": mean.start},
        "mean_number": columns.mean_number(table),
        "fit": fit,
        "no_fit_reason": fitted.reason,
        "sensitivity": {
            "terminal_f": _varied(table, [(x, 1) for x in sensitivity.TERMINAL_F_FACTORS]),
            "m": _varied(table, [(1, x) for x in sensitivity.M_FACTORS]),
        },
        "trace": {"newton": newton[::-1], "gauss_newton": steps},
        "warnings": solved.warnings + fitted.warnings,
    }


def inputs(table: Table, args: argparse.Namespace) -> Record:
    assumed = ["M = K"] if args.m is None else []
    if [args.terminal_f, args.terminal_e, args.first_f, args.first_e] == [None] * 4:
        assumed.append(f"terminal F/Z = {prepare.TERMINAL_E}")
    return {
        "linf": table.linf,
        "k": table.k,
        "m": table.m,
        "terminal_f": table.f[-1],
        "terminal_e": table.f[-1] / table.z[-1],
        "direction": "backward" if args.first_f is None and args.first_e is None else "forward",
        "left_out": args.leave_out or [],
        "assumed": assumed,
    }


def _classes(table: Table) -> list[Record]:
    rough = jones.approximate(table)
    rows = [columns.row(table, i) for i in range(len(table.f))]
    return [
        {name: getattr(row, name) for name in columns.COLUMNS} | {"jones_f": f, "jones_n": n}
        for row, f, n in zip(rows, rough.f, rough.n, strict=True)
    ]


def _varied(table: Table, factors: list[tuple[float, float]]) -> list[Record]:
    runs = []
    for pair in factors:
        try:
            run = sensitivity.vary(table, *pair)
        except InputError:  # a doubled M can overflow where the table itself does not
            continue
        runs.append({"terminal_f": run.f[-1], "m": run.m, "f": run.f, "n": run.n})
    return runs


def describe_curve(fitted: Result) -> Record | None:
    curve = fitted.curve
    if curve is None:
        return None
    derived = statistics(curve)
    names = (*PARAMETERS, "s2", "vf", "r2", "covariance", "n", "weights", "steps")
    record = {name: getattr(curve, name) for name in names}
    for name in "se", "t", "p", "variability":
        record[name] = dict(zip(PARAMETERS, getattr(derived, name), strict=True))
    return record | {"inflection": derived.inflection}
