"""saurida what-if"""

import argparse
from dataclasses import replace

from saurida.methods.errors import InputError

from .. import output, reading
from ..analysis import forecast, status
from ..analysis.assessment import Assessment
from ..analysis.case import Case
from ..analysis.growth.weighting import weighted
from ..output.forecast import print_forecast
from .flags import stock
from .flags.formats import add_formats
from .flags.plan import add_plan_options, plan
from .flags.reading import add_sample_options


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "example:\n  saurida what-if catches.csv --linf 23.1 --k 0.59 --m 1.36 --first-capture 14"
    )
    group = stock.add_stock_options(parser, required=True)
    stock.add_status_options(group)
    stock.add_measured_option(group)
    add_plan_options(parser).add_argument(
        "--effort", type=float, action="append", metavar="X",
        help="a multiple of today's, shown by length too; may be repeated",
    )  # fmt: skip
    stock.add_table_options(parser, averages=False)
    stock.add_curve_options(parser)
    add_formats(parser)
    add_sample_options(parser)


def run(args: argparse.Namespace) -> None:
    request = stock.case_request(args)
    sample = reading.read_sample(request.files)
    case = Case(sample, [request.values], args.measured or sample.fish_measured)
    case = weighted(replace(case, status=request.status), request.files)
    assessment = Assessment(case, stock.curve_request(args))
    try:
        found = status.estimate(case)
    except InputError:  # a sample may give a table and no verdict
        found = None
    record = forecast.describe(assessment, plan(args), args.effort or forecast.EFFORTS, found)
    record["inputs"] = assessment.inputs()
    record["warnings"] += assessment.solved.messages
    record = case.annotate(record)
    output.note(sample.account())
    output.warn(record["warnings"])
    if args.json:
        output.print_json(record)
    else:
        print_forecast(record, by_length=bool(args.effort))
