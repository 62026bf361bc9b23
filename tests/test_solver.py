"""The general solver, against NumPy and SciPy."""

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import least_squares

from saurida.methods._solver import minimise, solve
from saurida.methods.slices import finish


@pytest.mark.parametrize("size", [1, 3, 19])
def test_cholesky(size):
    rng = np.random.default_rng(size)
    root, diagonal, vector = rng.normal(size=(size, 2)), rng.uniform(1, 2, size), rng.random(size)
    matrix = root @ root.T
    lower = [row[: i + 1] for i, row in enumerate(matrix.tolist())]
    expected = np.linalg.solve(matrix + np.diag(diagonal), vector)
    assert solve(lower, diagonal.tolist(), vector.tolist()) == approx(expected)


def test_a_curve_with_a_prior():
    times = np.linspace(0, 4, 20)
    seen = 3 * np.exp(-0.7 * times) + 0.5 + np.random.default_rng(1).normal(0, 0.05, 20)

    def residuals(x):
        return ((np.exp(x[0] - np.exp(x[1]) * times) + x[2] - seen) / 0.05).tolist()

    point, information, cost = finish(minimise(residuals, [0.0] * 3))
    best = least_squares(lambda x: [*residuals(x), *x], [0.0] * 3)
    assert point == approx(best.x, abs=0.005) and cost == approx(2 * best.cost, abs=0.02)
    assert information[2] == approx((best.jac.T @ best.jac - np.eye(3))[2], rel=0.02)
