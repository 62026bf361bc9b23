"""saurida maturity"""

import argparse

from .. import output, reading
from ..analysis import groups
from ..analysis.maturity import describe
from ..output import maturity
from ..output.groups import show
from .flags.formats import add_formats, form
from .flags.reading import add_sample_options, sample_request


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "examples:\n  saurida maturity opened.csv\n"
        "  saurida maturity opened.xlsx --mature III+ --by species\n"
        "  saurida maturity cruise-12      (a folder from saurida pull)"
    )
    add_formats(parser, "L50 and L95, a row for each sex,")
    add_sample_options(parser, by=True)


def run(args: argparse.Namespace) -> None:
    found = reading.read_groups(sample_request(args))
    record = groups.describe(found, lambda sample: sample.annotate(describe(sample)))
    output.note(found.account())
    show(record, maturity.VIEW, form(args))
