"""The F curve by ordinary least squares, as Thapanand fits it.

With equal weights the smallest classes count for little, so L0 may pass above them (F is 0
there), and the sum of squares can have a valley in each gap between two lengths.
"""

from math import exp, log

from saurida.messages import Message

from ..errors import NoFitError
from .gauss_newton import Minimum, NormalEquations, descend
from .matrix import Symmetric
from .scaled_curve import Frame, Shape, bend_at, log_linear, no_fit, scaled

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..slices import Work

MAX_ANCHORS = 12


def search_equal(lengths: list[float], f: list[float], l0: "float | None") -> "Work[Minimum]":
    """Descend with L0 kept under each of several lengths in turn; keep the best valley.

    A higher L0 explains more of the small classes away as zeros, so it has to lower the sum of
    squares by more than s² to be preferred.
    """
    anchors = [length for length, value in zip(lengths, f) if value][:-2]
    if l0 is not None:
        anchors = [length for length in anchors if length > l0][:1] or anchors[-1:]
    best: "Minimum | None" = None
    failure, failure_loss = NoFitError(Message("curve.not_rising")), 1e30
    better = 1 - 1 / max(len(f) - 3, 2)
    for first in anchors[:: 1 + len(anchors) // (MAX_ANCHORS + 1)]:
        frame = Frame(first, lengths[-1] - first, max(f))
        xs = scaled(lengths, frame)
        ys = [value / frame.unit for value in f]
        bends = [0.5, 1.5, 2.5, 3.5, 5] if l0 is None else [bend_at(l0, frame)]
        try:
            path = [(yield from _start(xs, ys, bends))]
        except ArithmeticError:  # too few points above this anchor that the float can tell apart
            continue
        try:
            for equations in descend(_normal_equations, xs, ys, path, _loss):
                if equations and (best is None or equations.loss < best.equations.loss * better):
                    best = Minimum(frame, path, equations)
                yield
        except (ArithmeticError, ValueError):
            loss = _loss(xs, ys, path[-1])
            if loss < failure_loss:
                failure, failure_loss = no_fit(path[-1]), loss
    # A slope that falls for ever, below every valley, means that no finite fit is the best.
    if best is None or failure_loss < best.equations.loss * better - 1e-10:
        raise failure
    return best


def _start(xs: list[float], ys: list[float], bends: list[float]) -> "Work[Shape]":
    """Of the lines of equation 5 at these bends, the one with the least sum of squares."""
    above = [x for x, y in zip(xs, ys) if x >= 0 and y]
    logs = [log(y) for x, y in zip(xs, ys) if x >= 0 and y]
    if len(above) < 3:
        raise ArithmeticError
    shapes, losses = [], []
    for bend in bends:
        shapes.append(log_linear(above, logs, bend)[1])
        losses.append(_loss(xs, ys, shapes[-1]))
        yield
    return shapes[losses.index(min(losses))]


def _loss(xs: list[float], ys: list[float], shape: Shape) -> float:
    """Half the sum of squares."""
    top, drop, stretch = shape.top, shape.drop, exp(shape.bend) - 1
    sse = 0.0
    for x, residual in zip(xs, ys):
        above_l0 = 1 + stretch * x
        if above_l0 > 0:
            residual -= exp(min(top - drop * ((1 - x) / above_l0), 20))
        sse += residual * residual
    return sse / 2


def _normal_equations(xs: list[float], ys: list[float], shape: Shape) -> NormalEquations:
    """Equations 19 to 27 with every weight 1.

    They are summed a point at a time: 250 classes' columns would not fit a Pico's heap.
    """
    stretch = exp(shape.bend) - 1
    matrix, right, sse = Symmetric(0, 0, 0, 0, 0, 0), [0.0, 0.0, 0.0], 0.0
    for x, residual in zip(xs, ys):
        if 1 + stretch * x > 0:  # at or under L0 the curve is 0, and so are its slopes
            w = (1 - x) / (1 + stretch * x)
            fc = exp(min(shape.top - shape.drop * w, 20))
            residual -= fc
            by_drop = -fc * w
            slopes = fc, by_drop, by_drop * (w - 1) * shape.drop  # a row of the Jacobian
            matrix.add_products(slopes)
            for i in range(3):
                right[i] += slopes[i] * residual
        sse += residual * residual
    return NormalEquations(matrix, (right[0], right[1], right[2]), sse, sse / 2)
