"""The F curve of a real sample: leave points out, say why there is no fit, and warn."""

from saurida.messages import Message

from ._numbers import check_series
from .errors import InputError, NoFitError
from .fcurve import _fitting_equal, fit
from .midpoints import midpoints
from .remedies import UNNAMED, Remedies
from .result import Result
from .slices import finish

__all__ = ["Smoothed", "SmoothedTable", "f_curve", "table_curve"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .cohort import Table
    from .fcurve import Curve
    from .slices import Work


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
            raise InputError(Message("curve.no_such_point", length=length))
        del lengths[near[0]], f[near[0]]
    return remedies.reword(finish(_smoothing(lengths, f, weights, l0, trace)))


def table_curve(
    table: "Table",
    weights: str = "relative",
    leave_out: "list[float] | None" = None,
    l0: "float | None" = None,
    trace: "list[tuple[float, ...]] | None" = None,
    remedies: Remedies = UNNAMED,
) -> SmoothedTable:
    """`f_curve` on the closed classes' midpoints. A curve also brings `f_linf` and `z_linf`."""
    result = f_curve(midpoints(table.lowers), table.f[:-1], weights, leave_out, l0, trace)
    return remedies.reword(_with_ultimate_f(table, result))


def _smoothing_table(
    table: "Table", weights: str, trace: "list[tuple[float, ...]] | None"
) -> "Work[SmoothedTable]":
    """`table_curve` in slices, for the handheld."""
    result = yield from _smoothing(midpoints(table.lowers), table.f[:-1], weights, None, trace)
    return _with_ultimate_f(table, result)


def _smoothing(
    lengths: list[float],
    f: list[float],
    weights: str,
    l0: "float | None",
    trace: "list[tuple[float, ...]] | None",
) -> "Work[Smoothed]":
    try:
        if weights == "equal":
            curve = yield from _fitting_equal(lengths, f, l0, trace)
        else:
            curve = fit(lengths, f, weights, l0, trace)
    except NoFitError as error:
        result = Smoothed(curve=None, reason=str(error))
        result.warn(Message("curve.no_curve", about=("curve",), cause=error.message))
    else:
        result = Smoothed(curve=curve, reason=None)
        result.warn(*_curve_warnings(curve, len(f)))
    return result


def _with_ultimate_f(table: "Table", result: Smoothed) -> SmoothedTable:
    f_linf = result.curve.at(table.linf) if result.curve else None
    both = SmoothedTable(
        curve=result.curve,
        reason=result.reason,
        f_linf=f_linf,
        z_linf=None if f_linf is None else f_linf + table.m,
    )
    if f_linf and f_linf > 1.5 * max(table.f):
        both.warn(Message("curve.f_linf_too_high"))
    both.warn(*result.messages)
    return both


def _curve_warnings(curve: "Curve", points: int) -> list[Message]:
    found = []
    if curve.n < points:
        found.append(Message("curve.skips_zeros", about=("curve",), points=points - curve.n))
    if curve.r2 < 0.8:
        found.append(Message("curve.poor_fit", about=("curve",), r2=curve.r2))
    elif curve.covariance[1][1] > curve.b * curve.b:
        found.append(Message("curve.poorly_determined", about=("curve",)))
    return found
