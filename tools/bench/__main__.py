"""python -m tools.bench"""

import argparse
import sys
from importlib import import_module
from pathlib import Path

from ..emulators import Unavailable

PARTS = {
    "methods": "The methods, on the emulated Pico in emulated time",
    "status": "A status and its advice, on the emulated Pico in emulated time",
    "real": "The verdict, against full assessments of real stocks",
    "landings": "The verdict, on simulated landings as hard as real ones",
    "sizes": "The minimum size, applied to the truth of those landings' stocks",
    "advice": "The default answers, against the truth of simulated stocks",
    "intervals": "How often the report's 95 % intervals hold the truth of simulated stocks",
    "deck": "On deck, on the emulated Pico, with the bus's and the flash's time added",
    "hauls": "Status of 50 hauls, on the emulated Pico, timed in the same way",
    "lists": "Lists of samples, on the emulated Pico, timed in the same way",
    "waits": "Status and ELEFAN in the installed app, timed in the same way",
    "flash": "Flash, on MicroPython's littlefs with the Pico's geometry (unix port)",
    "memory": "Memory, on the emulated Pico and the unix port",
    "growth": "Growth from simulated monthly samples, in CPU time, and on the emulated Pico",
    "boards": "Each board's drivers, on the emulated Pico",
    "trend": "Better or worse, against full assessments of real stocks",
    "staging": "How far fish staged for maturity narrow a verdict, on simulated stocks",
    "lookup": "Values by name, with each of FishBase's studies held out in turn",
    "host": "On this computer",
    "app": "The app, in Chromium on this computer",
    "reading": "The reader, on this computer",
    "report": "A report of many groups, on this computer",
}

parser = argparse.ArgumentParser(prog="python -m tools.bench", description="Run the benchmarks")
parser.add_argument("parts", nargs="*", metavar="PART", help=f"of {', '.join(PARTS)}; default: all")
parser.add_argument(
    "--stocks", type=Path, metavar="FOLDER", help="the real stocks, for `real` and `trend`"
)
args = parser.parse_args()
chosen = args.parts or list(PARTS)
if unknown := set(chosen) - set(PARTS):
    parser.error(f"no part is called {unknown.pop()}")
skipped = False
for part in chosen:
    print(f"\n{PARTS[part]}")
    try:
        given = [args.stocks] if part in ("real", "trend") else []
        for name, value, target in import_module(f"tools.bench.{part}").measure(*given):
            print(f"  {name:<56}{value:>22}   {target}".rstrip(), flush=True)
    except Unavailable as missing:
        print(f"  not measured: {missing}")
        skipped = True
sys.exit(skipped)
