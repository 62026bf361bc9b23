"""Powell and Wetherall: L∞ and Z/K from the sample alone.

Beverton and Holt's mean length of the fish above L' is linear in L':
mean - L' = (L∞ - L')·K/(Z + K).
"""

from saurida.messages import Message

from ._regression.class_range import after_peak, closed_midpoints, in_range
from ._regression.line import least_squares
from .errors import InputError
from .result import Result

__all__ = ["PowellWetherall", "powell_wetherall"]


class PowellWetherall(Result):
    """`points` holds each usable class's midpoint, mean - L', and its fit (None if unused)."""

    linf: float
    z_over_k: float
    r: float
    n: int
    start: float
    end: float
    points: "list[tuple[float, float, float | None]]"


def powell_wetherall(
    limits: list[float],
    catches: list[float],
    start: "float | None" = None,
    end: "float | None" = None,
) -> PowellWetherall:
    """`linf` and `z_over_k`. Each L' is weighted by the number of fish above it."""
    middles = closed_midpoints(limits, catches)
    if len(middles) < len(catches):  # a plus group: as wide as the class before it
        middles.append(2 * limits[-1] - middles[-1])
    above, excess = [0.0] * len(catches), [0.0] * len(catches)
    fish = length = 0.0
    for i in range(len(catches) - 1, -1, -1):
        fish += catches[i]
        length += catches[i] * middles[i]
        above[i], excess[i] = fish, length / fish - limits[i] if fish else 0
    # The last class's own mean is only its midpoint, and says nothing of L∞.
    usable = [i for i in range(len(catches) - 1) if above[i + 1] and catches[i]]
    used = in_range(middles, usable, after_peak(usable, [catches[i] for i in usable]), start, end)
    weights = [above[i] / above[used[0]] for i in used]
    fit = least_squares([limits[i] for i in used], [excess[i] for i in used], weights)
    if not -1 < fit.b < -0.001:
        raise InputError(Message("mortality.mean_not_closing"))
    fitted = {i: fit.a + fit.b * limits[i] for i in used}
    result = PowellWetherall(
        linf=-fit.a / fit.b, z_over_k=-(1 + fit.b) / fit.b, r=fit.r, n=fit.n,
        start=middles[used[0]], end=middles[used[-1]],
        points=[(middles[i], excess[i], fitted.get(i)) for i in usable],
    )  # fmt: skip
    largest = max([limits[i] for i in range(len(catches)) if catches[i]])
    if not 0.9 * largest < result.linf < 1.6 * largest:
        result.warn(Message("mortality.linf_far_from_largest", largest=largest))
    if len(limits) == len(catches):
        result.warn(Message("mortality.plus_group_as_class"))
    return result
