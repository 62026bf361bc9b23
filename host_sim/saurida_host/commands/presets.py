"""saurida presets"""

import argparse

from saurida.methods.presets import COUNT, TODAYS_NAMES, preset

from .. import output
from ..records import Record
from .flags.formats import add_formats


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "example:\n  saurida presets nemipterus\n\nThe numbers are those of the handheld."
    )
    parser.add_argument("text", nargs="?", default="", help="only species or places that hold this")
    add_formats(parser, "the presets")


def run(args: argparse.Namespace) -> None:
    found: list[Record] = []
    for number in range(1, COUNT + 1):
        row = preset(number)
        today = TODAYS_NAMES.get(row["species"], row["species"])
        if args.text.casefold() in f"{row['species']} {row['place']} {today}".casefold():
            numbers = {
                k: float(row[k]) if row[k] else None for k in ("linf", "k", "m", "terminal_f")
            }
            found.append({"number": number, **row, **numbers, "name_today": today})
    if not found:
        raise ValueError(f"no preset holds {args.text!r}")
    if args.json:
        output.print_json({"presets": found})
    elif args.csv:
        output.print_csv(found)
    else:
        for each in found:
            name = "{number:2} {species} {sex}".format(**each)
            print(
                f"{name:33}",
                "Linf {linf:<7g} {unit}  K {k:<6g} per {per:5}  {place}".format(**each),
                *[f"(now {each['name_today']})"] * (each["name_today"] != each["species"]),
            )
