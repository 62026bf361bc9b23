"""saurida assess"""

import argparse

from .. import output
from ..analysis.assessment import Assessment
from ..analysis.case import Case
from ..analysis.cases import Cases
from ..output import assessment, groups
from ..records import Record
from .flags import stock
from .flags.formats import add_formats, form
from .flags.reading import add_sample_options


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "examples:\n  saurida assess catches.csv --linf 23.1 --k 0.59 --temperature 28\n"
        "  saurida assess catches.csv --linf 37.07 --k 0.1179 --terminal-f 0.5\n"
        "  saurida assess survey.csv --by species --constants species.csv"
    )
    group = stock.add_stock_options(parser)
    stock.add_constants_option(group)
    stock.add_measured_option(group)
    add_analysis_options(parser)
    add_sample_options(parser, by=True)


def add_analysis_options(parser: argparse.ArgumentParser) -> None:
    stock.add_table_options(parser)
    stock.add_curve_options(parser)
    parser.add_argument("--jones", action="store_true", help="add Jones' approximation")
    parser.add_argument("--sensitivity", action="store_true", help="vary the terminal F and M")
    parser.add_argument("--trace", action="store_true", help="show each iteration's steps")
    add_formats(parser, "the cohort table")


def run(args: argparse.Namespace) -> None:
    cases = Cases(stock.case_request(args))
    record = cases.describe(lambda case: describe(case, args))
    output.note(cases.groups.account())
    show(record, args)


def describe(case: Case, args: argparse.Namespace) -> Record:
    record = Assessment(case, stock.curve_request(args)).describe()
    return {name: value for name, value in record.items() if name != "trace" or args.trace}


def show(record: Record, args: argparse.Namespace) -> None:
    extras = assessment.Extras(args.jones, args.sensitivity, args.trace)
    view = groups.View(lambda one: assessment.print_assessment(one, extras), assessment.summary_row)
    groups.show(record, view, form(args))
    if args.csv:  # which has no place for them
        for one in groups.solved(record) if "groups" in record else [record]:
            output.note((f"{one['name']}: " if "name" in one else "") + assessment.inputs(one))
