"""What one way of fishing would do."""

from math import ceil

from saurida.messages import Message

from ..result import Result
from ..units import in_a_year
from .recovery import Recovery
from .rule import Rule

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._status.interval import Interval
    from ..status import Status
    from ..stock import Stock

RECOVERED = 0.9  # of its way to the long run


class Option(Result):
    """See docs/methods/verdict.md for the figures. Shares and chances run from 0 to 1.

    `kind` is no_change, minimum_size, if_discards_die, maturity, effort or proposed.
    """

    kind: str
    label: Message
    size: "float | None"
    effort: float
    discard_deaths: float
    p_above_limit: float
    spr: float
    spr_low: float
    spr_high: float
    long_run_yield: float
    first_loss: float
    years_to_recover: "int | None"
    years_to_regain_catch: "int | None"


def option(
    kind: str, rule: Rule, interval: "Interval", found: "Status", stock: "Stock", label: Message
) -> Option:
    first, long_run = yields(rule, found)
    spr, (low, high) = interval.quantile(0.5), interval.limits()
    spawning = catch = None
    if stock.k and spr > found.spr + 0.005:
        recovery, k = (
            Recovery(found._posterior.fits[0].stock(), rule),
            stock.k * in_a_year(stock.per),
        )
        spawning = ceil(recovery.of_spawning(RECOVERED) / k)
        if first < 1 < long_run:
            catch = ceil(recovery.of_catch((1 - first) / (long_run - first)) / k)
    return Option(
        kind=kind,
        label=label,
        size=rule.size or None,
        effort=rule.effort,
        discard_deaths=rule.deaths,
        p_above_limit=1 - interval.chance_under(found.limit),
        spr=spr,
        spr_low=low,
        spr_high=high,
        long_run_yield=long_run,
        first_loss=1 - first,
        years_to_recover=spawning,
        years_to_regain_catch=catch,
    )


def yields(rule: Rule, found: "Status") -> tuple[float, float]:
    """As multiples of today's: from the fish that there are now, and in the long run."""
    first = long_run = 0.0
    for each in found._posterior.fits:
        stock = each.stock()
        present, later = stock.present(stock.total_fishing()), stock.present(rule.fishing(stock))
        today = Rule().landed(stock, present)
        first += each.chance * rule.landed(stock, present) / today
        long_run += each.chance * rule.landed(stock, later) / today
    return first, long_run
