"""saurida what-if"""

import argparse

from .. import output, reading
from ..analysis import forecast
from ..analysis.assessment import Assessment
from ..analysis.case import Case
from ..analysis.growth.weighting import weighted
from ..output.forecast import print_forecast
from .flags import stock
from .flags.formats import add_formats
from .flags.plan import add_plan_options, plan
from .flags.reading import add_sample_options, sample_request


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "example:\n  saurida what-if catches.csv --linf 23.1 --k 0.59 --m 1.36 --first-capture 14"
    )
    stock.add_measured_option(stock.add_stock_options(parser, required=True))
    add_plan_options(parser).add_argument(
        "--effort", type=float, action="append", metavar="X",
        help="a multiple of today's, shown by length too; may be repeated",
    )  # fmt: skip
    stock.add_table_options(parser, averages=False)
    stock.add_curve_options(parser)
    add_formats(parser)
    add_sample_options(parser)


def run(args: argparse.Namespace) -> None:
    files = sample_request(args)
    sample = reading.read_sample(files)
    case = weighted(
        Case(sample, [stock.values(args)], args.measured or sample.fish_measured), files
    )
    assessment = Assessment(case, stock.curve_request(args))
    record = forecast.describe(assessment, plan(args), args.effort or forecast.EFFORTS)
    record["inputs"] = assessment.inputs()
    record["warnings"] += assessment.solved.messages
    record = case.annotate(record)
    output.note(sample.account())
    output.warn(record["warnings"])
    if args.json:
        output.print_json(record)
    else:
        print_forecast(record, by_length=bool(args.effort))
