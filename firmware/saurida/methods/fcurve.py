"""Sommani 1988: F = a·exp(-b / (L - L0)), fitted by weighted Gauss-Newton.

    the start               eq. 5           _start
    the normal equations    eq. 19 to 27    _normal_equations
    the cofactor inverse    eq. 28 to 37    _matrix.Symmetric
    the iteration           eq. 11 to 18    _gauss_newton.descend
    s², covariance and R²   eq. 38 to 43    _describe
    t and variability       eq. 44 and 45   fstats.statistics

One thing differs from the paper. The iteration runs on (top, drop, bend), which describe the
same curve and keep their digits in a single float: `_scaled_curve` defines them.
"""

from math import exp, log

from saurida.messages import Message

from ._fcurve.gauss_newton import Minimum, NormalEquations, descend
from ._fcurve.matrix import Symmetric
from ._fcurve.scaled_curve import (
    Frame,
    Shape,
    bend_at,
    derivatives,
    log_linear,
    no_fit,
    parameters,
    scaled,
)
from ._numbers import BIG, EPS, check_series, dot
from .errors import InputError, NoFitError

__all__ = ["Curve", "fit"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .slices import Work


class Curve:
    """A fitted curve. `covariance` is that of (a, b, l0), and `vf` the total variance V(F)."""

    a: float
    b: float
    l0: float
    s2: float
    vf: float
    r2: float
    covariance: list[list[float]]
    n: int
    steps: int
    weights: str

    def at(self, length: float) -> float:
        """F at a length (eq. 6): 0 at or below L0."""
        return self.a * exp(self.b / (self.l0 - length)) if length > self.l0 else 0.0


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
    if weights == "equal":
        from .slices import finish  # only here, as a micro:bit has no room for it

        return finish(_fitting_equal(lengths, f, l0, trace))
    _check_points(lengths, f)
    if weights != "relative":
        raise InputError(Message("curve.unknown_weights", weights=weights))
    lengths = [length for length, value in zip(lengths, f) if value]
    f = [value for value in f if value]
    found = _search_relative(lengths, f, l0)
    return _describe(found, lengths, f, weights, trace)


def _fitting_equal(
    lengths: list[float],
    f: list[float],
    l0: "float | None",
    trace: "list[tuple[float, ...]] | None",
) -> "Work[Curve]":
    """It takes hundreds of steps, and each is a slice."""
    from ._fcurve.equal_weights import search_equal

    _check_points(lengths, f)
    found = yield from search_equal(lengths, f, l0)
    return _describe(found, lengths, f, "equal", trace)


def _check_points(lengths: list[float], f: list[float]) -> None:
    check_series(lengths, f, "F")
    if len(f) - list(f).count(0) < 4:
        raise NoFitError(Message("curve.few_points"))


def _search_relative(lengths: list[float], f: list[float], l0: "float | None") -> Minimum:
    frame = Frame(lengths[0], lengths[-1] - lengths[0], f[-1])
    bend = None if l0 is None else bend_at(l0, frame)
    xs = scaled(lengths, frame)
    path = [Shape(0, 0, 0)]  # flat, should there be no start
    try:
        logs = [log(value / frame.unit) for value in f]
        path[0] = _start(xs, logs, bend)
        (equations,) = filter(None, descend(_normal_equations, xs, logs, path))
        return Minimum(frame, path, equations)
    except (ArithmeticError, ValueError):  # MicroPython's exp overflows with ValueError
        raise no_fit(path[-1])


def _start(xs: list[float], logs: list[float], bend: "float | None") -> Shape:
    """The line of equation 5, at the given L0 or else at the best one.

    Three bends are tried. If the middle one explains most, a parabola through them betters it.
    """
    if bend is None:
        low, _ = log_linear(xs, logs, 0.8)
        middle, _ = log_linear(xs, logs, 2)
        high, _ = log_linear(xs, logs, 3.2)
        if middle > low and middle > high:
            bend = 1.4 + 1.2 * (middle - low) / ((middle - low) + (middle - high))
        else:
            bend = 0.8 if low >= high else 3.2
    _, shape = log_linear(xs, logs, bend)
    return shape


def _normal_equations(xs: list[float], logs: list[float], shape: Shape) -> NormalEquations:
    """With the weights 1/Fc² (eq. 10), the residuals and the Jacobian are both divided by Fc.

    The Jacobian's three columns are then 1, -w and drop·h, where h = w - w². The weights move
    with the curve, so the fixed point minimises Σ(F/Fc + ln Fc): that, not SSE, is the loss.
    """
    top, drop, stretch = shape.top, shape.drop, exp(shape.bend) - 1
    sum_w = sum_h = sum_hh = sum_wh = sum_r = sum_rw = sum_rh = sse = loss = 0.0
    for x, log_f in zip(xs, logs):  # a point at a time: 250 classes' columns would fill a Pico
        w = (1 - x) / (1 + stretch * x)
        h = w - w * w
        log_ratio = log_f + (drop * w - top)  # ln(F/Fc)
        residual = exp(log_ratio) - 1
        sum_w += w
        sum_h += h
        sum_hh += h * h
        sum_wh += w * h
        sum_r += residual
        sum_rw += residual * w
        sum_rh += residual * h
        sse += residual * residual
        loss += residual - log_ratio
    matrix = Symmetric(
        aa=len(xs),  # eq. 22
        bb=sum_w - sum_h,  # eq. 23: Σw²
        cc=drop * drop * sum_hh,  # eq. 24
        ab=-sum_w,  # eq. 25
        ac=drop * sum_h,  # eq. 26
        bc=-drop * sum_wh,  # eq. 27
    )
    return NormalEquations(matrix, (sum_r, -sum_rw, drop * sum_rh), sse, loss)  # eq. 19 to 21


def _describe(
    found: Minimum,
    lengths: list[float],
    f: list[float],
    weights: str,
    trace: "list[tuple[float, ...]] | None",
) -> Curve:
    """The estimates, and their statistics. `trace` gains those of each step."""
    if trace is not None:
        for shape in found.path:
            if 4 * EPS < shape.bend < 30:  # or L0 is out of this float's reach
                trace.append(parameters(shape, found.frame))
    shape = found.path[-1]
    if not (shape.drop > 0.001 and 0.001 < shape.bend < 30):
        raise no_fit(shape)
    curve = Curve()
    curve.a, curve.b, curve.l0 = parameters(shape, found.frame)
    curve.n = n = len(f)
    curve.steps = len(found.path) - 1
    curve.weights = weights
    curve.s2 = found.equations.sse / (n - 3)  # eq. 38
    curve.covariance = _covariance(found, curve.s2)
    if not max(curve.a, curve.covariance[1][1] / 1e20) < BIG:
        raise NoFitError(Message("curve.not_levelling"))
    if weights == "equal":  # these residuals were in the frame's unit
        curve.s2 = curve.s2 * found.frame.unit * found.frame.unit
    curve.vf = _total_variance(curve, lengths, f)
    # Equation 43 is printed with n - 1 and n - 3 swapped; the paper's tables use this.
    curve.r2 = 1 - (n - 3) * curve.s2 / ((n - 1) * curve.vf)
    return curve


def _covariance(found: Minimum, s2: float) -> list[list[float]]:
    """Equation 39, mapped back to (a, b, L0) through their derivatives."""
    inverse = found.equations.matrix.inverse()
    rows = derivatives(found.path[-1], found.frame)
    covariance = []
    for row in rows:
        mapped = inverse.times(row)
        # L0 depends on the bend alone.
        with_l0 = s2 * mapped[-1] * rows[-1][-1]
        covariance.append([s2 * dot(mapped, rows[0]), s2 * dot(mapped, rows[1]), with_l0])
    return covariance


def _total_variance(curve: Curve, lengths: list[float], f: list[float]) -> float:
    """V(F), equations 40 to 42.

    The first point counts most, so F is counted from its F, and the weights from its weight.
    """
    rises = [value - f[0] for value in f]
    root_weights = [1.0] * len(f)
    first_fc = curve.at(lengths[0])
    if curve.weights == "relative" and first_fc:
        for i, length in enumerate(lengths):
            fc = curve.at(length)
            rises[i] /= fc
            root_weights[i] = first_fc / fc
    weighted_sum = dot(root_weights, rises)
    sst = dot(rises, rises) - weighted_sum * weighted_sum / dot(root_weights, root_weights)
    return sst / (curve.n - 1)
