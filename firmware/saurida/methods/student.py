"""Student's t, computed: the handheld carries no tables."""

from math import atan2, pi, sqrt

from ._numbers import EPS

__all__ = ["critical_t", "two_sided_p"]


def two_sided_p(t: float, df: int) -> float:
    """The chance of a |t| this large, on `df` degrees of freedom."""
    t = min(abs(t), 1e15)
    total = df + t * t
    cos2 = df / total
    # With whole df the distribution is a series in cos²θ, θ = atan(t/√df). P is 1 less its
    # first terms or, without the cancellation, the sum of all the rest.
    term = t / sqrt(total)
    p = 1.0
    if df % 2:
        p = atan2(sqrt(df), t) * 2 / pi
        term *= sqrt(cos2) * 2 / pi
    for j in range(df % 2, df, 2):
        p -= term
        term *= cos2 * (j + 1) / (j + 2)
    if p < 0.01:
        p = 0.0
        while term > EPS * p:
            p += term
            term *= cos2 * (df + 1) / (df + 2)
            df += 2
    return p


def critical_t(p: float, df: int) -> float:
    """The |t| whose two-sided chance is `p`."""
    low, high = 0.0, 1.0
    while two_sided_p(high, df) > p:
        low, high = high, 2 * high
    while high - low > 4 * EPS * high:
        middle = (low + high) / 2
        if two_sided_p(middle, df) > p:
            low = middle
        else:
            high = middle
    return high
