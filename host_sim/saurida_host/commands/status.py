"""saurida status"""

import argparse

from .. import output
from ..analysis.cases import Cases
from ..analysis.status import describe
from ..output import groups, status
from .flags import stock
from .flags.formats import add_formats, add_language_option, form
from .flags.reading import add_sample_options


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "examples:\n  saurida status catches.csv --linf 23.1 --k 0.59 --m 1.36 --gear trawl\n"
        "  saurida status monthly.csv\n"
        "  saurida status survey.csv --by species --by year --constants species.csv\n"
        "  saurida status cruise-12      (a folder from saurida pull)"
    )
    add_options(parser, "the figures, a row for each group,")


def add_options(parser: argparse.ArgumentParser, csv_holds: str) -> None:
    group = stock.add_stock_options(parser, linf_default="got from maturity, dates or the name")
    stock.add_status_options(group)
    stock.add_name_options(group)
    help = "LBSPR as published, to check against R: exact inputs, a logistic gear, independent fish"
    group.add_argument("--plain", action="store_true", help=help)
    stock.add_constants_option(group)
    stock.add_measured_option(group)
    add_formats(parser, csv_holds)
    add_language_option(parser)
    add_sample_options(parser, by=True)


def run(args: argparse.Namespace) -> None:
    cases = Cases(stock.case_request(args), growth="status")
    record = cases.describe(output.with_progress(describe, len(cases.groups.groups)))
    output.note(cases.groups.account())
    view = groups.View(status.print_status, status.summary_row, lambda one: [status.flat(one)])
    groups.show(record, view, form(args))
