"""saurida fit"""

import argparse

from saurida.methods.smooth import f_curve

from .. import output, reading
from ..analysis.curve import describe_curve
from ..output.curve import print_curve, print_steps
from .flags.formats import add_formats
from .flags.reading import add_table_options, table_request
from .flags.stock import add_curve_options


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "example:\n  saurida fit f-at-length.csv --weights equal --leave-out 16"
    add_table_options(parser, ["length", "f"])
    add_curve_options(parser, weights="relative")
    parser.add_argument("--trace", action="store_true", help="show each Gauss-Newton step")
    add_formats(parser, "the observed and fitted F")


def run(args: argparse.Namespace) -> None:
    table = reading.read_table(table_request(args), ["length", "f"])
    lengths, f = table.values
    steps: list[tuple[float, ...]] = []
    fitted = f_curve(lengths, f, args.weights, args.leave_out, args.l0, steps)
    fit = describe_curve(fitted)
    if fitted.curve is None or fit is None:
        raise ValueError(fitted.reason)
    warnings: list[object] = [*fitted.messages, *table.warnings]
    output.note(table.account)
    output.warn(warnings)
    if args.json:
        trace = {"trace": {"gauss_newton": steps}} if args.trace else {}
        # Both at the top, and under "fit" as in `assess`, so that one reader serves both.
        output.print_json(fit | {"fit": fit, "warnings": warnings} | trace)
    elif args.csv:
        rows = zip(lengths, f, map(fitted.curve.at, lengths), strict=True)
        output.print_csv([{"length": x, "f": y, "fitted": fc} for x, y, fc in rows])
    else:
        print_curve(fit)
        if args.trace:
            print_steps(steps)
