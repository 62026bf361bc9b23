"""saurida assess"""

import argparse

from .. import assessment, output, reading, tables
from ..output import Record, print_table
from .fit import print_curve, print_steps


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "example:\n  saurida assess catches.csv --linf 37.07 --k 0.1179 --terminal-f 0.5"
    )
    reading.add_sample_options(parser)
    add_analysis_options(parser)


def add_analysis_options(parser: argparse.ArgumentParser, required: bool = True) -> None:
    assessment.add_stock_options(parser, required)
    assessment.add_curve_options(parser)
    parser.add_argument("--jones", action="store_true", help="add Jones' approximation")
    parser.add_argument("--sensitivity", action="store_true", help="vary the terminal F and M")
    parser.add_argument("--trace", action="store_true", help="show each iteration's steps")
    output.add_formats(parser, "the cohort table")


def run(args: argparse.Namespace) -> None:
    sample = reading.read_sample(args)
    sample.check_linf(args.linf)
    record = assessment.describe(sample.lowers, sample.catches, args)
    output.note(sample.account())
    show(sample.annotate(record), args)


def show(record: Record, args: argparse.Namespace) -> None:
    output.warn(record["warnings"])
    if args.json:
        output.print_json({k: v for k, v in record.items() if k != "trace" or args.trace})
        return
    if args.csv:
        output.note(tables.inputs(record))
        output.print_csv(record["classes"])
        return
    print(tables.inputs(record), end="\n\n")
    print_table(tables.cohort(record))
    print("\n" + tables.summary(record), end="\n\n")
    if record["fit"]:
        print_curve(record["fit"])
    else:
        print("No F curve:", record["no_fit_reason"])
    if args.jones:
        print("\nJones' approximation beside the exact answer")
        print_table(tables.jones(record))
    if args.sensitivity:
        for name, label in ("terminal_f", "terminal F"), ("m", "M"):
            print(f"\nSensitivity to {label}")
            print_table(tables.sensitivity(record, name, label))
    if args.trace:
        if record["trace"]["newton"]:
            print("\nNewton: F from Pope's approximation, then after each step")
        for row, tried in [*zip(record["classes"], record["trace"]["newton"], strict=False)][::-1]:
            print(f"{output.class_name(row):12}", *(f"{f:.10g}".ljust(13) for f in tried))
        print_steps(record["trace"]["gauss_newton"])
