"""saurida sim"""

import argparse
import sys
from pathlib import Path

from ..link import boards
from ..sim.board import KEYS, Simulator
from ..store.folder import default_folder, locked


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "examples:\n  saurida sim\n  saurida sim --store class1 --keys 'D9#1'"
    add = parser.add_argument
    add("--board", choices=boards.names(), default=boards.DEFAULT, help="default: %(default)s")
    add("--store", type=Path, metavar="DIR", help="keep samples here (default: your data folder)")
    add("--card", type=Path, metavar="DIR", help="a folder, or a real card, as its memory card")
    add("--keys", help="type these keys (0-9 A-D * #; spaces are skipped) and print the screen")


def run(args: argparse.Namespace) -> None:
    keys = "".join((args.keys or "").split()).upper()
    for key in keys:
        if key not in KEYS:
            raise ValueError(f"--keys: there is no key {key!r}; use 0-9, A-D, * (the dot) and #")
    if args.keys is None and not (sys.stdin.isatty() and sys.stdout.isatty()):
        raise ValueError("sim needs a terminal, or --keys")
    folder = args.store or default_folder()
    with locked(folder) as root:
        card = args.card.as_posix() if args.card else ""
        simulator = Simulator(root, boards.wiring(args.board)["DISPLAY"], card)
        if args.keys is None:
            from ..sim.terminal import Terminal

            Terminal(simulator, str(folder)).run()
        else:
            simulator.press(keys)
            print("\n".join(simulator.chip.lines()))
