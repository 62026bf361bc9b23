"""The warnings of a status: reasons to trust it less than its interval says."""

from math import exp

from saurida.messages import Message

from ..errors import InputError
from ..stock import ENOUGH_FISH, Stock, size_warnings
from .per_recruit import LONGEST
from .verdict import FEWEST_FISH

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..slices import Work
    from .fit import Fit
    from .residuals import Residuals

ENOUGH_CLASSES = 6
MOST_F_OVER_M = 6
# Ratios of two estimates of Z
OPPOSED = 1.25
FAR_APART = 1.5


def sample_warnings(
    limits: list[float],
    catches: list[float],
    measured: "float | None",
    fit: "Fit",
    residuals: "Residuals",
) -> list[Message]:
    found = size_warnings(measured)
    filled = len([catch for catch in catches if catch])
    if measured is None:
        found.append(Message("status.not_whole_fish", about=("measured",)))
    elif measured < FEWEST_FISH:
        return found  # nothing else can be judged
    if residuals.bad():
        found.append(Message("status.bad_fit", percent=100 * residuals.misplaced))
    elif residuals.fish < FEWEST_FISH and not (measured and measured < ENOUGH_FISH):
        found.append(Message("status.ragged", fish=residuals.fish))
    if filled < ENOUGH_CLASSES:
        found.append(Message("status.few_classes", classes=filled))
    oversized = sum([catch for lower, catch in zip(limits, catches) if lower >= LONGEST * fit.linf])
    if not fit.point[0]:
        found.append(Message("status.as_unfished", about=("linf", "m")))
    elif oversized:
        percent = 100 * oversized / sum(catches)
        found.append(Message("status.over_linf", about=("linf",), percent=percent, times=LONGEST))
    elif exp(fit.point[0]) - 1 > MOST_F_OVER_M:
        found.append(Message("status.f_far_over_m", about=("linf",), times=exp(fit.point[0]) - 1))
    return found


def against_the_table(
    limits: list[float],
    catches: list[float],
    stock: Stock,
    measured: "float | None",
    m_over_k: float,
    z_over_m: float,
) -> "Work[list[Message]]":
    """Compare LBSPR's Z/K with that of the cohort table that the same values give."""
    from ..defaults import solving  # only once the fit has left the heap

    if stock.k is None:  # the default table's Z/K depends on M/K alone
        stock = Stock(stock.linf, 1, m=m_over_k)
    try:
        solved = yield from solving(limits, catches, stock, measured)
    except InputError:  # no second opinion
        return []
    ours, theirs = m_over_k * z_over_m, solved.mean.z / solved.table.k
    opposite = (z_over_m > 2) != (theirs > 2 * m_over_k)  # as to whether F is above M
    if max(ours, theirs) < min(ours, theirs) * (OPPOSED if opposite else FAR_APART):
        return []
    if stock.gives_f():
        return [Message("status.check_terminal_f", ("terminal_f",), ours=ours, theirs=theirs)]
    return [Message("status.table_disagrees", ("linf",), ours=ours, theirs=theirs)]
