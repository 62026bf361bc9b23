"""The F curve by ordinary least squares, as Thapanand fits it.

With equal weights the smallest classes count for little, so L0 may pass above them (F is 0
there), and the sum of squares can have a valley in each gap between two lengths.
"""

from math import exp, log

from ._gauss_newton import descend
from .errors import NoFitError
from .fcurve import _bend, _log_linear, _no_fit

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ._gauss_newton import Sums, Vector
    from .fcurve import Search

MAX_ANCHORS = 12


def search(lengths: list[float], f: list[float], l0: "float | None") -> "Search":
    """Descend with L0 kept under each of several lengths in turn; keep the best valley.

    A higher L0 explains more of the small classes away as zeros, so it has to lower the sum of
    squares by more than s² to be preferred.
    """
    anchors = [length for length, value in zip(lengths, f) if value][:-2]
    if l0 is not None:
        anchors = [length for length in anchors if length > l0][:1] or anchors[-1:]
    best = None
    deepest_failure = 1e30, NoFitError("no finite fit: F does not rise with length")
    unit = max(f)
    better = 1 - 1 / max(len(f) - 3, 2)
    for first in anchors[:: 1 + len(anchors) // (MAX_ANCHORS + 1)]:
        frame = first, lengths[-1] - first, unit
        xs = [(length - first) / frame[1] for length in lengths]
        ys = [value / unit for value in f]
        bends = (0.5, 1.5, 2.5, 3.5, 5) if l0 is None else (_bend(l0, frame),)
        try:
            path = [_start(xs, ys, bends)]
        except ArithmeticError:  # too few points above this anchor that the float can tell apart
            continue
        try:
            sums = descend(_sums, xs, ys, path)
        except (ArithmeticError, ValueError):
            loss = _sums(xs, ys, path[-1])[0]
            if loss < deepest_failure[0]:
                deepest_failure = loss, _no_fit(path[-1])
        else:
            if best is None or sums[0] < best[1][0] * better:
                best = path, sums, frame
    # A slope that falls for ever, below every valley, means that no finite fit is the best.
    if best is None or deepest_failure[0] < best[1][0] * better - 1e-10:
        raise deepest_failure[1]
    return best


def _start(xs: list[float], ys: list[float], bends: "tuple[float, ...]") -> "Vector":
    above = [x for x, y in zip(xs, ys) if x >= 0 and y]
    logs = [log(y) for x, y in zip(xs, ys) if x >= 0 and y]
    if len(above) < 3:
        raise ArithmeticError
    points = [_log_linear(above, logs, bend)[1] for bend in bends]
    return min([(_sums(xs, ys, point)[0], point) for point in points])[1]


def _sums(xs: list[float], ys: list[float], point: "Vector") -> "Sums":
    """Equations 19 to 27 with every weight 1. The loss is half the sum of squares."""
    top, drop, bend = point
    k = exp(bend) - 1
    see = aa = ab = ac = bb = bc = cc = da = db = dc = 0.0
    for x, e in zip(xs, ys):
        if 1 + k * x > 0:  # above L0
            w = (1 - x) / (1 + k * x)
            a = exp(min(top - drop * w, 20))
            b = -a * w
            c = b * (w - 1) * drop
            e -= a
            aa += a * a
            ab += a * b
            ac += a * c
            bb += b * b
            bc += b * c
            cc += c * c
            da += a * e
            db += b * e
            dc += c * e
        see += e * e
    return see / 2, see, (aa, ab, ac, bb, bc, cc), (da, db, dc)
