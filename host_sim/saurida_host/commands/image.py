"""saurida image"""

import argparse
from pathlib import Path

from saurida import __version__

from ..link import boards, image, usb
from ..messages import Message, Refusal
from ..output import note, warn


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "example:\n  saurida image --board picocalc --micropython RPI_PICO-v1.25.0.uf2\n\n"
        "The file ERASES any samples on a Pico. saurida install keeps them."
    )
    add = parser.add_argument
    add("--board", choices=boards.names(), default=boards.DEFAULT, help="default: %(default)s")
    add("--micropython", type=Path, required=True, metavar="UF2", help="from micropython.org")
    named = "default: saurida-VERSION-BOARD-erases-samples.uf2"
    add("--out", type=Path, metavar="UF2", help=named)


def run(args: argparse.Namespace) -> None:
    out = args.out or Path(f"saurida-{__version__}-{args.board}-erases-samples.uf2")
    if out.exists() and out.samefile(args.micropython):
        raise Refusal(Message("image.over_itself", path=out))
    out.write_bytes(image.build(args.board, args.micropython))
    print(out)
    note(f"It is for {args.board}. Plug a Pico in with BOOTSEL held, and copy it to that drive.")
    if args.board == "picocalc":
        note(usb.CELLS_OUT)
    warn([Message("image.erases")])
