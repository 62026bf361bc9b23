"""saurida growth elefan and saurida growth modes. The other growth methods are worksheets."""

import argparse
from collections.abc import Callable
from pathlib import Path

from .. import output
from ..analysis import groups as by_group
from ..analysis.growth.describe import by_elefan, by_modes
from ..analysis.growth.timeline import Timeline, timeline
from ..output import groups, growth
from ..reading import Sample, read_groups
from ..records import Record, printable
from .flags.formats import add_formats, form
from .flags.reading import add_sample_options, sample_request
from .flags.stock import add_measured_option


def add_methods(methods: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    summary = "Linf and K from dated length samples, by ELEFAN"
    elefan = methods.add_parser("elefan", help=summary, description=summary)
    add = _configure(elefan, "elefan", "from the largest fish; searched if K is given")
    help = "the fraction of the year at which length is 0 (default: searched)"
    add("--anchor", type=float, metavar="X", help=help)
    help = "classes in the moving average; odd (default: about a quarter of Linf)"
    add("--window", type=int, metavar="N", help=help)
    elefan.set_defaults(run=_run_elefan)

    summary = "the same by likelihood: closer, and with intervals"
    modes = methods.add_parser("modes", help=summary, description=summary)
    _configure(modes, "modes", "fitted")
    modes.set_defaults(run=_run_modes)


def _configure(parser: argparse.ArgumentParser, name: str, linf: str) -> Callable[..., object]:
    parser.epilog = (
        f"examples:\n  saurida growth {name} monthly.csv --plots pictures\n"
        f"  saurida growth {name} survey.csv --by species\n"
        f"  saurida growth {name} cruise-12      (a folder from saurida pull)"
    )
    add_formats(parser, "the figures, a row for each group,")
    help = "save the samples with their curves, and the score against K, here"
    parser.add_argument("--plots", type=Path, metavar="DIR", help=help)
    parser.add_argument("--plot-format", choices=["png", "svg"], default="png", help="default: png")
    add_measured_option(parser)
    add = parser.add_argument_group("the curve (what is given is held)").add_argument
    add("--linf", type=float, metavar="X", help=f"in the file's length unit (default: {linf})")
    add("--k", type=float, metavar="X", help="per year (default: searched)")
    add_sample_options(parser, by=True)
    return add


def _run_elefan(args: argparse.Namespace) -> None:
    _run(args, lambda line: by_elefan(line, args.linf, args.k, args.anchor, args.window), True)


def _run_modes(args: argparse.Namespace) -> None:
    _run(args, lambda line: by_modes(line, args.linf, args.k), False)


def _run(args: argparse.Namespace, method: Callable[[Timeline], Record], repeat: bool) -> None:
    read = read_groups(sample_request(args))
    if args.measured and len(read.groups) > 1:
        raise ValueError("--measured is for one sample: for groups, give --measured-column")

    def describe(sample: Sample) -> Record:
        sample.check_linf(args.linf)
        return sample.annotate(method(timeline(sample, args.measured, repeat)))

    record = by_group.describe(read, describe)
    saved = _save_plots(record, args.plots, args.plot_format) if args.plots else []
    output.note(read.account())
    view = groups.View(growth.print_growth, growth.summary_row, lambda one: [growth.flat(one)])
    groups.show(record, view, form(args))
    for path in saved:
        output.note(f"Saved {printable(str(path))}")


def _save_plots(record: Record, folder: Path, kind: str) -> list[Path]:
    from ..report import files  # Matplotlib is slow to load

    if "groups" not in record:
        return files.write_plots({"growth": record}, folder, kind)
    each = [{"name": group["name"], "growth": group} for group in groups.solved(record)]
    return files.write_plots({"groups": each}, folder, kind)
