"""--json, --csv and --language."""

import argparse

from ...language import codes


def add_formats(parser: argparse.ArgumentParser, csv_holds: str = "") -> None:
    formats = parser.add_mutually_exclusive_group()
    formats.add_argument("--json", action="store_true", help="print every figure as JSON")
    if csv_holds:
        formats.add_argument("--csv", action="store_true", help=f"print {csv_holds} as CSV")


def form(args: argparse.Namespace) -> str:
    return "json" if args.json else "csv" if getattr(args, "csv", False) else "text"


def add_language_option(parser: argparse.ArgumentParser) -> None:
    help = "of the text; JSON and CSV stay English. The translations are a model's (default: en)"
    parser.add_argument("--language", choices=codes(), default="en", help=help)
