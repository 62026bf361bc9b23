"""The verdict on simulated landings that break its assumptions. It was tried out on seed 1."""

from saurida.methods import status
from saurida.methods.stock import Stock as Given
from saurida.methods.trips import Trip

from ..stocks import Stock
from ..stocks.landings import FISHERIES, Landings, land
from . import Rows, at_least, at_most
from .scores import LEANING, Verdict, in_brief, scores

SEED = 2
STOCKS = 300
DEPLETED = 0.1  # an SPR


def as_trips(landings: Landings, gear: bool = True) -> tuple[list[Trip], list[float]]:
    """And their sum."""
    trips = []
    for number, (kind, row) in enumerate(landings.trips):
        counts = {i: float(fish) for i, fish in enumerate(row) if fish}
        trips.append(Trip(str(number), 0, kind if gear else "", counts, counts))
    catches = [float(sum(each)) for each in zip(*(row for _, row in landings.trips), strict=True)]
    return trips, catches


def estimate(
    stock: Stock, landings: Landings, source: str | None = None, gear: bool = True
) -> status.Status:
    """From the L∞ and M that the user has, which are wrong, and the true maturity."""
    trips, catches = as_trips(landings, gear)
    given = Given(
        landings.linf, stock.k, m=landings.m, l50=min(stock.l50, 0.99 * landings.linf),
        l95=stock.l95, linf_source=source, m_source=source,
    )  # fmt: skip
    return status.estimate(landings.limits, catches, given, sampling=status.Sampling(trips))


def verdicts(fishery: str, count: int, source: str | None, gear: bool = True) -> list[Verdict]:
    """A sample that is refused, as too small or as at odds with its L∞, has no verdict."""
    found = []
    for stock, landings in land(FISHERIES[fishery], count, SEED):
        try:
            found.append(Verdict("", stock.spr, estimate(stock, landings, source, gear)))
        except ValueError:
            continue
    return found


def measure() -> Rows:
    for fishery in FISHERIES:
        found = verdicts(fishery, STOCKS, "borrowed" if fishery == "borrowed values" else None)
        scored = scores(found)
        yield f"{fishery}, {len(found)} not refused", in_brief(scored), ""
        yield at_least("  the interval holds the truth", scored.holds, 85, "%")
        yield at_most("  firm and wrong", scored.firm_and_wrong, 3, "%")
        if fishery == "60 trawl trips":
            leaning = [x.found.p_too_heavy > LEANING for x in found if x.truth < DEPLETED]
            share = 100 * sum(leaning) / len(leaning)
            yield at_least("  of those under 10 %, lean to too hard", share, 70, "%")
    for name, fishery, gear in (
        ("borrowed values, not said to be", "borrowed values", True),
        ("gill net, not said to be", "gill net", False),
        ("60 trawl trips, not said to be", "60 trawl trips", False),
    ):
        yield name, in_brief(scores(verdicts(fishery, STOCKS, None, gear))), ""
