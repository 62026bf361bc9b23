"""saurida demo"""

import argparse

from saurida.methods import lizardfish

from .. import assessment
from .assess import add_analysis_options, show


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "examples:\n  saurida demo --jones --sensitivity\n  saurida demo --m 0.2 --trace"
    )
    add_analysis_options(parser, required=False)
    parser.set_defaults(linf=lizardfish.LINF, k=lizardfish.K)


def run(args: argparse.Namespace) -> None:
    if [args.terminal_f, args.terminal_e, args.first_f, args.first_e] == [None] * 4:
        args.terminal_f = lizardfish.TERMINAL_F
    record = assessment.describe(lizardfish.LOWERS, lizardfish.CATCHES, args)
    if not (args.json or args.csv):
        print("Male lizardfish, Saurida elongata, Gulf of Thailand, 1980 (Sommani 1987, Table 1)")
        print("Lengths in cm, rates per month. The paper misprints the catch 1274 as 1247.\n")
    show(record, args)
