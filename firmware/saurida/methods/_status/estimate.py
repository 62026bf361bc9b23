"""From a sample and a stock to a status, step by step."""

from saurida.messages import Message

from .._numbers import check, check_series
from ..errors import InputError
from ..indicators import indicators
from ..stock import Stock, fish_measured
from .assumptions import Assumptions
from .figures import Gear, Status
from .fit import step_of
from .narrowing import measurements
from .posterior import Posterior
from .reference import effort_for
from .sample import Sample
from .verdict import advice, basis, finding, grade, headline, lead, settling
from .warnings import sample_warnings, senseless

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..slices import Work
    from .sample import Catch, Sampling


def estimating(
    limits: list[float],
    catches: list[float],
    stock: Stock,
    measured: "float | None",
    sampling: "Sampling",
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
    fit, fitted = posterior.fits[0].fit, posterior.fits[0].stock()
    nonsense = senseless(fit)
    if nonsense or sample.few or given.linf_is_the_samples:
        posterior.distrust(given.limit)
    interval = posterior.today()
    spr, chance = interval.quantile(0.5), interval.chance_under(given.limit)
    low, high = interval.limits()
    yield
    to_measure = yield from measurements(posterior, sample)
    yield
    gears = yield from _gears(sample, given, posterior)

    graded = grade(chance, sample.few)
    too_heavy = {2: True, -2: False}.get(graded)
    head, opening = headline(graded), lead(graded, chance, sample)
    figures = finding(spr, low, high, given.limit)
    to_settle = settling(to_measure, sample.few, bool(nonsense))
    effort = (yield from effort_for(fitted, given.target)) if graded > 0 else None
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
    for catch, curve in zip(sample.gears, together.fits[0].stock().gears):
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
