"""What the user knows of a stock, and the flags of the cohort table and the F curve."""

import argparse
from pathlib import Path

from saurida.methods import values as table
from saurida.methods.trips import GEARS

from ...analysis.case import StatusRequest
from ...analysis.cases import CaseRequest
from ...analysis.curve import CurveRequest
from .reading import sample_request


def _add_values(
    group: "argparse._ActionsContainer", use: str, required: tuple[str, ...] = ()
) -> None:
    """A flag for each of the table's values of that use. A subject's flags exclude each other."""
    flagged = [quantity for quantity in table.TABLE if quantity.use == use and quantity.help]
    for subject in dict.fromkeys(quantity.subject for quantity in flagged):
        choices = [quantity for quantity in flagged if quantity.subject == subject]
        into = group.add_mutually_exclusive_group() if choices[1:] else group
        for each in choices:
            into.add_argument(
                "--" + each.name.replace("_", "-"), type=float, required=each.name in required,
                metavar="L" if each.dimension == table.LENGTH else "X", help=each.help,
            )  # fmt: skip


def add_stock_options(
    parser: argparse.ArgumentParser, required: bool = False, linf_default: str = ""
) -> "argparse._ArgumentGroup":
    note = f"Without --linf, it is {linf_default}." if linf_default else None
    group = parser.add_argument_group("stock (K, M and F share one time unit)", note)
    _add_values(group, "stock", required=("linf", "k") if required else ())
    help = "the time unit of K, which Pauly's equation needs (default: year)"
    group.add_argument("--per", choices=["year", "month"], help=help)
    return group


def add_constants_option(group: "argparse._ActionsContainer") -> None:
    help = "each species' values, from a table with the columns species, linf, k and more"
    group.add_argument("--constants", type=Path, metavar="FILE", help=help)


def add_fishbase_option(group: "argparse._ActionsContainer") -> None:
    help = "FishBase's tables (default: those that saurida fishbase installed)"
    group.add_argument("--fishbase", type=Path, metavar="FOLDER", help=help)


def add_measured_option(group: "argparse._ActionsContainer") -> None:
    help = "the fish measured, if the counts are raised"
    group.add_argument("--measured", type=_fish, metavar="N", help=help)


def add_status_options(group: "argparse._ActionsContainer") -> None:
    add = group.add_argument
    help = "the lengths at which 50%% and 95%% are mature (default: assumed from Linf)"
    add("--maturity", type=_maturity, metavar="L50[,L95]", help=help)
    sources = [table.MEASURED, table.BORROWED]
    for flag, name, label in ("linf", "linf", "Linf"), ("m", "m", "M"), ("maturity", "l50", "L50"):
        help = f"was {label} measured on this stock? It sets the error, unless that is given"
        add(f"--{flag}-source", dest=f"{name}_source", choices=sources, help=help)
        help = f"the relative standard error of {label}, where 0.1 is 10%%"
        add(f"--{flag}-error", dest=f"{name}_error", type=float, metavar="X", help=help)
    help = "what caught the fish, which tells whether it misses large ones (default: the file's)"
    add("--gear", choices=GEARS[1:], metavar="KIND", help=f"{', '.join(GEARS[1:])}: {help}")
    help = "each gear's part of the landings by weight, such as gillnet=70,handline=30"
    add("--gear-shares", type=_shares, metavar="GEAR=X,...", help=help)
    help = "a known curve: 50%% and 95%% are caught at these, and 50%% again at R50 if it falls"
    add("--selection", type=_selection, metavar="L50,L95[,R50]", help=help)
    _add_values(group, "status")


def add_name_options(group: "argparse._ActionsContainer") -> None:
    add = group.add_argument
    help = "to look up whatever values are lacking (default: the name in the file)"
    add("--species", dest="species_name", metavar="NAME", help=help)
    help = "how the fish were measured, if the file does not say: total, fork or standard length"
    add("--length-type", type=str.upper, choices=["TL", "FL", "SL"], help=help)
    add_fishbase_option(group)


def add_table_options(parser: argparse.ArgumentParser, averages: bool = True) -> None:
    group = parser.add_argument_group(
        "cohort table (each is chosen from the sample; an F asks for the papers' procedure)"
    )
    _add_values(group, "table")
    if averages:
        _add_values(group, "averages")


def add_curve_options(parser: argparse.ArgumentParser, weights: str | None = None) -> None:
    add = parser.add_argument_group("F curve").add_argument
    help = f"default: {weights or 'equal; in a table from a given F, relative'}"
    add("--weights", choices=["relative", "equal"], default=weights, help=help)
    add("--leave-out", type=float, action="append", metavar="L", help="skip the point at L")
    add("--l0", type=float, metavar="L", help="start from this L0 (default: search for one)")


def _lengths(text: str, counts: tuple[int, ...], wanted: str) -> list[float]:
    try:
        lengths = [float(part) for part in text.split(",")]
    except ValueError:
        lengths = []
    if len(lengths) not in counts:
        raise argparse.ArgumentTypeError(f"{text!r} is not {wanted}")
    return lengths


def _maturity(text: str) -> list[float]:
    return _lengths(text, (1, 2), "a length or two, such as 13.5,15")


def _selection(text: str) -> list[float]:
    return _lengths(text, (2, 3), "two lengths or three, such as 18,22,31")


def _shares(text: str) -> dict[str, float]:
    pairs = [part.rpartition("=") for part in text.split(",")]
    try:
        return {name.strip(): float(share.removesuffix("%")) for name, _, share in pairs}
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not like gillnet=70,handline=30") from None


def _fish(text: str) -> int:
    if not (text.isdecimal() and 0 < int(text) < 1e15):
        raise argparse.ArgumentTypeError(f"{text!r} is not a number of fish")
    return int(text)


def values(args: argparse.Namespace) -> table.Values:
    """A flag that the command does not have counts as not given."""
    maturity = zip(("l50", "l95"), getattr(args, "maturity", None) or (), strict=False)
    curve = zip(("sl50", "sl95", "sr50"), getattr(args, "selection", None) or (), strict=False)
    # --unit and --width are about reading the file.
    given = table.read(vars(args) | dict([*maturity, *curve]) | {"unit": None, "width": None})
    for name in given.known:
        quantity, number = table.QUANTITIES[name], given.get(name)
        # The methods check the others, and allow a 0 where it means something.
        if number is not None and quantity.bounds != table.ANY_SIZE:
            quantity.check(number)
    return given


def case_request(args: argparse.Namespace) -> CaseRequest:
    constants, measured = getattr(args, "constants", None), getattr(args, "measured", None)
    shares, plain = getattr(args, "gear_shares", None) or {}, getattr(args, "plain", False)
    status = StatusRequest(getattr(args, "gear", None), shares, plain)
    by_name = (getattr(args, name, None) for name in ("species_name", "length_type", "fishbase"))
    return CaseRequest(sample_request(args), values(args), constants, measured, status, *by_name)


def curve_request(args: argparse.Namespace) -> CurveRequest:
    return CurveRequest(args.leave_out, args.l0)
