"""The flag that chooses a board on USB."""

import argparse

from ...link.usb import CELLS_OUT


def add_port_option(parser: "argparse._ActionsContainer") -> None:
    help = f"such as COM3 or /dev/ttyACM0 (default: the one Pico on USB). {CELLS_OUT}"
    parser.add_argument("--port", help=help)
