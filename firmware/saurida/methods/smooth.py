"""The F curve of a real sample: leave points out, say why there is no fit, and warn."""

from ._numbers import check_series
from .errors import InputError, NoFitError
from .fcurve import fit
from .midpoints import midpoints
from .remedies import UNNAMED, Remedies, pointing
from .result import Result

__all__ = ["Smoothed", "SmoothedTable", "f_curve", "table_curve"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .cohort import Table
    from .fcurve import Curve


class Smoothed(Result):
    """An F curve; or None, and the `reason`."""

    curve: "Curve | None"
    reason: "str | None"


class SmoothedTable(Smoothed):
    """With a curve come the ultimate F and Z, at L∞."""

    f_linf: "float | None"
    z_linf: "float | None"


def f_curve(
    lengths: list[float],
    f: list[float],
    weights: str = "relative",
    leave_out: "list[float] | None" = None,
    l0: "float | None" = None,
    trace: "list[tuple[float, ...]] | None" = None,
    remedies: Remedies = UNNAMED,
) -> Smoothed:
    """The `curve` through all points but those at the lengths `leave_out`, with `warnings`.

    Where there is no fit, `curve` is None and `reason` says why.
    """
    check_series(lengths, f, "F")
    for length in leave_out or ():
        lengths, f = list(lengths), list(f)
        near = [i for i in range(len(f)) if abs(lengths[i] - length) <= 1e-6 * lengths[i]]
        if not near:
            raise InputError("no point at length %g to leave out" % length)
        del lengths[near[0]], f[near[0]]
    try:
        curve = fit(lengths, f, weights, l0, trace)
    except NoFitError as error:
        result = Smoothed(curve=None, reason=str(error))
        result.warnings.append(pointing("no F curve: %s" % error, remedies.curve))
        return result
    result = Smoothed(curve=curve, reason=None)
    result.warnings = [pointing(text, remedies.curve) for text in _curve_doubts(curve, len(f))]
    return result


def table_curve(
    table: "Table",
    weights: str = "relative",
    leave_out: "list[float] | None" = None,
    l0: "float | None" = None,
    trace: "list[tuple[float, ...]] | None" = None,
    remedies: Remedies = UNNAMED,
) -> SmoothedTable:
    """`f_curve` on the closed classes' midpoints. A curve also brings `f_linf` and `z_linf`."""
    result = f_curve(midpoints(table.lowers), table.f[:-1], weights, leave_out, l0, trace, remedies)
    f_linf = result.curve.at(table.linf) if result.curve else None
    both = SmoothedTable(
        curve=result.curve,
        reason=result.reason,
        f_linf=f_linf,
        z_linf=None if f_linf is None else f_linf + table.m,
    )
    both.warnings = result.warnings
    if f_linf and f_linf > 1.5 * max(table.f):
        text = "F(Linf) is far above every F in the table, which has not levelled off: use mean F"
        both.warnings.insert(0, text)
    return both


def _curve_doubts(curve: "Curve", points: int) -> list[str]:
    found = []
    if curve.n < points:
        found.append("the curve skips %d point(s) where F is 0" % (points - curve.n))
    if curve.r2 < 0.8:
        found.append("the curve fits poorly: R2 is %.2f" % curve.r2)
    elif curve.covariance[1][1] > curve.b * curve.b:
        found.append("the curve is poorly determined: b is under its standard error")
    return found
