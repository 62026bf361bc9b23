"""Is the stock fished too hard? Its spawning potential ratio (SPR), and how sure that is.

SPR is the spawning of a recruit under today's fishing, as a share of that with no fishing.
"""

from math import exp

from saurida.messages import Message

from ._numbers import check, check_series
from ._status.assumptions import M_ERROR, Assumptions
from ._status.fit import Fit
from ._status.interval import add_inputs, of_the_sample
from ._status.residuals import Residuals
from ._status.spawning import Spawning
from ._status.verdict import FEWEST_FISH, LIMIT, TARGET, advice, finding, headline, lead, settling
from ._status.warnings import against_the_table, sample_warnings
from .errors import InputError
from .indicators import Indicators, indicators
from .remedies import UNNAMED, Remedies
from .result import Result
from .slices import finish
from .stock import Stock, fish_measured

__all__ = ["LIMIT", "M_ERROR", "TARGET", "Status", "estimate", "estimating"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .slices import Work


class Status(Result):
    """docs/status.md says what each figure is. Shares and chances run from 0 to 1."""

    too_heavy: "bool | None"  # None: cannot tell
    # The words as data, and then as text.
    head: Message
    lead: Message
    finding: Message
    to_settle: "Message | None"
    to_do: Message
    assumptions: list[Message]
    headline: str
    verdict: str
    settle: "str | None"
    advice: str
    spr: float
    spr_low: float
    spr_high: float
    p_too_heavy: float
    f_over_m: float
    sl50: float
    sl95: float
    effort_40: "float | None"
    first_capture_40: "float | None"
    indicators: Indicators
    expected: list[float]
    unfished: list[float]
    misplaced: float
    effective_fish: float
    m: "float | None"
    m_over_k: float
    l50: float
    l95: float
    linf_error: float
    m_error: float
    assumed: list[str]


def estimate(
    limits: list[float],
    catches: list[float],
    stock: Stock,
    measured: "float | None" = None,
    remedies: Remedies = UNNAMED,
) -> Status:
    """`limits` has one more entry than `catches`; or as many, if the last is a plus group.

    `measured` is the number of fish measured, if the catches are raised.
    """
    return finish(estimating(limits, catches, stock, measured, remedies))


def estimating(
    limits: list[float],
    catches: list[float],
    stock: Stock,
    measured: "float | None" = None,
    remedies: Remedies = UNNAMED,
) -> "Work[Status]":
    """`estimate`, in slices."""
    status = yield from remedies.wording(_estimating(limits, catches, stock, measured))
    status.settle = remedies.word(status.to_settle) if status.to_settle else None
    return status


def _estimating(
    limits: list[float], catches: list[float], stock: Stock, measured: "float | None"
) -> "Work[Status]":
    _check_sample(limits, catches, stock.linf)
    given = Assumptions(stock)
    measured = fish_measured(catches, measured)
    fit = Fit(limits, catches, stock.linf, given.m_over_k)
    yield from fit.search()
    residuals = Residuals(fit, measured)
    spawning = Spawning(fit, given.l50, given.l95)
    yield
    interval = of_the_sample(fit, spawning, residuals.fish)
    few = measured is not None and measured < FEWEST_FISH
    effort = None if few else (yield from spawning.effort_for(TARGET))
    first_capture = None if few else (yield from spawning.first_capture_for(TARGET))
    del spawning
    yield from add_inputs(interval, fit, limits, catches, given)

    spr, chance = interval.spr, interval.chance_under(LIMIT)
    low, high = interval.limits()
    sure = not (low <= LIMIT <= high or few)
    sl50, z_over_m = fit.point[1] * stock.linf, exp(fit.point[0])
    closed = _closed(limits, catches, stock.linf, fit.m * z_over_m)
    too_heavy = spr < LIMIT if sure else None
    head = headline(too_heavy, chance, few)
    opening, figures = lead(head, chance, sure, measured), finding(spr, low, high)
    to_settle = None if sure else settling(["sample"] if few else interval.what_would_settle(LIMIT))
    to_do = advice(spr, effort, first_capture, sl50, sure)
    to_do = Message("verdict.no_advice") if few else to_do
    status = Status(
        too_heavy=too_heavy,
        head=head,
        lead=opening,
        finding=figures,
        to_settle=to_settle,
        to_do=to_do,
        headline=str(head),
        verdict="%s: %s" % (opening, figures),
        settle=None,
        advice=str(to_do),
        spr=spr,
        spr_low=low,
        spr_high=high,
        p_too_heavy=chance,
        f_over_m=z_over_m - 1,
        sl50=sl50,
        sl95=sl50 + exp(fit.point[2]) * stock.linf,
        effort_40=effort,
        first_capture_40=first_capture,
        indicators=indicators(closed, catches, stock.linf, fit.m, given.l50, sl50),
        expected=fit.by_class(limits, catches, fit.point),
        unfished=fit.by_class(limits, catches, (0.0, fit.point[1], fit.point[2])),
        misplaced=residuals.misplaced,
        effective_fish=residuals.fish,
        m=given.m,
        m_over_k=given.m_over_k,
        l50=given.l50,
        l95=given.l95,
        linf_error=given.linf_error,
        m_error=given.m_error,
        assumed=[str(each) for each in given.assumed],
        assumptions=given.assumed,
    )
    warnings = given.unusual + sample_warnings(limits, catches, measured, fit, residuals)
    del fit
    # Any of those can part the two methods, and to say so as well would only bury the cause.
    if not warnings or stock.gives_f():
        warnings += yield from against_the_table(
            limits, catches, stock, measured, given.m_over_k, z_over_m
        )
    # What the interval already allows for matters least, and comes last.
    status.warn(*(warnings + given.warnings))
    return status


def _check_sample(limits: list[float], catches: list[float], linf: float) -> None:
    check("Linf", linf)
    if len(limits) - len(catches) not in (0, 1):
        raise InputError(Message("inputs.catch_for_each_class"))
    check_series(limits, list(catches) + [0] * (len(limits) - len(catches)), "catch")
    lowers = [lower for lower, catch in zip(limits, catches) if catch]
    if not lowers:
        raise InputError(Message("inputs.no_fish"))
    if len(lowers) < 3:
        raise InputError(Message("status.three_classes"))
    beyond = sum([catch for lower, catch in zip(limits, catches) if lower >= linf])
    if beyond > sum(catches) / 2:
        raise InputError(Message("stock.linf_too_small", about=("linf",), linf=linf))
    if lowers[-1] < 0.2 * linf:
        raise InputError(Message("stock.linf_too_large", about=("linf",), linf=linf))


def _closed(limits: list[float], catches: list[float], linf: float, z_over_k: float) -> list[float]:
    """A plus group gets the upper limit that gives it Beverton and Holt's mean length."""
    if len(limits) > len(catches):
        return limits
    return limits + [limits[-1] + 2 * max(linf - limits[-1], 0.1 * linf) / (1 + z_over_k)]
