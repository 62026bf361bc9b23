"""The lengths that stand for classes."""


def midpoints(limits: list[float]) -> list[float]:
    """Halfway between each limit and the next: a plus group has none."""
    return [(limits[i] + limits[i + 1]) / 2 for i in range(len(limits) - 1)]
