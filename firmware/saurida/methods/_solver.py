"""Least squares with a prior, in any number of unknowns, by Levenberg and Marquardt's method.

Each unknown is counted in standard deviations from its prior's mean. They then share one scale,
and the prior keeps every matrix well enough conditioned for a single float.
"""

from math import sqrt

from ._numbers import dot

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from .slices import Work

    Matrix = list[list[float]]

NUDGE = 0.01  # for derivatives: well above a single float's rounding
LONGEST_STEP = 1.5
ENOUGH_GAIN = 0.05  # a sum of squares moves by 1 at one standard error
MOST_STEPS = 25
MOST_TRIES = 8


def minimise(
    residuals: "Callable[[list[float]], list[float]]", start: list[float], prior: float = 1
) -> "Work[tuple[list[float], Matrix, float]]":
    """The point with the least sum of squares, the information in its residuals, and that sum.

    The sum includes the squares of the unknowns, times `prior`.
    """
    point, misses = start, residuals(start)
    cost = dot(misses, misses) + prior * dot(point, point)
    damping = 1.0
    for _ in range(MOST_STEPS):
        slopes = []
        for i in range(len(point)):
            yield
            slopes.append([(a - b) / NUDGE for a, b in zip(residuals(nudged(point, i)), misses)])
        information = [[dot(a, b) for b in slopes[: i + 1]] for i, a in enumerate(slopes)]
        downhill = [-dot(slope, misses) - prior * x for slope, x in zip(slopes, point)]
        for _ in range(MOST_TRIES):
            yield
            step = solve(information, [prior + damping] * len(point), downhill)
            shrink = max(1, max([abs(x) for x in step]) / LONGEST_STEP)
            tried = [x + dx / shrink for x, dx in zip(point, step)]
            tried_misses = residuals(tried)
            gain = cost - dot(tried_misses, tried_misses) - prior * dot(tried, tried)
            if gain > 0:
                point, misses, cost = tried, tried_misses, cost - gain
                damping /= 4
                break
            damping = max(5 * damping, information[-1][-1] / 100, 1)
        if gain < ENOUGH_GAIN:
            break
    return point, information, cost


def nudged(point: list[float], unknown: int) -> list[float]:
    moved = list(point)
    moved[unknown] += NUDGE
    return moved


def solve(lower: "Matrix", diagonal: list[float], vector: list[float]) -> list[float]:
    """x, where (A + diagonal) x = vector, by Cholesky. `lower` is the symmetric A's lower half."""
    factor: Matrix = []
    x: list[float] = []
    for i, given in enumerate(lower):
        row: list[float] = []
        for j in range(i):
            row.append((given[j] - dot(row, factor[j])) / factor[j][j])
        # Only rounding could take a pivot under the diagonal that was added.
        row.append(sqrt(max(given[i] + diagonal[i] - dot(row, row), diagonal[i])))
        x.append((vector[i] - dot(row, x)) / row[i])
        factor.append(row)
    for i in range(len(x) - 1, -1, -1):
        x[i] /= factor[i][i]
        for j in range(i):
            x[j] -= factor[i][j] * x[i]
    return x
