"""The flags that override the reader's guesses."""

import argparse
from dataclasses import fields
from pathlib import Path
from typing import Any

from ...messages import Refusal
from ...reading import saved
from ...reading.dates import ORDERS
from ...reading.detection.layout import SHAPES
from ...reading.request import FileRequest, SampleRequest, TableRequest
from ...reading.sheet import in_file
from ...reading.text import DELIMITERS


def _length(text: str) -> float:
    value = float(text)
    if not 0 <= value <= 1e5:
        raise argparse.ArgumentTypeError(f"{text} is not a length from 0 to 100000")
    return value


def _width(text: str) -> float:
    if _length(text) < 0.001:
        raise argparse.ArgumentTypeError(f"{text} is under 0.001")
    return float(text)


def _row(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError(f"{text} is not the number of a row")
    return int(text)


def _pair(text: str) -> tuple[str, str]:
    one, _, other = text.rpartition("=")
    if not (one.strip() and other.strip()):
        raise argparse.ArgumentTypeError(f"{text} needs a name on either side of =")
    return one.strip(), other.strip()


_length.__name__ = _width.__name__ = "length"  # as argparse names them in its errors


def _add_file_options(parser: argparse.ArgumentParser) -> "argparse._ArgumentGroup":
    group = parser.add_argument_group("reading the file (each is guessed unless given)")
    add = group.add_argument
    add("--sheet", metavar="NAME", help="of a workbook, by name or number")
    add("--encoding", metavar="NAME", help="such as utf-8, cp874 or cp1252")
    add("--delimiter", choices=list(DELIMITERS))
    add("--decimal", choices=["point", "comma"], help="the decimal mark")
    add("--header-row", type=_row, metavar="N", help="counting from 1; 0 for none")
    return group


def add_table_options(parser: argparse.ArgumentParser, names: list[str]) -> None:
    holds = f"CSV, text or a workbook with the columns {', '.join(names)}; - for standard input"
    parser.add_argument("file", metavar="FILE", help=holds)
    add = _add_file_options(parser).add_argument
    add("--columns", metavar="A,B", help="the file's own names or numbers for those columns")


def add_sample_options(parser: argparse.ArgumentParser, by: bool = False) -> None:
    """With `by`, the command gives a result for each group."""
    holds = "CSV, text or a workbook with fish by length, or a folder of them; - for standard input"
    parser.add_argument("file", metavar="FILE", help=holds)
    parser.add_argument("more_files", metavar="FILE", nargs="*", default=[], help="more, to pool")
    _add_choosing_options(parser, by)
    add = _add_file_options(parser).add_argument
    add("--reading", type=Path, metavar="TOML", help="as saved by saurida tally --save-reading")
    add(
        "--column", type=_pair, metavar="NAME=ROLE", action="append",
        help="may be repeated. The roles: " + ", ".join(role.value for role in saved.ROLES),
    )  # fmt: skip
    add("--shape", choices=list(SHAPES), help="; ".join(f"{k}: {v}" for k, v in SHAPES.items()))
    add("--length-column", metavar="NAME", help="by name or number, as every column is")
    add("--upper-column", metavar="NAME", help="upper limits, for classes of unequal width")
    add("--count-column", metavar="NAME", action="append", help="repeat it to pool several")
    add("--measured-column", metavar="NAME", help="the fish measured, beside raised counts")
    add(
        "--raise-by", metavar="NAME",
        help="a column of raising factors, or two of weights as CATCH/SAMPLE; none for no raising",
    )  # fmt: skip
    add("--species-column", metavar="NAME", help="none for no such column")
    add("--date-column", metavar="NAME", help="none for no such column")
    add("--date-order", choices=ORDERS, help="of day, month and year in 01/02/03")
    add(
        "--trip-column", metavar="NAME", action="append",
        help="names each trip or haul; repeat it for several columns; none if trips are unknown",
    )  # fmt: skip
    add("--gear-column", metavar="NAME", help="names the gear; none for no such column")
    add("--maturity-column", metavar="NAME", help="each fish's stage; none for no such column")
    add("--mature", metavar="STAGES", help="those that count as mature: III,IV,V or 3-5 or III+")
    add("--lengths", choices=["lower", "midpoints"], help="what the lengths are")
    add("--file-unit", choices=["cm", "mm"], help="of the file's lengths, whatever it says")
    add("--missing", metavar="CODE", action="append", help="stands for no value, as NA and -9 do")
    add(
        "--blanks", choices=["above", "missing"],
        help="whether a blank date, trip, gear or species is the one above it, or is not known",
    )  # fmt: skip
    add("--unequal", action="store_true", help="each class runs up to the next lower limit")
    add("--dates-as-ranges", action="store_true", help="read 10-Dec as the range 10-12")


def _add_choosing_options(parser: argparse.ArgumentParser, by: bool) -> None:
    add = parser.add_argument_group("choosing the fish and their classes").add_argument
    if by:
        add(
            "--by", metavar="COLUMN", action="append",
            help="a result for each of its values; also year, month, sample, sheet or file."
            " May be repeated",
        )  # fmt: skip
    add(
        "--where", metavar="COLUMN=VALUE", action="append",
        help="only such rows: sex=F, sex!=U, depth=10..50, year>=2015, date=2024-03."
        " May be repeated",
    )  # fmt: skip
    add("--sample", metavar="NAME", action="append", help="only this sample; may be repeated")
    add(
        "--same", type=_pair, metavar="SLIP=NAME", action="append",
        help="read one spelling of a species, gear or other label as another; may be repeated",
    )  # fmt: skip
    add("--drop-outliers", action="store_true", help="leave out lengths that lie far from the rest")
    add("--unit", choices=["cm", "mm"], help="of the results: lengths in the other are converted")
    add("--width", type=_width, metavar="X", help="bin or regroup to this class width")
    add("--origin", type=_length, metavar="L", help="with --width: a length on a class limit")


def _file_fields(args: argparse.Namespace) -> dict[str, Any]:
    return {field.name: getattr(args, field.name) for field in fields(FileRequest)}


def table_request(args: argparse.Namespace) -> TableRequest:
    return TableRequest(
        **_file_fields(args), columns=args.columns.split(",") if args.columns else ()
    )


def sample_request(args: argparse.Namespace) -> SampleRequest:
    flagged = {
        "species": [args.species_column],
        "date": [args.date_column],
        "trip": args.trip_column or [],
        "gear": [args.gear_column],
        "maturity stage": [args.maturity_column],
    }
    request = SampleRequest(
        **_file_fields(args),
        more_files=args.more_files,
        shape=args.shape,
        length_column=args.length_column,
        upper_column=args.upper_column,
        count_columns=args.count_column or (),
        measured_column=args.measured_column,
        raise_by=args.raise_by,
        roles=[(name, role) for role, names in flagged.items() for name in names if name],
        spellings=args.same or (),
        drop_outliers=args.drop_outliers,
        date_order=args.date_order,
        mature=args.mature.split(",") if args.mature else (),
        missing=args.missing or (),
        blanks=args.blanks,
        lengths=args.lengths,
        file_unit=args.file_unit,
        unit=args.unit,
        width=args.width,
        origin=args.origin,
        unequal=args.unequal,
        dates_as_ranges=args.dates_as_ranges,
        samples=args.sample or (),
        where=args.where or (),
        by=tuple(getattr(args, "by", None) or ()),
    )
    for column, role in args.column or ():
        request = saved.with_role(request, column, role)
    if not args.reading:
        return request
    try:
        return saved.applied(request, saved.loads(args.reading.read_text("utf-8", "replace")))
    except Refusal as error:
        raise Refusal(in_file(str(args.reading), error)) from None
