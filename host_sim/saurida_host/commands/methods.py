"""saurida growth, mortality, selection, yield, regression and catch-curve"""

import argparse

from .. import worksheets


def configure(parser: argparse.ArgumentParser) -> None:
    name = parser.prog.split()[-1]
    if name == "catch-curve":
        worksheets.configure(parser, "mortality", name)
    else:
        worksheets.add_group(parser, name)


run = worksheets.run
