"""What Sommani 1988 derives from a fitted curve: t-tests, variability and the ultimate F."""

from math import exp, sqrt

from .result import Result
from .student import critical_t, two_sided_p

__all__ = ["Statistics", "band", "statistics"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .fcurve import Curve


class Statistics(Result):
    """Each list is for (a, b, L0). `inflection` is the length at which F rises fastest."""

    se: list[float]
    t: "list[float | None]"
    p: list[float]
    variability: "list[float | None]"
    inflection: float


def statistics(curve: "Curve") -> Statistics:
    """`se`, `t`, `p` and `variability`, each a list for (a, b, L0), and `inflection`.

    A ratio is None where it has no value: t for a perfect fit, variability for L0 = 0.
    """
    found = Statistics(se=[], t=[], p=[], variability=[], inflection=curve.l0 + curve.b / 2)
    for i, value in enumerate((curve.a, curve.b, curve.l0)):
        se = sqrt(abs(curve.covariance[i][i]))
        t = _ratio(value, se)  # eq. 44
        found.se.append(se)
        found.t.append(t)
        found.p.append(0.0 if t is None else two_sided_p(t, curve.n - 3))
        found.variability.append(_ratio(se, abs(value)))  # eq. 45
    return found


def band(curve: "Curve", lengths: list[float]) -> list[tuple[float, float]]:
    """95 % limits of the fitted F at each length, by the delta method on ln F."""
    t = critical_t(0.05, curve.n - 3)
    limits = []
    for length in lengths:
        f, spread = curve.at(length), 0.0
        if f:
            u = 1 / (length - curve.l0)
            g = 1 / curve.a, -u, -curve.b * u * u
            variance = sum(
                [g[i] * curve.covariance[i][j] * g[j] for i in range(3) for j in range(3)]
            )
            spread = min(t * sqrt(abs(variance)), 30)
        limits.append((f * exp(-spread), f * exp(spread)))
    return limits


def _ratio(top: float, bottom: float) -> "float | None":
    return top / bottom if abs(top) < bottom * 1e30 else None
