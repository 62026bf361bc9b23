"""How far 150 fish staged for maturity narrow a verdict that starts from a name alone.

The stocks are simulated, and borrowed values are as wrong as FishBase's are. The fish that are
staged are a random 150 of those landed.
"""

from statistics import mean

import numpy as np

from saurida.methods import maturity, status
from saurida.methods.life_history import FROM_L50_ERROR
from saurida.methods.stock import Stock as Given
from saurida.methods.values import BORROWED, Values, read, resolve

from ..stocks import Stock
from ..stocks.landings import FISHERIES, Landings, land
from . import Rows
from .landings import SEED, STOCKS, as_trips
from .scores import Verdict, in_brief, scores

STAGED = 150


def measure() -> Rows:
    random = np.random.default_rng(SEED)
    found: dict[str, list[Verdict]] = {"by name alone": [], f"with {STAGED} staged fish": []}
    unusable = 0
    for stock, landings in land(FISHERIES["borrowed values"], STOCKS, SEED):
        ratio = min(stock.l50 / stock.linf * random.lognormal(0, FROM_L50_ERROR), 0.95)
        borrowed = {"linf": landings.linf, "m_over_k": landings.m / stock.k, "l50_over_linf": ratio}
        by_name = read(borrowed | {f"{name}_source": BORROWED for name in ("linf", "m", "l50")})
        staged = _staged(random, stock, landings)
        try:
            both = [_verdict(landings, x) for x in ([by_name], [*filter(None, [staged]), by_name])]
        except ValueError:
            continue
        unusable += not staged
        for verdicts, each in zip(found.values(), both, strict=True):
            verdicts.append(Verdict("", stock.spr, each))
    for name, verdicts in found.items():
        width = 100 * mean(each.found.spr_high - each.found.spr_low for each in verdicts)
        yield f"{name}, {len(verdicts)} stocks: the interval's width", f"{width:.0f} points", ""
        yield "", in_brief(scores(verdicts)), ""
    yield "stocks whose staged fish do not span the change", str(unusable), ""


def _staged(random: np.random.Generator, stock: Stock, landings: Landings) -> Values | None:
    catches = np.sum([row for _, row in landings.trips], axis=0)
    fish = random.multinomial(STAGED, catches / catches.sum())
    lengths = np.array(landings.limits[: len(fish)]) + np.diff(landings.limits[:2]) / 2
    mature = random.binomial(
        fish, 1 / (1 + 19 ** ((stock.l50 - lengths) / (stock.l95 - stock.l50)))
    )
    rows = zip(lengths.tolist(), [False] * len(fish), fish.tolist(), mature.tolist(), strict=True)
    return maturity.for_verdict((row for row in rows if row[2]), None)[0]


def _verdict(landings: Landings, sources: list[Values]) -> status.Status:
    trips, catches = as_trips(landings)
    given = Given.of(resolve(sources))
    return status.estimate(landings.limits, catches, given, sampling=status.Sampling(trips))
