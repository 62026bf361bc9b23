"""saurida fishbase"""

import argparse
import sys
from collections import Counter
from pathlib import Path

from ..fishbase import install
from ..fishbase.folder import installed_folder
from ..messages import Message, Refusal
from ..output import note

TERMS = """\
FishBase (Froese and Pauly, editors) and SeaLifeBase (Palomares and Pauly, editors) are licensed
under Creative Commons BY-NC 3.0: https://creativecommons.org/licenses/by-nc/3.0/
You may use their tables for non-commercial work only, and must cite them."""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = f"examples:\n  saurida fishbase\n  saurida fishbase downloads/tables\n\n{TERMS}"
    add = parser.add_argument
    help = "holds files such as popgrowth_fishbase.tsv.gz (default: download them, about 15 MB)"
    add("folder", nargs="?", type=Path, metavar="FOLDER", help=help)
    add("--accept-terms", action="store_true", help="download without asking")
    add("--url", default=install.ARCHIVE, help="of the folder to download from")


def run(args: argparse.Namespace) -> None:
    if args.folder:
        tables = install.from_folder(args.folder)
        note(TERMS)
    else:
        note(TERMS)
        if not (args.accept_terms or _agrees()):
            raise Refusal(Message("fishbase.terms_declined", about=("accept_terms",)))
        tables = install.from_download(args.url)
    counts = Counter(species.database for species in tables.species)
    print(
        f"Installed {counts['fishbase']} species of FishBase and {counts['sealifebase']} of"
        f" SeaLifeBase, in {installed_folder()}"
    )


def _agrees() -> bool:
    note("Download the tables on these terms? Type yes or no.")
    return sys.stdin.readline().strip().lower() in ("y", "yes")
