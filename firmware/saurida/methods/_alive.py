"""How long fish last in a length class."""

from ._numbers import exprel


def time_alive(z: float, dt: float) -> float:
    """The mean time that a fish entering a class lives in it. The plus group has dt = 0."""
    return dt * exprel(-z * dt) if dt else 1 / z
