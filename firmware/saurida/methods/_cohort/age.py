"""Time in a length class: how long a fish takes to grow through it, and how long it lasts."""

from math import log

from .._numbers import exprel


def growth_time(start: float, end: float, linf: float, k: float) -> float:
    """Δt from one length to a larger one under L∞ (Sommani 1987, eq. 5)."""
    gain = (end - start) / (linf - end)
    if gain > 0.03:
        return log(1 + gain) / k
    # No port has log1p, and 1 + gain would lose a narrow class's digits.
    t = gain / (2 + gain)
    return 2 * t * (1 + t * t * (1 / 3 + t * t / 5)) / k


def time_alive(z: float, dt: float) -> float:
    """The mean time that a fish entering a class lives in it. The plus group has dt = 0."""
    return dt * exprel(-z * dt) if dt else 1 / z
