"""Is the stock fished too hard? Its spawning potential ratio (SPR), and how sure that is.

SPR is the spawning of a recruit under today's fishing, as a share of that with no fishing.
"""

from ._status.assumptions import LIMIT, M_ERROR, TARGET
from ._status.figures import Gear, Status
from ._status.sample import Sampling
from .remedies import UNNAMED, Remedies
from .slices import finish
from .stock import Stock

__all__ = ["LIMIT", "M_ERROR", "TARGET", "Gear", "Sampling", "Status", "estimate", "estimating"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .slices import Work


def estimate(
    limits: list[float],
    catches: list[float],
    stock: Stock,
    measured: "float | None" = None,
    remedies: Remedies = UNNAMED,
    *,
    sampling: "Sampling | None" = None,
    plain: bool = False,
) -> Status:
    """`limits` has one more entry than `catches`; or as many, if the last is a plus group.

    `measured` is the number of fish measured, if the catches are raised. `plain` is LBSPR as
    published: exact inputs, one logistic gear and independent fish.
    """
    work = estimating(limits, catches, stock, measured, remedies, sampling=sampling, plain=plain)
    return finish(work)


def estimating(
    limits: list[float],
    catches: list[float],
    stock: Stock,
    measured: "float | None" = None,
    remedies: Remedies = UNNAMED,
    *,
    sampling: "Sampling | None" = None,
    plain: bool = False,
) -> "Work[Status]":
    """`estimate`, in slices."""
    # Only here, so that a board can forget this code and keep its result.
    from ._status.estimate import estimating as in_steps

    work = in_steps(limits, catches, stock, measured, sampling or Sampling(), plain)
    status = yield from remedies.wording(work)
    status._remedies = remedies
    return status
