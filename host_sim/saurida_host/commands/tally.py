"""saurida tally"""

import argparse
from dataclasses import replace
from pathlib import Path

from .. import output, reading
from ..analysis.groups import describe
from ..output import tally
from ..output.groups import show
from ..reading import saved
from ..records import Record
from .flags.formats import add_formats, form
from .flags.reading import add_sample_options, sample_request


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "examples:\n  saurida tally survey.xlsx --sheet 2024 --where sex=F --width 2\n"
        "  saurida tally survey.csv --by species --by year\n"
        "  saurida tally exercise.csv --to-store class1"
    )
    add_sample_options(parser, by=True)
    parser.add_argument(
        "--to-store", nargs="?", const="", metavar="DIR",
        help="also add each trip to the simulator's samples (default DIR: as for saurida sim)",
    )  # fmt: skip
    parser.add_argument(
        "--save-reading", type=Path, metavar="TOML",
        help="write how the file was read, for any command's --reading to obey next time",
    )  # fmt: skip
    add_formats(parser, "the classes")


def run(args: argparse.Namespace) -> None:
    if args.save_reading and args.save_reading.suffix.lower() != ".toml":
        raise ValueError("--save-reading takes a name that ends in .toml")

    def work(sample: reading.Sample) -> Record:
        record = sample.annotate({"classes": sample.classes(), "warnings": []})
        if args.to_store is not None:
            from ..store.deposit import deposit

            record["stored"] = deposit(sample, args.to_store, record["warnings"])
            record["stored_as"] = record["stored"][0]
        return record

    request = replace(sample_request(args), trip_details=args.to_store is not None)
    found = reading.read_groups(request) if request.by else reading.read_sample(request)
    record = work(found) if isinstance(found, reading.Sample) else describe(found, work)
    if args.save_reading:
        args.save_reading.write_text(saved.dumps(saved.of_reading(found.reading)), "utf-8")
        output.note(f"The reading is saved: give --reading {args.save_reading}")
    if form(args) == "text":
        print(found.account(), end="\n\n")
        tally.print_columns(found.reading)
    else:
        output.note(found.account())
    show(record, tally.VIEW, form(args))
