"""Read users' files."""

import argparse
import csv
from typing import NamedTuple

from ..output import Record


class Sample(NamedTuple):
    lowers: list[float]
    catches: list[float]

    def annotate(self, record: Record) -> Record:
        return record


def add_table_options(parser: argparse.ArgumentParser, names: list[str]) -> None:
    parser.add_argument("file", metavar="FILE", help="a CSV with the header " + ",".join(names))


def add_sample_options(parser: argparse.ArgumentParser) -> None:
    add_table_options(parser, ["lower", "catch"])


def read_table(args: argparse.Namespace, names: list[str]) -> list[list[float]]:
    with open(args.file, encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file, restval=""))
    if not rows or not set(names) <= set(rows[0]):
        raise ValueError(f"{args.file} needs the columns {' and '.join(names)}, and some rows")
    return [[float(row[name]) for row in rows] for name in names]


def read_sample(args: argparse.Namespace) -> Sample:
    return Sample(*read_table(args, ["lower", "catch"]))
