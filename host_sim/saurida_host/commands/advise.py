"""saurida advise"""

import argparse
from functools import partial

from .. import output
from ..analysis.advice import describe
from ..analysis.cases import Cases
from ..output import advice, groups
from . import status
from .flags import stock
from .flags.advice import add_advice_options, advice_request
from .flags.formats import form


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "examples:\n  saurida advise catches.csv --linf 23.1 --k 0.59 --m 1.36 --gear trawl\n"
        "  saurida advise landings.xlsx --minimum-size 25 --discard-deaths 0.3"
    )
    add_advice_options(parser)
    status.add_options(parser, "the options")


def run(args: argparse.Namespace) -> None:
    cases = Cases(stock.case_request(args), growth="status")
    work = partial(describe, request=advice_request(args))
    record = cases.describe(output.with_progress(work, len(cases.groups.groups)))
    output.note(cases.groups.account())
    view = groups.View(
        advice.print_advice, advice.summary_row, lambda one: one["options"], advice.worst_first
    )
    groups.show(record, view, form(args))
