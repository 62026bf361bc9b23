"""Gauss-Newton in three parameters, with the cofactor inverse of Sommani 1988.

A symmetric 3x3 matrix is held as the paper's six sums: AA, AB, AC, BB, BC, CC.
"""

from ._numbers import EPS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    Vector = tuple[float, float, float]
    Matrix = tuple[float, ...]
    # Loss, weighted sum of squares, normal matrix, and the right-hand side D.
    Sums = tuple[float, float, Matrix, Vector]
    Model = Callable[[list[float], list[float], Vector], Sums]


def invert(matrix: "Matrix") -> "Matrix":
    """Equations 28 to 34."""
    aa, ab, ac, bb, bc, cc = matrix
    a = bb * cc - bc * bc
    b = ac * bc - ab * cc
    c = ab * bc - bb * ac
    d = aa * a + ab * b + ac * c
    if not d > 16 * EPS * aa * bb * cc:
        raise ArithmeticError  # singular in this float
    bb, bc, cc = aa * cc - ac * ac, ab * ac - aa * bc, aa * bb - ab * ab
    return a / d, b / d, c / d, bb / d, bc / d, cc / d


def times(m: "Matrix", v: "Vector") -> "Vector":
    """Equations 35 to 37."""
    x, y, z = v
    return (
        m[0] * x + m[1] * y + m[2] * z,
        m[1] * x + m[3] * y + m[4] * z,
        m[2] * x + m[4] * y + m[5] * z,
    )


def dot(u: "Vector", v: "Vector") -> float:
    return u[0] * v[0] + u[1] * v[1] + u[2] * v[2]


def descend(
    sums: "Model", xs: list[float], ys: list[float], path: "list[Vector]", keep: bool = True
) -> "Sums":
    """Step from the last point of `path` to a minimum, adding each point to `path`.

    Unless `keep`, only the path's length and last point are of use: the rest is freed.
    Returns the sums there, with the matrix inverted. Raises ArithmeticError if none is found.
    """
    loss = 1e37
    step = 0.0, 0.0, 0.0
    gain = part = 1.0
    point = path[-1]
    for tries in range(300):
        here = sums(xs, ys, point)
        # Near the minimum the loss is level to rounding, but its slope still shows an overshoot.
        if here[0] <= loss and dot(step, here[3]) > gain / -2:
            if tries:
                path[-1:] = [path[-1] if keep else path[0], point]
            inverse = invert(here[2])
            step = times(inverse, here[3])
            # gain / SSE is about the step squared, in standard errors. A small third parameter
            # is later divided by, so it needs more digits. `noise` is the residuals' rounding.
            gain = dot(step, here[3])
            noise = 64 * EPS * here[2][0]
            if gain <= EPS * (here[1] * min(1, point[2] * point[2] / 16) + noise):
                return here[0], here[1], inverse, here[3]
            loss = here[0] * (1 + 64 * EPS) + noise
            part = 1 / max(1, abs(step[2]))
        else:
            part /= 2
        point = _moved(path[-1], step, part)
    raise ArithmeticError


def _moved(point: "Vector", step: "Vector", part: float) -> "Vector":
    return point[0] + part * step[0], point[1] + part * step[1], point[2] + part * step[2]
