import math
import random

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from saurida.methods import smooth
from saurida.methods.cohort import back_calculate
from saurida.methods.errors import InputError, NoFitError
from saurida.methods.fcurve import fit
from saurida.methods.fstats import statistics
from saurida.methods.student import critical_t, two_sided_p

from . import narrow_floats, oracle
from .papers import CATCHES, FITS_1988, LIZARDFISH, LOWERS, MIDPOINTS, PRAWN_F, F, noisy_points


def estimates(curve):
    return np.array([curve.a, curve.b, curve.l0])


def test_the_1987_lizardfish():
    curve = smooth.table_curve(back_calculate(*LIZARDFISH)).curve
    assert estimates(curve) == approx([0.611203, 4.219906, 9.412227], abs=5e-7)
    assert curve.s2 == approx(0.00489657, abs=5e-9)


def test_the_whole_row_of_1988_table_3():
    catches = [1247 if catch == 1274 else catch for catch in CATCHES]
    fitted = smooth.table_curve(back_calculate(LOWERS, catches, 39.9582, 0.102, 0.102, 0.5))
    curve, derived = fitted.curve, statistics(fitted.curve)
    assert estimates(curve) == approx([0.752118, 5.644176, 9.014882], abs=5e-7)
    assert (curve.s2, curve.vf) == approx((0.00637975, 0.71526640), abs=5e-9)
    assert curve.r2 == approx(0.993063, abs=5e-7)
    expected = [
        [0.002947, 0.042197, -0.012500],
        [0.042197, 0.716749, -0.222758],
        [-0.012500, -0.222758, 0.072924],
    ]
    assert np.array(curve.covariance) == approx(np.array(expected), abs=5e-7)
    assert derived.t == approx([13.854, 6.667, 33.383], abs=5e-4)
    assert derived.variability == approx([0.07218151, 0.14999643, 0.02995504], rel=2e-5)
    assert derived.p == approx([2 * stats.t.sf(t, 7) for t in derived.t], rel=1e-9)
    assert (fitted.f_linf, fitted.z_linf) == approx((0.6267, 0.7287), abs=5e-5)
    second_difference = np.diff(
        oracle.curve(estimates(curve), derived.inflection + np.r_[-1:2] / 1e3), 2
    )
    assert abs(second_difference[0]) < 1e-12


def test_a_given_l0_starts_from_the_log_linear_fit():
    trace = []
    curve = fit(MIDPOINTS, F, l0=9.5, trace=trace)
    assert trace[0] == approx((0.5972, 3.9677, 9.5), abs=5e-5)
    assert trace[-1] == (curve.a, curve.b, curve.l0) == approx((0.6112, 4.2199, 9.4122), abs=1e-4)


def test_equal_weights_put_l0_above_thapanands_smallest_classes():
    lengths = list(range(41, 67, 2))
    curve = fit(lengths, PRAWN_F, "equal")
    assert estimates(curve) == approx([0.5314, 2.0154, 43.9614], abs=1e-4)
    best = oracle.equal_fit(lengths, PRAWN_F, [0.5, 2, 44])
    assert estimates(curve) == approx(best, rel=1e-6)
    s2, covariance = oracle.covariance(best, lengths, PRAWN_F, relative=False)
    assert np.array(curve.covariance) == approx(covariance, rel=1e-5)
    assert (curve.s2, curve.vf) == approx((s2, np.var(PRAWN_F, ddof=1)))
    # A valley that is deeper by less than s² is there for whoever asks for it.
    step = oracle.equal_fit(lengths, PRAWN_F, [0.47, 0.3, 46.6])
    assert estimates(fit(lengths, PRAWN_F, "equal", l0=46.5)) == approx(step, rel=1e-6)


def test_a_point_can_be_left_out():
    curve = smooth.f_curve(MIDPOINTS, F, leave_out=[19]).curve
    best = oracle.relative_fit(MIDPOINTS[:4] + MIDPOINTS[5:], F[:4] + F[5:])
    assert estimates(curve) == approx(best, rel=1e-6)
    with pytest.raises(InputError, match="no point at length 18"):
        smooth.f_curve(MIDPOINTS, F, leave_out=[18])


def test_relative_weights_skip_an_empty_class_and_say_so():
    fitted = smooth.f_curve(MIDPOINTS, [*F[:4], 0, *F[5:]])
    assert fitted.curve.n == 9
    assert "skips 1 point" in fitted.warnings[0]


@pytest.mark.parametrize("weights", ["relative", "equal"])
@pytest.mark.parametrize(
    ("f", "cause"),
    [
        ([0.4] * 7, "does not rise"),
        ([0.9, 0.7, 0.6, 0.5, 0.45, 0.42, 0.4], "does not rise"),
        ([0.1, 0.5, 0.8, 0.9, 0.7, 0.4, 0.2], "dome"),
        ([0.1, 0.11, 0.13, 0.18, 0.3, 0.55, 1.2], "does not level off"),
        ([0.1, 0.2, 0, 0, 0, 0, 0.3], "4 points"),
    ],
)
def test_no_finite_fit_is_said_not_printed(f, cause, weights):
    with pytest.raises(NoFitError, match=cause):
        fit(MIDPOINTS[:7], f, weights)
    assert cause in smooth.f_curve(MIDPOINTS[:7], f, weights).reason


@pytest.mark.parametrize("parameters", FITS_1988)
def test_simulated_1988_stocks_are_fitted_unaided(parameters):
    rng = random.Random(1988)
    single = narrow_floats.load()("fcurve").fit
    found = 0
    for scatter in [1] * 14 + [4] * 6:  # the paper's own variance, and four times it
        points = noisy_points(rng, (*parameters[:3], parameters[3] * scatter, *parameters[4:]))
        lengths, f = narrow_floats.narrow(points)
        best = oracle.relative_fit(lengths, f)
        if best is None:
            with pytest.raises(NoFitError):
                fit(lengths, f)
            continue
        found += 1
        variances = np.diag(oracle.covariance(best, lengths, f)[1])
        curve = fit(lengths, f)
        assert estimates(curve) == approx(best, rel=1e-6)
        assert np.diag(curve.covariance) == approx(variances, rel=1e-5)
        curve = single(lengths, f)
        assert max(abs(estimates(curve) - best) / variances**0.5) < 0.01
        assert np.diag(curve.covariance) == approx(variances, rel=0.01)
    assert found >= 14


@pytest.mark.parametrize("parameters", FITS_1988)
def test_equal_weights_do_as_well_as_scipy_given_the_truth(parameters):
    rng = random.Random(2001)
    for _ in range(5):
        lengths, f = noisy_points(rng, parameters)
        best = oracle.equal_fit(lengths, f, parameters[:3])
        if best[0] < 100 and best[1] > 0.1:  # SciPy stops anywhere when there is no optimum
            ours = estimates(fit(lengths, f, "equal"))
            squares = [np.sum((oracle.curve(p, lengths) - f) ** 2) for p in (ours, best)]
            assert squares[0] <= squares[1] * (1 + 1e-9)


@pytest.mark.parametrize("bits", [24, 22])
def test_narrow_classes_far_from_l0_keep_their_variances_in_a_small_float(bits):
    rng = random.Random(50)
    lengths = list(range(50, 62))
    for _ in range(20):
        f = [math.exp(-30 / (x - 20)) * rng.gauss(1, 0.002) for x in lengths]
        f = narrow_floats.narrow(f, bits)
        expected = oracle.covariance(oracle.relative_fit(lengths, f), lengths, f)[1]
        curve = narrow_floats.load(bits)("fcurve").fit(lengths, f)
        assert np.diag(curve.covariance) == approx(np.diag(expected), rel=0.01)


@pytest.mark.parametrize("df", [1, 2, 3, 4, 7, 12, 31, 200])
def test_students_t(df):
    for t in 0, 0.3, 2, 5, 33.4:
        assert two_sided_p(t, df) == approx(2 * stats.t.sf(t, df), rel=1e-9)
        assert narrow_floats.load()("student").two_sided_p(t, df) == approx(
            2 * stats.t.sf(t, df), rel=1e-3, abs=1e-36
        )
    assert critical_t(0.05, df) == approx(stats.t.isf(0.025, df))
