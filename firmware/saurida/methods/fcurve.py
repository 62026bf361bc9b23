"""Sommani 1988: F = a·exp(-b / (L - L0)), fitted by weighted Gauss-Newton.

In (a, b, L0) the normal matrix is nearly singular, and a single float loses it. So the
iteration runs on the same curve with u = 1/(L - L0) shifted and scaled to lie in [0, 1]:

    ln F = top - drop·w,    w = (1 - x) / (1 + (exp(bend) - 1)·x)

where x runs from 0 at the first length to 1 at the last. `top` is ln F at the last length,
`drop` is how much lower it is at the first, and `bend` is 0 for L0 = -∞ and grows as L0
nears the first length. The estimates and their covariance are mapped back at the end.
"""

from math import exp, log

from ._curve import Curve as Curve
from ._gauss_newton import descend, dot, times
from ._numbers import check, check_series
from .errors import InputError, NoFitError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ._gauss_newton import Matrix, Sums, Vector

    # The points visited, the sums at the last, and the frame: first length, span, unit of F.
    Search = tuple[list[Vector], Sums, Vector]


def fit(
    lengths: list[float],
    f: list[float],
    weights: str = "relative",
    l0: "float | None" = None,
    trace: "list[tuple[float, ...]] | None" = None,
) -> Curve:
    """Fit the curve. `weights` is "relative" (1/Fc², the paper's) or "equal".

    The start is the log-linear fit at `l0`, which is searched for unless given. `trace` gains
    (a, b, L0) for the start and each step. Relative weights skip points where F is 0.
    """
    f = list(f)
    check_series(lengths, f, "F")
    zeros = f.count(0)
    if len(f) - zeros < 4:
        raise NoFitError("the curve needs 4 points with F above 0")
    if weights == "relative":
        if zeros:
            lengths = [length for length, value in zip(lengths, f) if value]
            f = [value for value in f if value]
        found = _search(lengths, f, l0, trace is not None)
    elif weights == "equal":
        from ._equal_weights import search

        found = search(lengths, f, l0)
    else:
        raise InputError("weights are relative or equal, not %s" % weights)
    if trace is not None:
        trace.extend([_natural(point, found[2]) for point in found[0] if 0 < point[2] < 30])
    return _finish(found, lengths, f, weights)


def _search(lengths: list[float], f: list[float], l0: "float | None", keep: bool) -> "Search":
    first, unit = lengths[0], f[-1]
    span = lengths[-1] - first
    frame = first, span, unit
    bend = None if l0 is None else _bend(l0, frame)
    xs = [(length - first) / span for length in lengths]
    path = [(0.0, 0.0, 0.0)]
    try:
        ys = [log(value / unit) for value in f]
        path[0] = _start(xs, ys) if bend is None else _log_linear(xs, ys, bend)[1]
        return path, descend(_sums, xs, ys, path, keep), frame
    except (ArithmeticError, ValueError):  # MicroPython's exp overflows with ValueError
        raise _no_fit(path[-1])


def _bend(l0: float, frame: "Vector") -> float:
    check("first length less L0", frame[0] - l0)
    return log(1 + frame[1] / (frame[0] - l0))


def _start(xs: list[float], ys: list[float]) -> "Vector":
    """The best log-linear fit (eq. 5) of a few L0, refined by a parabola."""
    tried = _log_linear(xs, ys, 0.8), _log_linear(xs, ys, 2), _log_linear(xs, ys, 3.2)
    left, right = tried[0][0] - tried[1][0], tried[2][0] - tried[1][0]
    if left > 0 and right > 0:
        return _log_linear(xs, ys, 1.4 + 1.2 * left / (left + right))[1]
    return min(tried)[1]


def _log_linear(xs: list[float], ys: list[float], bend: float) -> "tuple[float, Vector]":
    """Regress ln F on w. Returns minus the sum of squares explained, and the point."""
    g = 1 / (exp(bend) - 1)
    sv = svv = svy = 0.0
    for x, y in zip(xs, ys):
        v = x / (x + g)  # (1 - w) / (1 + g): the same line, in half the operations
        sv += v
        svv += v * v
        svy += v * y
    sy = sum(ys)
    n = len(xs)
    svy -= sv * sy / n
    slope = svy / (svv - sv * sv / n)
    drop = slope / (1 + g)
    return -slope * svy, ((sy - slope * sv) / n + drop, drop, bend)


def _sums(xs: list[float], ys: list[float], point: "Vector") -> "Sums":
    """Equations 19 to 27. Divided by Fc, the Jacobian is (1, -w, drop·h).

    The weights move with the curve, so the fixed point minimises Σ(F/Fc + ln Fc), and that,
    not the sum of squares, is the loss.
    """
    top, drop, bend = point
    k = exp(bend) - 1
    sw = sh = swh = shh = se = sew = seh = see = sr = 0.0
    for x, r in zip(xs, ys):
        w = (1 - x) / (1 + k * x)
        h = w - w * w
        r += drop * w - top
        e = exp(r) - 1
        sw += w
        sh += h
        swh += w * h
        shh += h * h
        se += e
        sew += e * w
        seh += e * h
        see += e * e
        sr += r
    matrix = len(xs), -sw, drop * sh, sw - sh, -drop * swh, drop * drop * shh
    return se - sr, see, matrix, (se, -sew, drop * seh)


def _no_fit(point: "Vector") -> NoFitError:
    cause = "is flat or dome-shaped"
    if point[1] < 0.001:
        cause = "does not rise with length"
    elif point[2] < 0.1:
        cause = "does not level off"
    return NoFitError("no finite fit: F " + cause)


def _natural(point: "Vector", frame: "Vector") -> "tuple[float, ...]":
    """(a, b, L0) of a point. `a` is capped where it would overflow."""
    top, drop, bend = point
    g = 1 / (exp(bend) - 1)
    a = exp(min(top + drop * g + log(frame[2]), 36))
    return a, drop * frame[1] * g * (1 + g), frame[0] - frame[1] * g


def _finish(found: "Search", lengths: list[float], f: list[float], weights: str) -> Curve:
    path, sums, frame = found
    point = path[-1]
    if not (point[1] > 0.001 and 0.001 < point[2] < 30):
        raise _no_fit(point)
    curve = Curve()
    curve.a, curve.b, curve.l0 = _natural(point, frame)
    curve.n = n = len(f)
    curve.steps = len(path) - 1
    curve.weights = weights
    curve.s2 = s2 = sums[1] / (n - 3)
    curve.covariance = _covariance(curve, point, frame[1], sums[2])
    if not max(curve.a, curve.covariance[1][1] / 1e20) < 1e15:
        raise _no_fit((0, 1, 0))
    if weights == "equal":
        curve.s2 = s2 = s2 * frame[2] * frame[2]
    curve.vf = _total_variance(curve, lengths, f)
    # Equation 43 is printed with n - 1 and n - 3 swapped; the paper's tables use this.
    curve.r2 = 1 - (n - 3) * s2 / ((n - 1) * curve.vf)
    return curve


def _covariance(curve: Curve, point: "Vector", span: float, inverse: "Matrix") -> list[list[float]]:
    """Equation 39, mapped back through the derivatives of (a, b, L0)."""
    g = 1 / (exp(point[2]) - 1)
    a, b, s2 = curve.a, curve.b, curve.s2
    rows = (a, a * g, -a * b / span), (0, b / point[1], -b * (1 + 2 * g)), (0, 0, b / point[1])
    matrix = []
    for row in rows:
        u = times(inverse, row)
        matrix.append([s2 * dot(u, rows[0]), s2 * dot(u, rows[1]), s2 * u[2] * rows[2][2]])
    return matrix


def _total_variance(curve: Curve, lengths: list[float], f: list[float]) -> float:
    """Equations 40 to 42, in one pass. F is counted from the first point, which weighs most."""
    unit = curve.at(lengths[0]) if curve.weights == "relative" else 0
    sw = swf = swff = 0.0
    for length, value in zip(lengths, f):
        value -= f[0]
        w = 1.0
        if unit:
            fc = curve.at(length)
            value /= fc
            w = unit / fc
        sw += w * w
        swf += w * value
        swff += value * value
    return (swff - swf * swf / sw) / (curve.n - 1)
