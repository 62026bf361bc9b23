"""The lengths that stand for classes."""

__all__ = ["midpoints"]


def midpoints(limits: list[float]) -> list[float]:
    """Halfway between each limit and the next: a plus group has none."""
    return [(lower + upper) / 2 for lower, upper in zip(limits, limits[1:])]
