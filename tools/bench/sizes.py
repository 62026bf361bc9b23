"""What becomes of simulated stocks that follow the advice. It was tried out on seed 1."""

from dataclasses import replace
from typing import NamedTuple

from saurida.methods.advice import advise
from saurida.methods.status import LIMIT
from saurida.methods.stock import Stock as Given

from ..stocks import Stock
from ..stocks.landings import FISHERIES, land
from . import Rows, at_least, at_most
from .landings import SEED, estimate

STOCKS = 300
WORLDS = "60 trawl trips", "gill net", "net and line"
HEAVY_LOSS = 0.25  # of the long-run yield per recruit


class Outcome(NamedTuple):
    """Per cent of the stocks."""

    above_the_limit: float
    lose_heavily: float


def outcomes(world: str, count: int, seed: int = SEED) -> dict[str, Outcome]:
    """With L∞ off by 10 % and M by 30 %. Undersized fish are never caught."""
    fishery = replace(FISHERIES[world], linf_error=0.1, m_error=0.3)
    stocks = []
    followed: dict[str, list[Stock]] = {"no change": [], "advice": [], "1.1 L50": []}
    for stock, landings in land(fishery, count, seed):
        best = advise(estimate(stock, landings), Given(landings.linf)).recommended
        stocks.append(stock)
        followed["no change"].append(stock)
        followed["advice"].append(
            replace(stock, minimum_size=best.size or 0, f=stock.f * best.effort)
        )
        followed["1.1 L50"].append(replace(stock, minimum_size=1.1 * stock.l50))
    return {rule: _outcome(stocks, after) for rule, after in followed.items()}


def _outcome(before: list[Stock], after: list[Stock]) -> Outcome:
    kept = [b.yield_per_recruit / a.yield_per_recruit for a, b in zip(before, after, strict=True)]
    above = sum(stock.spr >= LIMIT for stock in after)
    return Outcome(
        100 * above / len(after), 100 * sum(x < 1 - HEAVY_LOSS for x in kept) / len(kept)
    )


def measure() -> Rows:
    for world in WORLDS:
        found = outcomes(world, STOCKS)
        yield world, "", ""
        yield at_least("  end above the limit", found["advice"].above_the_limit, 75, "%")
        yield at_most("  lose over a quarter of their yield", found["advice"].lose_heavily, 20, "%")
        for rule in "1.1 L50", "no change":
            yield f"  the same two with {rule}", "{:.0f}; {:.0f} %".format(*found[rule]), ""
