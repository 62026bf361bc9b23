"""saurida what-if"""

import argparse

from .. import assessment, forecast, output, reading, tables


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "example:\n  saurida what-if catches.csv --linf 37.07 --k 0.1179 --first-capture 16"
    )
    reading.add_sample_options(parser)
    assessment.add_stock_options(parser, averages=False)
    assessment.add_curve_options(parser)
    forecast.add_options(parser)
    parser.add_argument(
        "--effort", type=float, action="append", metavar="X",
        help="a multiple of today's, shown by length too; may be repeated",
    )  # fmt: skip
    output.add_formats(parser)


def run(args: argparse.Namespace) -> None:
    sample = reading.read_sample(args)
    sample.check_linf(args.linf)
    solved = assessment.solve(sample.lowers, sample.catches, args)
    record = forecast.describe(solved.table, args, args.effort or forecast.EFFORTS)
    record["inputs"] = assessment.inputs(solved.table, args)
    record["warnings"] += solved.warnings
    record = sample.annotate(record)
    output.note(sample.account())
    output.warn(record["warnings"])
    if args.json:
        output.print_json(record)
        return
    print(tables.inputs(record), forecast.plan(record), sep="\n", end="\n\n")
    output.print_table(forecast.rows(record["efforts"]))
    print("\n" + forecast.references(record))
    names = ["catch", "yield", "biomass"]
    for run in record["efforts"] if args.effort else ():
        print(f"\nAt {run['effort']:g} times today's effort")
        rows = [[output.class_name(row), *(row[name] for name in names)] for row in run["classes"]]
        output.print_table([["length", *names], *rows])
