"""The F curve in the parameters that it is fitted in, and the way back to (a, b, L0).

In (a, b, L0) the normal matrix is nearly singular, and a single float loses it. So the fit
runs on the same curve with u = 1/(L - L0) shifted and scaled to lie in [0, 1]:

    ln(F / unit) = top - drop·w,    w = (1 - x) / (1 + (exp(bend) - 1)·x)

where x runs from 0 at the first length to 1 at the last.
"""

from math import exp, log

from saurida.messages import Message

from .._numbers import check
from ..errors import NoFitError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .matrix import Vector


class Frame:
    """The scale of the axes: x = (L - first) / span, and F is counted in `unit`."""

    def __init__(self, first: float, span: float, unit: float) -> None:
        self.first = first
        self.span = span
        self.unit = unit


class Shape:
    """One curve. `top` is its logarithm at the last length, and `drop` how much lower that is
    at the first. `bend` is 0 for L0 = -∞, and grows as L0 nears the first length."""

    def __init__(self, top: float, drop: float, bend: float) -> None:
        self.top = top
        self.drop = drop
        self.bend = bend


def scaled(lengths: list[float], frame: Frame) -> list[float]:
    """The x of each length."""
    return [(length - frame.first) / frame.span for length in lengths]


def bend_at(l0: float, frame: Frame) -> float:
    check("first length less L0", frame.first - l0)
    return log(1 + frame.span / (frame.first - l0))


def _gap(bend: float) -> float:
    """How far L0 lies under the first length, in spans."""
    return 1 / (exp(bend) - 1)


def parameters(shape: Shape, frame: Frame) -> "Vector":
    """(a, b, L0). `a` is capped where it would overflow."""
    gap = _gap(shape.bend)
    a = exp(min(shape.top + shape.drop * gap + log(frame.unit), 36))
    return a, shape.drop * frame.span * gap * (1 + gap), frame.first - frame.span * gap


def derivatives(shape: Shape, frame: Frame) -> "tuple[Vector, Vector, Vector]":
    """Of a, of b and of L0, each by (top, drop, bend)."""
    a, b, _ = parameters(shape, frame)
    gap = _gap(shape.bend)
    return (
        (a, a * gap, -a * b / frame.span),
        (0, b / shape.drop, -b * (1 + 2 * gap)),
        (0, 0, b / shape.drop),
    )


def log_linear(xs: list[float], logs: list[float], bend: float) -> tuple[float, Shape]:
    """Equation 5: with L0 fixed, ln F is a line. Returns the sum of squares explained, and it."""
    gap = _gap(bend)
    sum_v = sum_v2 = sum_v_log = 0.0
    for x, log_f in zip(xs, logs):
        v = x / (x + gap)  # (1 - w) / (1 + gap): a line in v is a line in w
        sum_v += v
        sum_v2 += v * v
        sum_v_log += v * log_f
    n, sum_log = len(xs), sum(logs)
    covariation = sum_v_log - sum_v * sum_log / n
    slope = covariation / (sum_v2 - sum_v * sum_v / n)
    drop = slope / (1 + gap)
    return slope * covariation, Shape((sum_log - slope * sum_v) / n + drop, drop, bend)


def no_fit(shape: Shape) -> NoFitError:
    """Why a search that was heading for this shape has no end."""
    key = "curve.flat"
    if shape.drop < 0.001:
        key = "curve.not_rising"
    elif shape.bend < 0.1:
        key = "curve.not_levelling"
    return NoFitError(Message(key))
