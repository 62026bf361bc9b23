"""The time that a fish takes to grow, by von Bertalanffy's curve."""

from math import log


def growth_time(start: float, end: float, linf: float, k: float) -> float:
    """Δt from one length to a larger one under L∞ (Sommani 1987, eq. 5)."""
    gain = (end - start) / (linf - end)
    if gain > 0.03:
        return log(1 + gain) / k
    # No port has log1p, and 1 + gain would lose a narrow class's digits.
    t = gain / (2 + gain)
    return 2 * t * (1 + t * t * (1 / 3 + t * t / 5)) / k
