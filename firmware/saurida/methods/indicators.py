"""Simple signs of a stock's state, read straight from the lengths of its catch."""

from .result import Result

__all__ = ["Indicators", "indicators"]


class Indicators(Result):
    """Froese's (2004) three shares of the catch, and the mean length against that at F = M.

    `mature` is the share above L50; `optimal`, that within a tenth of `optimal_length`; and
    `mega_spawners`, that above those. `mean_length` is of the fish above first capture, and
    `mean_ratio` is under 1 where F is above M.
    """

    mature: float
    optimal: float
    mega_spawners: float
    optimal_length: float
    mean_length: float
    length_at_f_m: float
    mean_ratio: float


def indicators(
    limits: list[float],
    catches: list[float],
    linf: float,
    m_over_k: float,
    l50: float,
    first_capture: float,
) -> Indicators:
    """`limits` has one more entry than `catches`. Fish are spread evenly within a class."""

    def above(length: float) -> tuple[float, float]:
        """The share of the catch above a length, and its mean length."""
        fish = lengths = 0.0
        for i, catch in enumerate(catches):
            lower, upper = max(limits[i], length), limits[i + 1]
            if catch and upper > lower:
                part = catch * (upper - lower) / (upper - limits[i])
                fish += part
                lengths += part * (lower + upper) / 2
        return fish / sum(catches), lengths / fish if fish else length

    best = 3 * linf / (3 + m_over_k)  # where an unfished cohort weighs most
    mega = above(1.1 * best)[0]
    mean = above(first_capture)[1]
    at_f_m = (linf + 2 * m_over_k * first_capture) / (1 + 2 * m_over_k)  # Beverton and Holt
    return Indicators(
        mature=above(l50)[0],
        optimal=above(0.9 * best)[0] - mega,
        mega_spawners=mega,
        optimal_length=best,
        mean_length=mean,
        length_at_f_m=at_f_m,
        mean_ratio=mean / at_f_m,
    )
