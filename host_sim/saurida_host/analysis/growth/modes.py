"""Growth by likelihood: the best mixture of cohorts from several starts, and how sure it is."""

import sys
from dataclasses import dataclass

import numpy as np
from tqdm import tqdm

from saurida import messages
from saurida.methods import elefan, progression
from saurida.methods.errors import InputError
from saurida.methods.progression import NoProgressionError
from saurida.methods.series import Series
from saurida.methods.slices import finish

from ...messages import Message
from .mixture import LINF, Fitted, K, Mixture, deviance_residuals
from .season import Array

STARTS = 0.12, 0.25, 0.5, 1, 2, 4  # K a year, besides ELEFAN's: the likelihood has several tops
Z_90 = 1.645
RIVAL_MISFIT = 4  # another top within this of the best is inside the intervals
# Errors that the curvature at the top does not show, found on simulated stocks.
LINF_FLOOR, K_FLOOR = 0.02, 0.06
WIDEST_K = 3  # if the interval's ends are further apart than this factor, there is no answer


@dataclass(frozen=True)
class Estimate:
    """A value, and the ends of its 90 % interval."""

    value: float
    low: float
    high: float

    @property
    def error(self) -> float:
        """The relative standard error that would reach the further end."""
        return float(np.log(max(self.high / self.value, self.value / self.low)) / Z_90)


@dataclass(frozen=True)
class Modes:
    """K is per year. Each of `anchors` is when a brood has length 0, the largest brood first.

    Growth swings by the share `season` through the year, and is fastest at `summer`.
    """

    linf: Estimate
    k: Estimate
    anchors: list[float]
    season: float
    summer: float
    cv: float
    dispersion: float
    abundance: list[tuple[float, float]]  # at each time sampled, over its mean
    conflict: Message | None  # between a value that was held and the samples
    warnings: list[messages.Message]


def fit_modes(
    series: Series,
    linf: float | None = None,
    k: float | None = None,
) -> Modes:
    """Whichever of L∞ and K is given is held."""
    coarse = series.coarse()
    if coarse.seasons() < 3:
        raise InputError(Message("modes.few_dates", months=coarse.seasons()))
    warnings = finish(progression.check_progression(coarse))
    # ELEFAN will not guess at an L∞ that a plus group hides; the likelihood can still find it.
    guess = 1.2 * series.largest() if series.plus else None
    start = elefan.search(series, guess if linf is None else linf, k)
    held = [LINF] * (linf is not None) + [K] * (k is not None)

    rough = []
    starts = _starts(start.k, coarse.seasons()) if k is None else [k]
    for each in tqdm(starts, "growth", leave=False, delay=1, disable=not sys.stderr.isatty()):
        mixture = Mixture(coarse, each)
        anchor = start.anchor if each == start.k else None
        rough.append(mixture.fit(mixture.start(start.linf, each, anchor), held, steps=15))
    rough.sort(key=lambda fitted: fitted.misfit)
    dispersion = _dispersion(mixture.counts, rough[0].expected)
    tops = [
        Mixture(coarse, fitted.k, dispersion).fit(fitted.parameters, held, steps=60)
        for fitted in _distinct(rough)
    ]
    best = min(tops, key=lambda fitted: fitted.misfit)
    if coarse.seasons() < progression.ENOUGH_SEASONS:
        _check_explained(mixture.counts, best.expected)

    found = Modes(
        linf=_estimate(tops, LINF, mixture.unit, LINF_FLOOR) if linf is None else _given(linf),
        k=_estimate(tops, K, 1, K_FLOOR) if k is None else _given(k),
        anchors=best.anchors(),
        season=best.life.season,
        summer=best.life.summer,
        cv=float(np.exp(best.life.log_cv)),
        dispersion=dispersion,
        abundance=list(
            zip(coarse.times, (best.abundance / best.abundance.mean()).tolist(), strict=True)
        ),
        conflict=_conflict(series, linf, k) if held else None,
        warnings=warnings,
    )
    if found.k.high > WIDEST_K * found.k.low:
        raise NoProgressionError(Message("modes.k_too_wide"))
    warnings += _warnings(found, mixture.counts, best.expected)
    return found


def _conflict(series: Series, linf: float | None, k: float | None) -> Message | None:
    """A value that is held gives the other a narrow interval, however wrong it is."""
    try:
        free = fit_modes(series)
    except InputError:  # no second opinion
        return None
    # Published values are themselves out by about these shares.
    pairs = ("linf", linf, free.linf, 0.07), ("k", k, free.k, 0.2)
    for name, given, own, error in pairs:
        if given and abs(np.log(given / own.value)) > 2.5 * np.hypot(own.error, error):
            key = "modes.linf_unsuited" if name == "linf" else "modes.k_unsuited"
            return Message(key, about=(name,), given=given, own=own.value)
    return None


def _starts(k: float, seasons: int) -> list[float]:
    """ELEFAN's K, and others. From samples round the year, it is not out by a factor of 3."""
    sure = seasons >= progression.ENOUGH_SEASONS
    return [k, *(each for each in STARTS if not sure or k / 3 < each < 3 * k)]


def _dispersion(counts: Array, expected: Array) -> float:
    """Pearson's χ² over its degrees of freedom. A nearly empty class counts for little in both."""
    chi2 = np.sum((counts - expected) ** 2 / np.maximum(expected, 1))
    cells = np.minimum(expected, 1).sum()
    return max(1.0, float(chi2 / max(cells - len(counts) - 12, cells / 2)))


def _distinct(fits: list[Fitted]) -> list[Fitted]:
    """The first three that are not on their way to the same top."""
    kept: list[Fitted] = []
    for fitted in fits:
        if all(abs(np.log(fitted.k / other.k)) > 0.1 for other in kept):
            kept.append(fitted)
    return kept[:3]


def _check_explained(counts: Array, expected: Array) -> None:
    """With few dates, growth must explain most of how the samples differ beyond chance."""
    counts, expected = counts[:, counts.any(axis=0)], expected[:, counts.any(axis=0)]
    alike = np.outer(counts.sum(axis=1), counts.sum(axis=0)) / counts.sum()
    before, after = (np.sum(deviance_residuals(counts, each) ** 2) for each in (alike, expected))
    if after > before / 2:
        raise NoProgressionError(Message("modes.unexplained"))


def _estimate(tops: list[Fitted], which: int, unit: float, floor: float) -> Estimate:
    """The best top's value. The interval also takes in what is likely enough about the others."""
    best = min(tops, key=lambda fitted: fitted.misfit)
    ends = []
    for top in tops:
        room = 1 - (top.misfit - best.misfit) / RIVAL_MISFIT
        if room > 0:
            reach = Z_90 * np.sqrt(room * (top.covariance[which, which] + floor**2))
            ends += [top.parameters[which] - reach, top.parameters[which] + reach]
    return Estimate(*(unit * np.exp([best.parameters[which], min(ends), max(ends)])).tolist())


def _given(value: float) -> Estimate:
    return Estimate(value, value, value)


def _warnings(found: Modes, counts: Array, expected: Array) -> list[Message]:
    warnings = [found.conflict] if found.conflict else []
    misplaced = np.abs(counts - expected).sum() / counts.sum() / 2
    if found.dispersion > 2 and misplaced > 0.15:
        warnings.append(Message("modes.bad_fit", percent=100 * misplaced))
    if found.linf.error > 0.1:
        warnings.append(Message("modes.little_of_linf", about=("linf",)))
    return warnings
