"""The maturity ogive, against a logistic regression by SciPy."""

import numpy as np
import pytest
from scipy import optimize, special, stats

from saurida.methods import maturity
from saurida.methods.errors import InputError

from . import narrow_floats


def opened(seed, fish=150, l50=24.0, l95=29.0, unit=1):
    """Each fish's length, and whether it is mature."""
    rng = np.random.default_rng(seed)
    lengths = np.round(rng.normal(26, 5, fish).clip(8), 1)
    return unit * lengths, rng.random(fish) < special.expit(
        np.log(19) * (lengths - l50) / (l95 - l50)
    )


def by_length(lengths, mature):
    distinct, at = np.unique(lengths, return_inverse=True)
    return (
        distinct.tolist(),
        np.bincount(at).astype(float).tolist(),
        np.bincount(at, mature).tolist(),
    )


def regression(lengths, mature):
    """L50, L95 and L50's standard error: by simplex, in those very parameters."""

    def logits(p):
        return np.log(19) * (lengths - p[0]) / (p[1] - p[0])

    def deviance(p):
        return np.sum(np.logaddexp(0, logits(p)) - mature * logits(p))

    start = np.quantile(lengths, [0.4, 0.8])
    best = optimize.minimize(deviance, start, method="Nelder-Mead", tol=1e-9).x
    slopes = optimize.approx_fprime(best, logits)
    information = slopes.T * stats.logistic.pdf(logits(best)) @ slopes
    return *best, np.sqrt(np.linalg.inv(information)[0, 0])


@pytest.mark.parametrize("bits", [None, 24])
@pytest.mark.parametrize("unit", [1, 10])
def test_it_agrees_with_an_independent_regression(bits, unit):
    for seed in range(10):
        fish = opened(seed, 60 * (1 + seed), l95=27 + seed, unit=unit)
        l50, l95, error = regression(*fish)
        if bits:
            found = narrow_floats.load(bits)("maturity").fit(
                *narrow_floats.narrow(by_length(*fish))
            )
        else:
            found = maturity.fit(*by_length(*fish))
        ours = found.l50, found.l95, found.l50_error, found.l50_low, found.l50_high
        expected = l50, l95, error / l50, *stats.norm.interval(0.9, l50, error)
        assert ours == pytest.approx(expected, rel=1e-3)
        assert found.at(l95) == pytest.approx(0.95, abs=1e-3)


def test_the_interval_holds_nine_times_in_ten():
    fits = [maturity.fit(*by_length(*opened(seed))) for seed in range(100, 500)]
    assert 0.86 < np.mean([fit.l50_low < 24 < fit.l50_high for fit in fits]) < 0.94


@pytest.mark.parametrize(
    ("mature", "key"),
    [
        ([0, 0, 1, 2], "few_mature"),
        ([18, 20, 20, 20], "few_immature"),
        ([0, 0, 20, 20], "no_overlap"),
        ([0, 9, 20, 20], "no_overlap"),
        ([20, 20, 0, 0], "no_rise"),
        ([18, 12, 7, 2], "no_rise"),
        ([9, 11, 10, 11], "no_rise"),
        ([13, 17, 19, 20], "needs_smaller"),
        ([0, 1, 3, 7], "needs_larger"),
    ],
)
def test_fish_that_do_not_span_the_change_are_refused_with_the_cause(mature, key):
    with pytest.raises(InputError) as refusal:
        maturity.fit([10, 12, 14, 16], [20] * 4, mature)
    assert refusal.value.message.key == "maturity." + key


def test_bad_counts_are_refused_and_a_far_l95_is_told():
    for staged, mature in ([], []), ([9, 9], [3]), ([9, 9], [3, 10]), ([9, float("nan")], [3, 4]):
        with pytest.raises(InputError):
            maturity.fit([10, 12][: len(staged)], staged, mature)
    (warning,) = maturity.fit([10, 12, 14, 16], [20] * 4, [2, 6, 11, 15]).messages
    assert warning.key == "maturity.l95_beyond"


def test_a_verdict_takes_the_females_own_curve_if_they_have_one():
    def rows(fish, is_female):
        return [(x, is_female, n, m) for x, n, m in zip(*by_length(*fish), strict=True)]

    females, males = opened(1), opened(2, l50=20, l95=25)
    values, _ = maturity.for_verdict(iter(rows(females, True) + rows(males, False)), "cm")
    l50, _, error = regression(*females)
    assert (values.get("l50"), values.error("l50")) == pytest.approx((l50, error / l50), rel=1e-3)
    values, _ = maturity.for_verdict(rows(females, True)[:3] + rows(males, False), "cm")
    assert values.known["l50"].origin.key == "maturity.of_all"
    values, (why,) = maturity.for_verdict(rows(females, True)[:3], "cm")
    assert values is None and "stage larger fish" in str(why)
    assert maturity.for_verdict([], "cm") == (None, [])
