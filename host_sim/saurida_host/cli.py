"""The `saurida` command: find the subcommand, run it, and turn any failure into one line."""

import argparse
import os
import sys
from importlib import import_module
from typing import NoReturn

from saurida import __version__

from .language import Language
from .output.wording import for_command_line, speak
from .records import printable

# Only the command that is run gets imported, which keeps start-up short.
COMMANDS = {
    "status": ("status", "is the stock fished too hard?"),
    "advise": ("advise", "what to do: a minimum size, and the other options"),
    "lookup": ("lookup", "a species' growth, mortality and maturity, by its name"),
    "fishbase": ("fishbase", "install FishBase's tables, for values by name"),
    "demo": ("demo", "the 1987 lizardfish, end to end"),
    "assess": ("assess", "cohort table and F curve from catches at length"),
    "fit": ("fit", "F curve from length,f rows"),
    "tally": ("tally", "show how a file is read"),
    "report": ("report", "an HTML report with plots"),
    "maturity": ("maturity", "the length at maturity, from staged fish"),
    "catch-curve": ("catch_curve", "Z from the length-converted catch curve"),
    "what-if": ("what_if", "yield under another effort or mesh"),
    "growth": ("worksheets", "Linf, K, t0, and length at age"),
    "mortality": ("worksheets", "Z, M, F and E"),
    "selection": ("worksheets", "the length at first capture"),
    "yield": ("worksheets", "hauls, biomass, MSY and potential yield"),
    "regression": ("worksheets", "lines, r, and length against weight"),
    "presets": ("presets", "growth parameters from the papers"),
    "sim": ("sim", "the handheld, in this terminal"),
    "install": ("install", "put the firmware on a board"),
    "image": ("image", "MicroPython and the firmware as one file, for new boards"),
    "pull": ("pull", "bring a board's samples ashore as CSV"),
    "species": ("species", "load a species list onto a board"),
    "restore": ("restore", "put a backup onto a board"),
    "page": ("page", "the calculator as a web page, and an app for phones"),
}

EXAMPLE = """\
examples:
  saurida status catches.csv --linf 23.1 --k 0.59 --m 1.36
  saurida report catches.csv --linf 23.1 --k 0.59 --m 1.36
  saurida demo

The plainest file is a CSV with the header lower,catch. Each command has its own --help."""


class Parser(argparse.ArgumentParser):
    def __init__(self, *args: object, **options: object) -> None:
        options["formatter_class"] = argparse.RawDescriptionHelpFormatter
        # An abbreviation that works today would break when a later release adds a flag.
        options["allow_abbrev"] = False
        super().__init__(*args, **options)  # type: ignore[arg-type]

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {printable(message)} (see {self.prog} --help)\n")


def _parser(chosen: str) -> Parser:
    parser = Parser(
        prog="saurida",
        description="Length-based assessment of tropical fish stocks.",
        epilog=EXAMPLE,
    )
    parser.add_argument("--version", action="version", version=f"saurida {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for name in [chosen] if chosen in COMMANDS else COMMANDS:
        module_name, summary = COMMANDS[name]
        command = commands.add_parser(name, help=summary, description=summary)
        if name == chosen:
            module = import_module(f"saurida_host.commands.{module_name}")
            command.set_defaults(run=module.run)
            module.configure(command)
    return parser


def main(argv: list[str] | None = None) -> int:
    argv = sys.argv[1:] if argv is None else argv
    for stream in sys.stdout, sys.stderr:
        # Redirected on Windows it would take the ANSI code page, which may have no Thai. A
        # terminal keeps its own encoding, and a name that it cannot show must not stop a command.
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        parser = _parser(argv[0] if argv else "")
        args = parser.parse_args(argv)
        if "run" not in args:
            parser.print_help()
            return 0
        speak(Language(getattr(args, "language", "en")))
        args.run(args)
        sys.stdout.flush()
    except BrokenPipeError:  # `| head`: stop quietly, and stay quiet when Python flushes at exit
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except ValueError as error:
        return _fail(for_command_line(error))
    except OSError as error:
        return _fail(f"{error.filename}: {error.strerror}" if error.filename else str(error))
    except KeyboardInterrupt:
        return _fail("interrupted", 130)
    return 0


def _fail(message: str, status: int = 1) -> int:
    print("saurida:", printable(message), file=sys.stderr)
    return status
