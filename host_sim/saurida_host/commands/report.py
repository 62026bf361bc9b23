"""saurida report"""

import argparse
from functools import partial
from pathlib import Path

from .. import output
from ..analysis.cases import Cases
from ..language import Language
from ..messages import Message
from ..output import groups
from ..output.wording import for_command_line as word
from ..records import Record, printable
from .flags import stock
from .flags.advice import add_advice_options, advice_request
from .flags.formats import add_language_option
from .flags.plan import add_plan_options, plan
from .flags.reading import add_sample_options


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "examples:\n  saurida report catches.xlsx --linf 23.1 --k 0.59 --m 1.36 -o goatfish.html\n"
        "  saurida report survey.csv --by species --by year --constants species.csv\n"
        "  saurida report cruise-12      (a folder from saurida pull)"
    )
    group = stock.add_stock_options(parser, linf_default="got from maturity, dates or the name")
    stock.add_status_options(group)
    stock.add_name_options(group)
    stock.add_constants_option(group)
    stock.add_measured_option(group)
    _add_report_options(parser)
    add_language_option(parser)
    add_advice_options(parser)
    stock.add_table_options(parser)
    stock.add_curve_options(parser)
    add_plan_options(parser)
    add_sample_options(parser, by=True)


def _add_report_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("report").add_argument
    help = "default: %(default)s"
    add("-o", "--out", type=Path, default=Path("report.html"), metavar="FILE", help=help)
    add("--title", help="default: the file's name")
    add("--from", dest="start", type=float, metavar="L", help="the catch curve's first midpoint")
    add("--to", dest="end", type=float, metavar="L", help="and its last (default: proposed)")
    help = "resamplings (default: 1000; 0: none)"
    add("--bootstrap", type=int, default=1000, metavar="N", help=help)
    add("--seed", type=int, default=1987, metavar="N", help="default: %(default)s")
    add("--plots", type=Path, metavar="DIR", help="also save each plot here")
    add("--plot-format", choices=["png", "svg"], default="png", help="default: png")
    help = "also save the tables: to an .xlsx, or a folder of CSV"
    add("--tables", type=Path, metavar="PATH", help=help)


def run(args: argparse.Namespace) -> None:
    if args.bootstrap and not 100 <= args.bootstrap <= 100_000:
        raise ValueError(f"--bootstrap {args.bootstrap} is not 0, or from 100 to 100000")
    if args.seed < 0:
        raise ValueError("--seed cannot be negative")
    if args.tables and args.tables.suffix.lower() == ".csv":
        raise ValueError("--tables takes an .xlsx file, or a folder for several CSV files")
    cases = Cases(stock.case_request(args), growth="report")
    from ..report import contents, files, page

    shown = args.tables or args.plots or len(cases.groups.groups) <= page.MOST_IN_FULL
    request = contents.ReportRequest(
        curve=stock.curve_request(args),
        plan=plan(args),
        start=args.start,
        end=args.end,
        draws=args.bootstrap,
        seed=args.seed,
        advice=advice_request(args),
        in_full=bool(shown),
    )
    work = partial(contents.gather, request=request)
    record = cases.describe(output.with_progress(work, len(cases.groups.groups)))
    record["account"] = cases.groups.account()
    name = Path(args.file).resolve().name if Path(args.file).is_dir() else record["reading"]["file"]
    places = files.Places(args.out, args.plots, args.plot_format, args.tables)
    title, language = printable(args.title or name), Language(args.language)
    written = files.write(record, title, places, cases.sources(), language)
    output.note(record["account"])
    output.warn(groups.all_warnings(record))
    for one in record.get("groups", [record]):
        _tell(one, f"{one['name']}: " if one is not record else "", bool(shown))
    print(*(printable(str(path)) for path in written), sep="\n")


def _tell(one: Record, lead: str, in_full: bool) -> None:
    lacking = dict(one.get("lacking", {}))
    if status := one.get("status"):
        output.note(f"{lead}{word(status['lead'])} {word(status['finding'])}")
    else:
        cause = one["error"] if "error" in one else lacking.pop("status")
        output.note(lead + word(Message("brief.no_verdict", cause=cause)))
    for cause in dict.fromkeys(lacking.values()) if in_full else ():
        output.note(lead + word(Message("report.left_out", cause=cause)))
