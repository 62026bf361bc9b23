"""What Sommani 1988 derives from a fitted curve: t-tests, variability and the ultimate F."""

from math import sqrt

from .result import Result
from .student import two_sided_p

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .fcurve import Curve


def statistics(curve: "Curve") -> Result:
    """`se`, `t`, `p` and `variability`, each a list for (a, b, L0), and `inflection`.

    A ratio is None where it has no value: t for a perfect fit, variability for L0 = 0.
    """
    values = curve.a, curve.b, curve.l0
    se = [sqrt(abs(curve.covariance[i][i])) for i in range(3)]
    t = [_ratio(values[i], se[i]) for i in range(3)]  # eq. 44
    return Result(
        se=se,
        t=t,
        p=[0.0 if value is None else two_sided_p(value, curve.n - 3) for value in t],
        variability=[_ratio(se[i], abs(values[i])) for i in range(3)],  # eq. 45
        inflection=curve.l0 + curve.b / 2,
    )


def _ratio(top: float, bottom: float) -> "float | None":
    return top / bottom if abs(top) < bottom * 1e30 else None
