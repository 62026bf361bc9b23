"""saurida fit"""

import argparse

from saurida.methods.smooth import f_curve

from .. import assessment, output, reading, tables
from ..output import Record, print_table


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "example:\n  saurida fit f-at-length.csv --weights equal --leave-out 16"
    reading.add_table_options(parser, ["length", "f"])
    assessment.add_curve_options(parser)
    parser.add_argument("--trace", action="store_true", help="show each Gauss-Newton step")
    output.add_formats(parser, "the observed and fitted F")


def run(args: argparse.Namespace) -> None:
    table = reading.read_table(args, ["length", "f"])
    lengths, f = table.values
    steps: list[tuple[float, ...]] = []
    fitted = f_curve(lengths, f, args.weights, args.leave_out, args.l0, steps)
    fit = assessment.describe_curve(fitted)
    if fit is None:
        raise ValueError(fitted.reason)
    fitted.warnings += table.warnings
    output.note(table.account)
    output.warn(fitted.warnings)
    if args.json:
        trace = {"trace": {"gauss_newton": steps}} if args.trace else {}
        # Both at the top, and under "fit" as in `assess`, so that one reader serves both.
        output.print_json(fit | {"fit": fit, "warnings": fitted.warnings} | trace)
    elif args.csv:
        rows = zip(lengths, f, map(fitted.curve.at, lengths), strict=True)
        output.print_csv([{"length": x, "f": y, "fitted": fc} for x, y, fc in rows])
    else:
        print_curve(fit)
        if args.trace:
            print_steps(steps)


def print_curve(fit: Record) -> None:
    print(tables.curve_title(fit))
    print_table(tables.parameters(fit))
    print(tables.goodness(fit))


def print_steps(steps: list[tuple[float, ...]]) -> None:
    if steps:
        print("\nGauss-Newton, from the log-linear fit")
        rows = [[str(i), *(f"{x:.8f}" for x in step)] for i, step in enumerate(steps)]
        print_table([["step", *tables.NAMES], *rows])
