"""The warnings of a status. What the interval already allows for gets none."""

from math import sqrt

from saurida.messages import Message

from .fit import LINF

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .fit import Fit
    from .sample import Sample

ENOUGH_CLASSES = 6
# The R package LBSPR calls a fit unrealistic past these two.
MOST_F_OVER_M = 5
LATEST_SELECTION = 0.85  # of L∞
LEAST_F_OVER_M = 0.1  # its prior keeps F above 0, and only a sample that wants 0 gets this low
MOST_PULL = 2.5  # standard errors from the L∞ that was given
MOST_MISPLACED = 0.15
GIANT = 1.5  # times L∞
DIFFERENT_SIZES = 1.15  # the ratio of two gears' mean lengths


def senseless(fit: "Fit") -> "Message | None":
    """Why the fit cannot be believed, if so."""
    stock, given = fit.stock(fit.point), fit.given
    f_over_m, sl50 = stock.f_over_m(), stock.gears[0].sl50
    if abs(fit.point[LINF]) > MOST_PULL:
        return Message("status.other_linf", ("linf",), fitted=stock.linf, linf=given.linf)
    if sl50 > min(LATEST_SELECTION * given.linf, stock.linf):
        return Message("status.late_selection", ("linf",), sl50=sl50, linf=given.linf)
    if f_over_m < LEAST_F_OVER_M:
        return Message("status.as_unfished", ("linf", "m"))
    if f_over_m > MOST_F_OVER_M:
        return Message("status.f_far_over_m", ("linf",), times=f_over_m)
    for gear, misplaced in zip(fit.gears, fit.misplaced()):
        by_chance = 0.4 * sqrt(
            len(gear.bins.shares) / gear.effective
        )  # the mean of a multinomial's
        if misplaced > max(MOST_MISPLACED, 1.5 * by_chance):
            return Message("status.bad_fit", percent=100 * misplaced)
    return None


def sample_warnings(sample: "Sample", linf: float) -> list[Message]:
    found = []
    if not sample.counted:
        found.append(Message("status.not_whole_fish", ("measured",)))
    filled = len([catch for catch in sample.catches if catch])
    if filled < ENOUGH_CLASSES and not sample.few:
        found.append(Message("status.few_classes", classes=filled))
    pairs = zip(sample.limits, sample.catches)
    giants = sum([catch for lower, catch in pairs if lower >= GIANT * linf]) / sum(sample.catches)
    if giants > 0.01:  # fewer have no pull on the fit
        found.append(Message("status.over_linf", ("linf",), percent=100 * giants, times=GIANT))
    means = [gear.mean_length for gear in sample.gears]
    if max(means) > DIFFERENT_SIZES * min(means) and not sample.shares_given:
        names = ", ".join([gear.name() for gear in sample.gears])
        found.append(Message("status.gears_differ", ("shares",), gears=names))
    return found
