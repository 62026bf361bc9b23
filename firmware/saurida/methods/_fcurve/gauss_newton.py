"""Sommani 1988, equations 11 to 18: the Gauss-Newton iteration, with its steps kept downhill."""

from .._numbers import EPS, dot
from .scaled_curve import Shape

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterator

    from .matrix import Symmetric, Vector
    from .scaled_curve import Frame

    Model = Callable[[list[float], list[float], Shape], "NormalEquations"]
    Loss = Callable[[list[float], list[float], Shape], float]

MAX_TRIES = 300
STALLED = 1e-5  # of a step: no descent that arrives has to cut one so short


class NormalEquations:
    """Equation 11 at one shape: matrix · step = right.

    `sse` is the weighted sum of squares there (eq. 9), and `loss` what a step must not raise.
    """

    def __init__(self, matrix: "Symmetric", right: "Vector", sse: float, loss: float) -> None:
        self.matrix = matrix
        self.right = right
        self.sse = sse
        self.loss = loss


class Minimum:
    """Where a descent ended: the last shape of `path`, and the `equations` there."""

    def __init__(self, frame: "Frame", path: list[Shape], equations: NormalEquations) -> None:
        self.frame = frame
        self.path = path
        self.equations = equations


def descend(
    model: "Model", xs: list[float], ys: list[float], path: list[Shape], loss: "Loss | None" = None
) -> "Iterator[NormalEquations | None]":
    """Step from the shape in `path` to a minimum, adding each shape reached to `path`.

    It yields None after each step that it tries, and at last the equations at the minimum. It
    raises ArithmeticError if none is found. Where most steps tried are uphill, `loss` gives the
    model's loss alone, to turn them down at little cost.
    """
    shape = path[-1]
    ceiling = 1e37
    step = 0.0, 0.0, 0.0
    gain = part = 1.0
    for tries in range(MAX_TRIES):
        here = None if loss and loss(xs, ys, shape) > ceiling else model(xs, ys, shape)
        # Near the minimum the loss is level to rounding, but its slope still shows an overshoot.
        if here and here.loss <= ceiling and dot(step, here.right) > gain / -2:
            if tries:
                path.append(shape)
            step = here.matrix.inverse().times(here.right)  # eq. 12
            gain = dot(step, here.right)
            if _settled(here, gain, shape.bend):
                yield here
                return
            ceiling = here.loss * (1 + 64 * EPS) + _rounding(here)
            part = 1 / max(1, abs(step[-1]))  # the bend is an exponent: move it by 1 at most
        else:
            part /= 2
        if part < STALLED:
            break
        shape = _moved(path[-1], step, part)
        yield None
    raise ArithmeticError


def _settled(here: NormalEquations, gain: float, bend: float) -> bool:
    """Is the next step lost in this float? gain / SSE is about its square, in standard errors.

    A small bend is later divided by, so it needs more digits.
    """
    return gain <= EPS * (here.sse * min(1, bend * bend / 16) + _rounding(here))


def _rounding(here: NormalEquations) -> float:
    """What rounding the residuals can add to the loss."""
    return 64 * EPS * here.matrix.aa


def _moved(shape: Shape, step: "Vector", part: float) -> Shape:
    """Equations 16 to 18, for a part of the step."""
    top, drop, bend = step
    return Shape(shape.top + part * top, shape.drop + part * drop, shape.bend + part * bend)
