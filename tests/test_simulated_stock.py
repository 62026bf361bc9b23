"""The methods that the papers do not work through, on stocks whose parameters are known."""

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad
from scipy.optimize import brentq, minimize_scalar

from saurida.methods import catch_curve, mean_size, prediction, selection
from saurida.methods.cohort import back_calculate
from saurida.methods.cumulated_curve import cumulated_curve
from saurida.methods.fcurve import fit
from saurida.methods.powell_wetherall import powell_wetherall

from . import narrow_floats, oracle
from .papers import CATCHES, LIZARDFISH, LOWERS, MIDPOINTS

STOCKS = [(30, 0.6, 1.8), (80, 0.2, 0.9), (14, 1.5, 3.3)]  # L∞, K, Z


def fished(linf, k, z, first=0.35):
    """Lengths of a million fish with exponential lives, all caught from `first`·L∞ on."""
    ages = np.random.default_rng(1).exponential(1 / z, 1_000_000)
    return linf - linf * (1 - first) * np.exp(-k * ages)


def binned(lengths, linf):
    catches, limits = np.histogram(lengths, np.linspace(0.35 * linf, linf, 40))
    return limits.tolist(), catches.tolist()


@pytest.mark.parametrize(("linf", "k", "z"), STOCKS)
def test_z_and_linf_are_recovered(linf, k, z):
    lengths = fished(linf, k, z)
    sample = binned(lengths, linf)
    wetherall = powell_wetherall(*sample)
    assert (wetherall.linf, wetherall.z_over_k) == approx((linf, z / k), rel=0.01)
    assert cumulated_curve(*sample, linf, k).z == approx(z, rel=0.01)
    assert catch_curve.by_length(*sample, linf, k).z == approx(z, rel=0.01)
    by_mean = mean_size.z_from_mean_length(linf, k, 0.35 * linf, lengths.mean())
    assert by_mean.z == approx(z, rel=0.01)


def test_single_precision_on_a_simulated_sample():
    sample = binned(fished(*STOCKS[0]), 30)
    single, narrow = narrow_floats.load(24), narrow_floats.narrow
    assert single("powell_wetherall").powell_wetherall(*narrow(sample)).linf == approx(
        powell_wetherall(*sample).linf, rel=1e-4
    )
    assert single("cumulated_curve").cumulated_curve(*narrow((*sample, 30, 0.6))).z == approx(
        cumulated_curve(*sample, 30, 0.6).z, rel=1e-4
    )


def test_the_catch_curve_by_age():
    catches = [5, 300] + [1000 * np.exp(-0.8 * age) for age in range(6)]
    result = catch_curve.by_age(list(range(8)), catches)
    assert (result.z, result.start, result.end) == (approx(0.8), 3, 7)


def test_a_logistic_selection_is_recovered():
    lowers = np.arange(6, 27, 0.5)
    f = 1.2 / (1 + np.exp(-1.5 * (lowers + 0.25 - 11)))
    catches = oracle.catches_of(lowers, f, 30, 0.6, 0.9, 1e6)
    result = selection.from_catch_curve(lowers.tolist(), catches, 30, 0.6, 0.9, full=14.25)
    assert (result.z, result.l50) == approx((2.1, 11), rel=0.02)


TABLE = back_calculate(*LIZARDFISH)


def totals(f, effort):
    """Yield and biomass of the lizardfish's recruits, from the oracle's catches."""
    f = effort * np.array(f)
    catches = np.array(oracle.catches_of(LOWERS, f, 37.07, 0.1179, 0.1179, TABLE.n[0]))
    z = f[-1] + 0.1179
    plus = quad(lambda t: z * np.exp(-z * t) * (37.07 - 7.07 * np.exp(-0.1179 * t)), 0, np.inf)[0]
    weights = 0.01 * np.array([*MIDPOINTS, plus]) ** 3
    return catches @ weights, (catches / f) @ weights


def test_todays_effort_returns_the_observed_catches():
    assert prediction.predict(TABLE, prediction.pattern(TABLE)).catches == approx(CATCHES, rel=1e-9)


@pytest.mark.parametrize("effort", [0.25, 1, 3])
def test_yield_and_biomass(effort):
    result = prediction.predict(TABLE, TABLE.f, effort)
    assert (result.total_yield, result.biomass) == approx(totals(TABLE.f, effort))


@pytest.mark.parametrize("bits", [53, 24])
def test_f_max_and_f_01(bits):
    def slope(effort):
        return (totals(TABLE.f, effort + 1e-7)[0] - totals(TABLE.f, effort)[0]) / 1e-7

    top = minimize_scalar(lambda x: -totals(TABLE.f, x)[0], bounds=(0.01, 3)).x
    tenth = brentq(lambda x: slope(x) - 0.1 * slope(1e-9), 0.01, top)
    module = prediction if bits == 53 else narrow_floats.load(bits)("prediction")
    points = module.reference_points(TABLE, TABLE.f)
    assert (points.effort_max, points.effort_01) == approx((top, tenth), rel=1e-3)


def test_another_size_at_first_capture():
    assert prediction.pattern(TABLE, None, 14) == [0, 0, *TABLE.f[2:]]
    assert prediction.pattern(TABLE, None, 15)[2] == approx(
        TABLE.f[2] * np.log(22.07 / 21.07) / np.log(23.07 / 21.07)
    )
    curve = fit(MIDPOINTS, TABLE.f[:-1])
    assert prediction.pattern(TABLE, curve, 14)[:-1] == approx(
        oracle.curve((0.611203, 4.219906, 14), MIDPOINTS), rel=1e-5
    )


def test_the_what_if_command(saurida, lizardfish):
    command = "what-if", lizardfish, "--linf", 37.07, "--k", 0.1179, "--terminal-f", 0.5
    (today,) = saurida.json(*command, "--effort", 1)["efforts"]
    assert [row["catch"] for row in today["classes"]] == approx(CATCHES)
    assert "F-max: 0.33 times" in saurida(*command)
    assert "plus group" in saurida.refuses(*command, "--first-capture", 31)
