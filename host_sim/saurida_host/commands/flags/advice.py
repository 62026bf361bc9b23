"""The flags of advice."""

import argparse

from saurida.methods.advice import CONFIDENCE

from ...analysis.advice import AdviceRequest


def add_advice_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("advice").add_argument
    help = "the chance of enough spawning that a minimum size must give (default: %(default)s)"
    add("--confidence", type=float, default=CONFIDENCE, metavar="X", help=help)
    help = "the share of the undersized fish caught that die (default: none do)"
    add("--discard-deaths", type=float, metavar="X", help=help)
    help = "a minimum size of your own to compare; may be repeated"
    add("--minimum-size", type=float, action="append", default=[], metavar="L", help=help)
    help = "the same for an effort, as a multiple of today's"
    add("--effort", type=float, action="append", default=[], metavar="X", help=help)


def advice_request(args: argparse.Namespace) -> AdviceRequest:
    """Each proposal is shown alone, and one size with one effort is also shown together."""
    sizes, efforts = args.minimum_size, args.effort
    proposals = [(size, 1.0) for size in sizes] + [(0.0, effort) for effort in efforts]
    if len(sizes) == len(efforts) == 1:
        proposals.append((sizes[0], efforts[0]))
    return AdviceRequest(args.confidence, args.discard_deaths, tuple(proposals))
