"""The least-squares line that most of Pauly's methods come down to."""

from math import sqrt

from saurida.messages import Message

from .._numbers import BIG, EPS, SMALL, check
from ..errors import InputError
from ..result import Result


class LeastSquares(Result):
    """y = a + b·x, with the sums that intervals need."""

    a: float
    b: float
    r: float
    n: int
    mean_x: float
    sxx: float
    sse: float


def check_columns(low: float = SMALL, **columns: list[float]) -> None:
    """Refuse columns of unequal length, or with a value under `low`."""
    if len({len(values) for values in columns.values()}) > 1:
        raise InputError(Message("regression.unequal_columns", names=", ".join(sorted(columns))))
    for name in sorted(columns):
        for value in columns[name]:
            check(name, value, low)


def least_squares(
    xs: list[float], ys: list[float], weights: "list[float] | None" = None
) -> LeastSquares:
    """The sums are taken about the means, where a single float keeps its digits."""
    check_columns(-BIG, x=xs, y=ys)
    n = len(xs)
    if n < 3:
        raise InputError(Message("regression.few_points", points=n))
    ws = weights or [1.0] * n
    total = sum(ws)
    mean_x = sum([ws[i] * xs[i] for i in range(n)]) / total
    mean_y = sum([ws[i] * ys[i] for i in range(n)]) / total
    sxx = sxy = syy = sse = 0.0
    for i in range(n):
        x, y = xs[i] - mean_x, ys[i] - mean_y
        sxx += ws[i] * x * x
        sxy += ws[i] * x * y
        syy += ws[i] * y * y
    # A spread that is only rounding must not pass for a slope, least of all for its sign.
    if sqrt(sxx / total) <= 16 * EPS * abs(mean_x) + SMALL:
        raise InputError(Message("regression.same_x"))
    b = r = 0.0
    if sqrt(syy / total) > 16 * EPS * abs(mean_y) + SMALL:
        r = max(-1.0, min(1.0, sxy / sqrt(sxx) / sqrt(syy)))
        b, r = (sxy / sxx, r) if abs(r) > 64 * EPS else (0.0, 0.0)
    for i in range(n):
        miss = ys[i] - mean_y - b * (xs[i] - mean_x)
        sse += ws[i] * miss * miss
    return LeastSquares(a=mean_y - b * mean_x, b=b, r=r, n=n, mean_x=mean_x, sxx=sxx, sse=sse)
