"""saurida species"""

import argparse
from pathlib import Path

from saurida.storage.shore import species

from ..analysis.species_list import read_listing
from ..output import print_table, warn
from ..store import target
from .flags.target import add_store_options

EXAMPLE = """\
example:
  saurida species list.csv

  code,name,length_type,unit,width,smallest,largest,linf,k,m,l50,l95
  12,S.elongata,TL,cm,2,8,45,37.07,1.41,,22,25

Only the code is needed. An empty cell leaves the board's value as it is."""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = EXAMPLE
    parser.add_argument("file", type=Path, metavar="FILE", help="CSV, or a workbook")
    add_store_options(parser, "load it into the simulator's samples instead of a board")


def run(args: argparse.Namespace) -> None:
    listing = read_listing(args.file)
    stocks = listing.stocks
    with target.opened(args.store, args.port, only="stocks") as store:
        if changes := species.plan(store.root, stocks):
            store.change(changes)
    warn(listing.warnings + species.cautions(stocks))
    columns = [name for name in species.COLUMNS if any(name in stock for stock in stocks)]
    print_table([columns, *([stock.get(name, "-") for name in columns] for stock in stocks)])
    print(f"\n{store.name}: {len({stock['species'] for stock in stocks})} species loaded.")
