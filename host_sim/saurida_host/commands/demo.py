"""saurida demo"""

import argparse
from dataclasses import replace

from saurida.methods import lizardfish
from saurida.methods.values import read

from ..analysis.case import Case
from ..reading import Sample
from .assess import add_analysis_options, describe, show
from .flags import stock


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "examples:\n  saurida demo --jones --sensitivity\n  saurida demo --m 0.2 --trace"
    )
    stock.add_stock_options(parser)
    add_analysis_options(parser)
    parser.set_defaults(linf=lizardfish.LINF, k=lizardfish.K, per="month")


def run(args: argparse.Namespace) -> None:
    catches = lizardfish.CATCHES
    case = Case(Sample(lizardfish.LOWERS, catches, catches, "cm", {}, []), [stock.values(args)])
    if not case.stock().gives_f():
        case = replace(case, sources=[*case.sources, read({"terminal_f": lizardfish.TERMINAL_F})])
    record = describe(case, args)
    if not (args.json or args.csv):
        print("Male lizardfish, Saurida elongata, Gulf of Thailand, 1980 (Sommani 1987, Table 1)")
        print("Lengths in cm, rates per month. The paper misprints the catch 1274 as 1247.\n")
    show(record, args)
