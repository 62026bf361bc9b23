"""python -m tools.landing_site examples/landing-site.csv: the walk-through's made-up landings."""

import sys
from datetime import date, timedelta
from pathlib import Path

import numpy as np

from .stocks import Stock
from .stocks.landings import schooled, trip

BREAM = Stock(linf=27, k=0.5, m=1.1, f=2.2, sl50=10.5, sl95=13, l50=14, l95=16.1, cv=0.08)
WEEKS = 52


def rows(rng: np.random.Generator) -> list[str]:
    """One trip a week, measured to the half centimetre below."""
    catch = schooled(rng, BREAM.catch(rng, 20_000))
    days = [date(2025, 1, 6) + timedelta(weeks=week) for week in range(WEEKS)]
    return [
        f"{day},Nemipterus hexodon,trawl,{length:g}"
        for day in days
        for length in np.floor(2 * trip(rng, catch)) / 2
    ]


if __name__ == "__main__":
    lines = ["Date,Species,Gear,Total length (cm)", *rows(np.random.default_rng(1))]
    Path(sys.argv[1]).write_text("\n".join(lines) + "\n", encoding="utf-8")
    print(f"The true SPR is {BREAM.spr:.0%}")
