"""A real sample's assessment: tidy it, fill in the defaults, solve, fit, and warn."""

from ._numbers import check, check_series
from .cohort import Table, back_calculate
from .columns import midpoints
from .errors import InputError, NoFitError
from .result import Result

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .fcurve import Curve

TERMINAL_E = 0.8  # the middle of the 0.7 to 0.9 that Sommani suggests for a heavily fished stock


def tidy(lowers: list[float], catches: list[float], linf: float) -> Result:
    """`lowers` and `catches` with empty ends trimmed, and classes reaching L∞ pooled."""
    check("Linf", linf)
    check_series(lowers, catches, "catch")
    first, end = 0, len(catches)
    while end and not catches[end - 1]:
        end -= 1
    if not end:
        raise InputError("the sample has no fish")
    while not catches[first]:
        first += 1
    plus = end - 1
    while plus > first and lowers[plus] >= linf:
        plus -= 1
    if plus == first:
        if end - first > 1:
            raise InputError("Linf %g is too small for these fish: cm or mm?" % linf)
        raise InputError("need fish in at least 2 length classes")
    tidied = Result(
        lowers=lowers[first : plus + 1], catches=catches[first:plus] + [sum(catches[plus:end])]
    )
    if plus < end - 1:
        tidied.warnings.append(
            "classes reaching Linf %g were pooled into the plus group, %g+" % (linf, lowers[plus])
        )
    return tidied


def mortalities(
    k: float, m: "float | None", terminal_f: "float | None", terminal_e: float = TERMINAL_E
) -> tuple[float, float]:
    """M and the terminal F, each as given or by default: M = K, and F/Z = `terminal_e`."""
    check("K", k)
    if m is None:
        m = k
    check("M", m, 0)
    if terminal_f is None:
        if not 0 < terminal_e < 1:
            raise InputError("terminal F/Z %g is not between 0 and 1" % terminal_e)
        if not m:
            raise InputError("with M = 0, give the terminal F")
        terminal_f = m * terminal_e / (1 - terminal_e)
    return m, terminal_f


def cohort(
    lowers: list[float],
    catches: list[float],
    linf: float,
    k: float,
    m: "float | None" = None,
    terminal_f: "float | None" = None,
    terminal_e: float = TERMINAL_E,
    trace: "list[list[float]] | None" = None,
) -> Result:
    """The `table` of an untidy sample, with its `warnings`."""
    sample = tidy(lowers, catches, linf)
    m, terminal_f = mortalities(k, m, terminal_f, terminal_e)
    table = back_calculate(sample.lowers, sample.catches, linf, k, m, terminal_f, trace)
    result = Result(table=table)
    result.warnings = sample.warnings + doubts(table)
    return result


def doubts(table: Table) -> list[str]:
    """Warnings for inputs that solve but are hard to believe."""
    found = []
    ratio = table.m / table.k
    if not 0.3 <= ratio <= 5:
        found.append("M/K is %.3g, not the usual 0.5 to 3: one per month, one per year?" % ratio)
    ratio = table.f[-1] / table.z[-1]
    if not 0.3 <= ratio <= 0.97:
        found.append("terminal F/Z is %.3g: is the terminal F in the time unit of K?" % ratio)
    if table.lowers[-1] < 0.3 * table.linf:
        found.append("the largest fish are under 30% of Linf: is one in cm and one in mm?")
    if table.catches[-1] > sum(table.catches) / 2:
        found.append("most of the catch is in the plus group: is Linf too small?")
    return found


def f_curve(
    lengths: list[float],
    f: list[float],
    weights: str = "relative",
    leave_out: "list[float] | None" = None,
    l0: "float | None" = None,
    trace: "list[tuple[float, ...]] | None" = None,
) -> Result:
    """The `curve` through all points but those at the lengths `leave_out`, with `warnings`.

    Where there is no fit, `curve` is None and `reason` says why.
    """
    from .fcurve import fit

    check_series(lengths, f, "F")
    lengths, f = list(lengths), list(f)
    for length in leave_out or ():
        near = [i for i in range(len(f)) if abs(lengths[i] - length) <= 1e-6 * lengths[i]]
        if not near:
            raise InputError("no point at length %g to leave out" % length)
        del lengths[near[0]], f[near[0]]
    try:
        curve = fit(lengths, f, weights, l0, trace)
    except NoFitError as error:
        result = Result(curve=None, reason=str(error))
        result.warnings.append("no F curve: %s" % error)
        return result
    result = Result(curve=curve, reason=None)
    result.warnings = _curve_doubts(curve, len(f))
    return result


def table_curve(
    table: Table,
    weights: str = "relative",
    leave_out: "list[float] | None" = None,
    l0: "float | None" = None,
    trace: "list[tuple[float, ...]] | None" = None,
) -> Result:
    """`f_curve` on the closed classes' midpoints. A curve also brings `f_linf` and `z_linf`."""
    result = f_curve(midpoints(table), table.f[:-1], weights, leave_out, l0, trace)
    f_linf = result.curve.at(table.linf) if result.curve else None
    both = Result(
        curve=result.curve,
        reason=result.reason,
        f_linf=f_linf,
        z_linf=None if f_linf is None else f_linf + table.m,
    )
    both.warnings = result.warnings
    return both


def _curve_doubts(curve: "Curve", points: int) -> list[str]:
    found = []
    if curve.n < points:
        found.append("the curve skips %d point(s) where F is 0" % (points - curve.n))
    if curve.r2 < 0.8:
        found.append("the curve fits poorly: R2 is %.2f" % curve.r2)
    if curve.covariance[1][1] > curve.b * curve.b:
        found.append("the curve is poorly determined: b is under its standard error")
    return found
