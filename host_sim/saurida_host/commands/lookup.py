"""saurida lookup"""

import argparse
from pathlib import Path

from .. import output
from ..analysis.by_name import ByName, describe
from ..messages import Message
from ..output import lookup
from .flags.formats import add_formats
from .flags.stock import add_fishbase_option


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "examples:\n  saurida lookup Lutjanus kasmira\n"
        '  saurida lookup "Lethrinus lentjan, Indian mackerel" --length-type FL --out species.csv'
    )
    add = parser.add_argument
    help = "scientific, or FishBase's English one; several are parted by commas"
    add("name", nargs="+", metavar="NAME", help=help)
    add("--length-type", type=str.upper, choices=["TL", "FL", "SL"], default="", help="default: TL")
    add("--out", type=Path, metavar="FILE", help="also add them to this species list, as CSV")
    add_fishbase_option(parser)
    add_formats(parser, "a species list")


def run(args: argparse.Namespace) -> None:
    by_name = ByName(args.fishbase)
    records = [describe(by_name.life_history(x, args.length_type)) for x in _names(args.name)]
    for record in records:
        if args.length_type not in ("", record["length_type"]):
            figures = {name: record[name] for name in ("species", "length_type")}
            output.warn([Message("fishbase.no_ratio", wanted=args.length_type, **figures)])
    if args.out:
        lookup.add_to_list(args.out, records)
        output.note(f"Saved {args.out}, for saurida species, --constants and the app.")
    if args.json:
        output.print_json({"species": records} if records[1:] else records[0])
    elif args.csv:
        output.print_csv(lookup.list_rows([], records))
    else:
        for record in records:
            lookup.print_lookup(record)


def _names(words: list[str]) -> list[str]:
    """A name need not be in quotes, and whole names that are need no commas."""
    text = ("," if all(" " in word.strip() for word in words) else " ").join(words)
    parts = [" ".join(part.split()) for part in text.split(",")]
    # The comma of "(Forsskål, 1775)" parts no names.
    return [part.partition("(")[0].strip() for part in parts if part[:1].isalpha()] or [text]
