"""saurida report"""

import argparse
from pathlib import Path

from .. import assessment, forecast, output, reading


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "example:\n  saurida report catches.xlsx --linf 37.07 --k 0.1179 --out lizardfish.html"
    )
    reading.add_sample_options(parser)
    assessment.add_stock_options(parser, required=False)
    assessment.add_curve_options(parser)
    forecast.add_options(parser)
    add = parser.add_argument_group("report").add_argument
    add(
        "-o",
        "--out",
        type=Path,
        default=Path("report.html"),
        metavar="FILE",
        help="default: %(default)s",
    )
    add("--title", help="default: the file's name")
    add("--from", dest="start", type=float, metavar="L", help="the catch curve's first midpoint")
    add("--to", dest="end", type=float, metavar="L", help="and its last (default: proposed)")
    add(
        "--bootstrap",
        type=int,
        default=1000,
        metavar="N",
        help="resamplings (default: 1000; 0: none)",
    )
    add("--seed", type=int, default=1987, metavar="N", help="default: %(default)s")
    add("--measured", type=int, metavar="N", help="the fish measured, if the counts are raised")
    add("--plots", type=Path, metavar="DIR", help="also save each plot here")
    add("--plot-format", choices=["png", "svg"], default="png", help="default: png")
    add(
        "--tables",
        type=Path,
        metavar="PATH",
        help="also save the tables: to an .xlsx, or a folder of CSV",
    )


def run(args: argparse.Namespace) -> None:
    if args.bootstrap and not 100 <= args.bootstrap <= 100_000:
        raise ValueError(f"--bootstrap {args.bootstrap} is not 0, or from 100 to 100000")
    if args.seed < 0 or not (args.measured is None or 0 < args.measured < 1e15):
        raise ValueError("--seed cannot be negative, and --measured must be a number of fish")
    if args.tables and args.tables.suffix.lower() == ".csv":
        raise ValueError("--tables takes an .xlsx file, or a folder for several CSV files")
    sample = reading.read_sample(args)
    from ..report import contents, export, page, plots

    record = contents.gather(sample, args)
    title = args.title or sample.reading["file"]

    def place(path: Path) -> Path:
        if path.exists() and args.file != "-" and path.samefile(args.file):
            raise ValueError(f"{path} is the file being read: choose another name")
        path.parent.mkdir(parents=True, exist_ok=True)
        written.append(path)
        return path

    written: list[Path] = []
    html = page.render(record, title, plots.draw(record, "svg"))
    place(args.out).write_text(html, encoding="utf-8", errors="replace")
    for name, picture in plots.draw(record, args.plot_format).items() if args.plots else ():
        place(args.plots / f"{name}.{args.plot_format}").write_bytes(picture)
    if args.tables and args.tables.suffix.lower() == ".xlsx":
        export.write_workbook(export.tables(record, title), place(args.tables))
    elif args.tables:
        for name, rows in export.tables(record, title).items():
            export.write_csv(rows, place(args.tables / f"{name}.csv"))
    output.note(sample.account())
    output.warn(record["warnings"])
    for reason in dict.fromkeys(record["lacking"].values()):
        output.note(f"Part of the report is left out: {reason}")
    print(*written, sep="\n")
