"""Is the stock fished too hard? Its spawning potential ratio (SPR), and how sure that is.

SPR is the spawning of a recruit under today's fishing, as a share of that with no fishing.
"""

from saurida.messages import Message

from ._numbers import check, check_series
from ._status.assumptions import LIMIT, M_ERROR, TARGET, Assumptions
from ._status.fit import step_of
from ._status.narrowing import measurements
from ._status.posterior import Posterior
from ._status.reference import effort_for, first_capture_for
from ._status.sample import Sample
from ._status.verdict import advice, basis, finding, grade, headline, lead, settling
from ._status.warnings import sample_warnings, senseless
from .errors import InputError
from .indicators import Indicators, indicators
from .remedies import UNNAMED, Remedies
from .result import Result
from .slices import finish
from .stock import Stock, fish_measured

__all__ = ["LIMIT", "M_ERROR", "TARGET", "Gear", "Sampling", "Status", "estimate", "estimating"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

    from ._status.narrowing import Measurement
    from ._status.sample import Catch
    from .slices import Work
    from .trips import Pooled, Trip


class Sampling:
    """How the fish were got, as far as it is known.

    `trips` add up to the catches, and are read once. By a gear's name, `kinds` has its kind of
    `trips.GEARS`, and `shares` its landings by weight. The kind under "" is for all the others.
    """

    def __init__(
        self,
        trips: "Iterable[Trip] | Pooled | None" = None,
        kinds: "dict[str, str] | None" = None,
        shares: "dict[str, float] | None" = None,
    ) -> None:
        self.trips = trips
        self.kinds = kinds or {}
        self.shares = shares or {}


class Gear(Result):
    """One gear's fish. Its SPR and its chance are what they would say if they were all."""

    name: str
    kind: str
    share: float
    measured: float
    trips: int
    effective_fish: float
    mean_length: float
    sl50: float
    sl95: float
    spr: float
    spr_low: float
    spr_high: float
    p_too_heavy: float
    catches: list[float]


class Status(Result):
    """docs/status.md says what each figure is. Shares and chances run from 0 to 1."""

    too_heavy: "bool | None"  # None: cannot tell
    # The words as data, and then as text.
    head: Message
    lead: Message
    finding: Message
    to_settle: "Message | None"
    to_do: Message
    basis: list[Message]
    assumptions: list[Message]
    headline: str
    verdict: str
    settle: "str | None"
    advice: str
    spr: float
    spr_low: float
    spr_high: float
    p_too_heavy: float
    limit: float
    target: float
    f_over_m: float
    sl50: float
    sl95: float
    fitted_linf: float
    fitted_m_over_k: float
    fitted_cv: float
    effort_40: "float | None"
    first_capture_40: "float | None"
    to_measure: "list[Measurement]"
    indicators: Indicators
    limits: list[float]
    catches: list[float]  # of the years used
    misplaced: float
    effective_fish: float
    trips: "int | None"
    years: list[int]
    gears: list[Gear]
    m: "float | None"
    m_over_k: float
    l50: float
    l95: float
    cv: float
    linf_error: float
    m_error: float
    l50_error: float
    _sample: Sample
    _posterior: Posterior

    # These are worked out when asked for, as a board has no room to keep them.
    @property
    def assumed(self) -> list[str]:
        return [str(each) for each in self.assumptions]

    @property
    def expected(self) -> list[float]:
        """The catch by class as the model has it, out of the same total."""
        return self._posterior.fits[0].fit.by_class(True)

    @property
    def unfished(self) -> list[float]:
        """The same, had the stock never been fished."""
        return self._posterior.fits[0].fit.by_class(False)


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
    work = _estimating(limits, catches, stock, measured, sampling or Sampling(), plain)
    status = yield from remedies.wording(work)
    status.settle = remedies.word(status.to_settle) if status.to_settle else None
    return status


def _estimating(
    limits: list[float],
    catches: list[float],
    stock: Stock,
    measured: "float | None",
    sampling: Sampling,
    plain: bool,
) -> "Work[Status]":
    _check_sample(limits, catches, stock)
    given = Assumptions(stock, plain)
    sample = Sample(limits, catches, fish_measured(catches, measured), sampling.trips, plain)
    _check_sample(limits, sample.catches, stock)
    sample.arrange(sampling.kinds, {} if plain else sampling.shares, 0.7 * step_of(given))
    given.apply_to(sample)
    posterior = Posterior()
    yield from posterior.search(sample, sample.gears, given)
    fit, fitted = posterior.fits[0].fit, posterior.fits[0].stock
    nonsense = senseless(fit)
    if nonsense or sample.few or given.linf_is_the_samples:
        posterior.distrust(given.limit)
    interval = posterior.today()
    spr, chance = interval.quantile(0.5), interval.chance_under(given.limit)
    low, high = interval.limits()
    effort = None if sample.few else (yield from effort_for(fitted, given.target))
    capture = None if sample.few else (yield from first_capture_for(fitted, given.target))
    to_measure = measurements(posterior, sample)
    yield
    gears = yield from _gears(sample, given, posterior)

    graded = grade(chance, sample.few)
    too_heavy = {2: True, -2: False}.get(graded)
    head, opening = headline(graded), lead(graded, chance, sample)
    figures = finding(spr, low, high, given.limit)
    to_settle = settling(to_measure, sample.few, bool(nonsense))
    to_do = advice(graded, sample.few, effort, given.target)
    sl50, f_over_m = fitted.gears[0].sl50, fitted.f_over_m()
    closed = _closed(limits, catches, stock.linf, fitted.m * (1 + f_over_m))
    status = Status(
        too_heavy=too_heavy,
        head=head,
        lead=opening,
        finding=figures,
        to_settle=to_settle if too_heavy is None else None,
        to_do=to_do,
        basis=basis(sample, plain),
        assumptions=given.assumed,
        headline=str(head),
        verdict="%s %s" % (opening, figures),
        settle=None,
        advice=str(to_do),
        spr=spr,
        spr_low=low,
        spr_high=high,
        p_too_heavy=chance,
        limit=given.limit,
        target=given.target,
        f_over_m=f_over_m,
        sl50=sl50,
        sl95=fitted.gears[0].sl95,
        fitted_linf=fitted.linf,
        fitted_m_over_k=fitted.m,
        fitted_cv=fitted.cv,
        effort_40=effort,
        first_capture_40=capture,
        to_measure=to_measure,
        indicators=indicators(closed, sample.catches, stock.linf, given.m_over_k, given.l50, sl50),
        limits=limits,
        catches=sample.catches,
        misplaced=sum([gear.share * x for gear, x in zip(gears, fit.misplaced())]),
        effective_fish=sample.effective,
        trips=sample.trips or None,
        years=sample.years,
        gears=gears,
        m=given.m,
        m_over_k=given.m_over_k,
        l50=given.l50,
        l95=given.l95,
        cv=given.cv,
        linf_error=given.linf_error,
        m_error=given.m_error,
        l50_error=given.l50_error,
        _sample=sample,
        _posterior=posterior,
    )
    status.warn(*given.warnings)
    status.warn(*([nonsense] if nonsense and not sample.few else []))
    status.warn(*sample_warnings(sample, stock.linf))
    return status


def _gears(sample: Sample, given: Assumptions, together: Posterior) -> "Work[list[Gear]]":
    found = []
    for catch, curve in zip(sample.gears, together.fits[0].stock.gears):
        interval = (yield from _alone(sample, catch, given, together)).today()
        low, high = interval.limits()
        gear = Gear(
            name=catch.name() if sample.gears[1:] or any(catch.names) else "",
            kind=catch.kind,
            share=catch.share,
            measured=catch.measured,
            trips=catch.trips,
            effective_fish=catch.effective,
            mean_length=catch.mean_length,
            sl50=curve.sl50,
            sl95=curve.sl95,
            spr=interval.quantile(0.5),
            spr_low=low,
            spr_high=high,
            p_too_heavy=interval.chance_under(given.limit),
            catches=catch.catches,
        )
        found.append(gear)
    return found


def _alone(
    sample: Sample, catch: "Catch", given: Assumptions, together: Posterior
) -> "Work[Posterior]":
    if len(sample.gears) == 1:
        return together
    alone = Posterior()
    yield from alone.search(sample, [catch], given)
    if senseless(alone.fits[0].fit):
        alone.distrust(given.limit)
    return alone


def _check_sample(limits: list[float], catches: list[float], stock: Stock) -> None:
    linf = stock.linf
    check("Linf", linf)
    if len(limits) - len(catches) not in (0, 1):
        raise InputError(Message("inputs.catch_for_each_class"))
    check_series(limits, list(catches) + [0] * (len(limits) - len(catches)), "catch")
    lowers = [lower for lower, catch in zip(limits, catches) if catch]
    if not lowers:
        raise InputError(Message("inputs.no_fish"))
    if len(lowers) < 3:
        raise InputError(Message("status.three_classes"))
    most = linf * (1 + (stock.linf_error or 0))  # the fit can correct it by about its error
    beyond = sum([catch for lower, catch in zip(limits, catches) if lower >= most])
    if beyond > sum(catches) / 2:
        raise InputError(Message("stock.linf_too_small", about=("linf",), linf=linf))
    if lowers[-1] < 0.2 * linf:
        raise InputError(Message("stock.linf_too_large", about=("linf",), linf=linf))


def _closed(limits: list[float], catches: list[float], linf: float, z_over_k: float) -> list[float]:
    """A plus group gets the upper limit that gives it Beverton and Holt's mean length."""
    if len(limits) > len(catches):
        return limits
    return limits + [limits[-1] + 2 * max(linf - limits[-1], 0.1 * linf) / (1 + z_over_k)]
