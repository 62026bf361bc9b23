"""saurida catch-curve, which is also saurida mortality catch-curve"""

import argparse

from saurida.worksheets.mortality import CATCH_CURVE

from .. import output
from ..analysis.case import Case
from ..analysis.cases import Cases
from ..analysis.worksheet import compute
from ..messages import Message
from ..output import groups
from ..output.worksheet import print_worksheet
from ..records import Record, figure
from .flags import stock
from .flags.formats import add_formats, form
from .flags.inputs import add_input
from .flags.reading import add_sample_options


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        f"examples:\n  saurida catch-curve {CATCH_CURVE.example}\n"
        "  saurida catch-curve survey.csv --by species --constants species.csv"
    )
    for each in CATCH_CURVE.inputs:
        add_input(parser, each, required=False)
    stock.add_constants_option(parser)
    add_formats(parser)
    add_sample_options(parser, by=True)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> None:
    labels: dict[str, str] = {}
    given = {each.name: getattr(args, each.name) for each in CATCH_CURVE.inputs}

    def describe(case: Case) -> Record:
        known, sample = case.stock(), case.sample
        growth = {"linf": known.linf, "k": known.k}
        worked = compute(CATCH_CURVE, [sample.limits, sample.catches], given | growth)
        labels.update(worked.labels)
        if case.unweighted:
            worked.record["warnings"].append(Message("case.dates_weighted", ("raise_by none",)))
        return worked.record

    def summary_row(record: Record) -> dict[str, str]:
        shown = "z", "z_low", "z_high", "r", "n", "start", "end"
        places = {"start": None, "end": None}
        return {labels[name]: figure(record[name], places.get(name, 3)) for name in shown}

    cases = Cases(stock.case_request(args))
    record = cases.describe(describe)
    output.note(cases.groups.account())
    view = groups.View(lambda one: print_worksheet(one, labels), summary_row)
    groups.show(record, view, form(args))
