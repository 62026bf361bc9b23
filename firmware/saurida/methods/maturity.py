"""Length at maturity, by logistic regression of staged fish on their length."""

from math import exp, log, sqrt

from saurida.messages import Message

from ._numbers import EPS, MAX_EXPONENT, check, check_series, dot
from .errors import InputError
from .result import Result
from .values import MEASURED, Units, Value, Values

__all__ = ["Maturity", "fit"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

# A relative standard error of L50. Over this, one borrowed from elsewhere is about as good.
_MOST_ERROR = 0.15
_Z90 = 1.6449  # the normal quantile of a 90 % interval
_LOGIT_95 = log(19)
_FEWEST = 5  # mature, immature, and on either side of L50: a judgement
_MAX_STEPS = 50  # Newton takes 5 to 15


class Maturity(Result):
    l50: float
    l95: float
    l50_low: float
    l50_high: float
    l50_error: float
    fish: float
    mature: float

    def at(self, length: float) -> float:
        """The share of the fish of this length that are mature."""
        return share_mature(length, self.l50, self.l95)


def share_mature(length: float, l50: float, l95: float) -> float:
    return _logistic(_LOGIT_95 * (length - l50) / (l95 - l50))


def fit(lengths: list[float], staged: list[float], mature: list[float]) -> Maturity:
    """Of the `staged` fish of each length, so many were `mature`. The lengths rise.

    A class goes by its midpoint. `l50_low` to `l50_high` is a 90 % interval by the delta method,
    and `l50_error` the standard error as a share of L50. Both take the fish to be independent.
    """
    check_series(lengths, staged, "staged fish")
    check_series(lengths, mature, "mature fish")
    for n, m in zip(staged, mature):
        check("immature fish", n - m, 0)
    _check_overlap(lengths, staged, mature)
    fish = sum(staged)
    # Centred and scaled, so that the normal equations keep their digits in single precision.
    centre = dot(lengths, staged) / fish
    scale = sqrt(dot([(x - centre) ** 2 for x in lengths], staged) / fish)
    xs = [(x - centre) / scale for x in lengths]
    middle, level, slope, weight, spread = _newton(xs, staged, mature)
    if slope * sqrt(spread) < _Z90:
        raise InputError(Message("maturity.no_rise"))
    shift = -level / slope
    l50 = centre + scale * (middle + shift)
    if sum([n for x, n in zip(lengths, staged) if x < l50]) < _FEWEST:
        raise InputError(Message("maturity.needs_smaller"))
    if sum([n for x, n in zip(lengths, staged) if x > l50]) < _FEWEST:
        raise InputError(Message("maturity.needs_larger"))
    error = scale / slope * sqrt(1 / weight + shift * shift / spread)
    found = Maturity(
        l50=l50,
        l95=l50 + scale * _LOGIT_95 / slope,
        l50_low=max(l50 - _Z90 * error, 0.0),
        l50_high=l50 + _Z90 * error,
        l50_error=error / l50,
        fish=fish,
        mature=sum(mature),
    )
    if found.l95 > max([x for x, n in zip(lengths, staged) if n]):
        found.warn(Message("maturity.l95_beyond", l95=found.l95))
    return found


def for_verdict(
    rows: "Iterable[tuple[float, bool, float, float]]", unit: "str | None"
) -> "tuple[Values | None, list[Message]]":
    """L50 and L95 as measured values, with any warnings; or None, and why if any fish is staged.

    A row is a length, whether its fish are female, how many were staged and how many were mature.
    """
    females: dict[float, list[float]] = {}
    every: dict[float, list[float]] = {}
    for length, is_female, staged, mature in rows:
        for counts in (females, every) if is_female else (every,):
            before = counts.get(length, [0, 0])
            counts[length] = [before[0] + staged, before[1] + mature]
    why = []
    # Spawning is reckoned in eggs, so the females' own curve serves if they have one.
    for counts in [own for own in (females, every) if own]:
        try:
            lengths = sorted(counts)
            found = fit(lengths, [counts[x][0] for x in lengths], [counts[x][1] for x in lengths])
            if found.l50_error > _MOST_ERROR:
                raise InputError(
                    Message("maturity.too_unsure", low=found.l50_low, high=found.l50_high)
                )
        except InputError as error:
            why = [Message("maturity.not_used", cause=error.message)]
            continue
        key = "maturity.of_females" if counts is females else "maturity.of_all"
        origin = Message(key, l50=found.l50, fish=found.fish)
        known = {
            "l50": Value(found.l50, found.l50_error, MEASURED, origin),
            "l95": Value(found.l95, origin=origin),
        }
        return Values(known, Units(unit)), found.messages
    return None, why


def _check_overlap(lengths: list[float], staged: list[float], mature: list[float]) -> None:
    """The likelihood has a maximum only if neither kind lies wholly above the other."""
    fish, ripe = sum(staged), sum(mature)
    if not fish:
        raise InputError(Message("maturity.none_staged"))
    if ripe < _FEWEST:
        raise InputError(Message("maturity.few_mature", mature=ripe, fish=fish))
    if fish - ripe < _FEWEST:
        raise InputError(Message("maturity.few_immature", immature=fish - ripe, fish=fish))
    adults = [x for x, m in zip(lengths, mature) if m]
    young = [x for x, n, m in zip(lengths, staged, mature) if n > m]
    if adults[-1] <= young[0]:
        raise InputError(Message("maturity.no_rise"))
    if young[-1] <= adults[0]:
        raise InputError(Message("maturity.no_overlap", low=young[-1], high=adults[0]))


def _newton(
    xs: list[float], staged: list[float], mature: list[float]
) -> tuple[float, float, float, float, float]:
    """The logit as level + slope (x - middle), and the information on the level and the slope.

    `middle` is the weighted mean of x, about which the two are uncorrelated.
    """
    middle = level = slope = 0.0
    for _ in range(_MAX_STEPS):
        shares = [_logistic(level + slope * (x - middle)) for x in xs]
        weights = [n * p * (1 - p) for n, p in zip(staged, shares)]
        residuals = [m - n * p for n, m, p in zip(staged, mature, shares)]
        weight = sum(weights)
        if not weight:
            break
        moved = dot(xs, weights) / weight
        offsets = [x - moved for x in xs]
        spread = dot([d * d for d in offsets], weights)
        if not spread:
            break
        to_level, to_slope = sum(residuals) / weight, dot(offsets, residuals) / spread
        level += slope * (moved - middle) + to_level
        middle, slope = moved, slope + to_slope
        # Newton doubles its digits at each step, so half of the float's are enough.
        if abs(to_level) + abs(to_slope) / (1 + abs(slope)) < sqrt(EPS):
            return middle, level, slope, weight, spread
    raise InputError(Message("maturity.no_fit"))


def _logistic(logit: float) -> float:
    return 1 / (1 + exp(min(-logit, MAX_EXPONENT)))
