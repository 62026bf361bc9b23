"""The warnings of a status: reasons to trust it less than its interval says."""

from math import exp

from ..errors import InputError
from ..remedies import Remedies, pointing
from ..stock import ENOUGH_FISH, Stock, size_doubts
from .per_recruit import LONGEST
from .verdict import HANDFUL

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


def sample_doubts(
    limits: list[float],
    catches: list[float],
    measured: "float | None",
    remedies: Remedies,
    fit: "Fit",
    residuals: "Residuals",
) -> list[str]:
    found = size_doubts(measured)
    filled = len([catch for catch in catches if catch])
    if measured is None:
        text = "the counts are not whole fish: give the number measured"
        found.append(pointing(text, remedies.measured))
    elif measured < HANDFUL:
        return found  # nothing else can be judged
    if residuals.bad():
        text = "the model fits badly, with %.0f%% of the fish misplaced: pool a year of one gear"
        found.append(text % (100 * residuals.misplaced))
    elif residuals.fish < HANDFUL and not (measured and measured < ENOUGH_FISH):
        text = "too few fish: counts this ragged are worth about %.0f; sample more hauls"
        found.append(text % residuals.fish)
    if filled < ENOUGH_CLASSES:
        found.append("the fish fill only %d classes: use narrower ones" % filled)
    giants = sum([catch for lower, catch in zip(limits, catches) if lower >= LONGEST * fit.linf])
    if not fit.point[0]:
        text = "the fish are as large as with no fishing: Linf may be too small, or M too high"
        found.append(pointing(text, remedies.linf, remedies.m))
    elif giants:
        text = "%.2g%% of the catch is over %g Linf: check those lengths, and Linf"
        found.append(pointing(text % (100 * giants / sum(catches), LONGEST), remedies.linf))
    elif exp(fit.point[0]) - 1 > MOST_F_OVER_M:
        text = "F is %.0f times M: Linf may be too large, or the gear may miss large fish"
        found.append(pointing(text % (exp(fit.point[0]) - 1), remedies.linf))
    return found


def against_the_table(
    limits: list[float],
    catches: list[float],
    stock: Stock,
    measured: "float | None",
    remedies: Remedies,
    m_over_k: float,
    z_over_m: float,
) -> "Work[list[str]]":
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
    text = "LBSPR and the cohort table disagree, with Z/K %.1f and %.1f: " % (ours, theirs)
    if stock.gives_f():
        return [pointing(text + "check the terminal F", remedies.terminal_f)]
    return [pointing(text + "check Linf, and that one gear took the fish", remedies.linf)]
