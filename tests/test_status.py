"""The spawning potential ratio, its interval, and what is said of it."""

import re

import numpy as np
import pytest
from pytest import approx

from saurida.methods import status
from saurida.methods._status.interval import Interval, depletion
from saurida.methods._status.posterior import MODEL_ERROR
from saurida.methods.errors import InputError
from saurida.methods.indicators import indicators
from saurida.methods.remedies import Remedies
from saurida.methods.stock import Stock
from tools import stocks

from . import lbspr_oracle as oracle
from . import narrow_floats

# The first year of the LBSPR package's example, in classes 5 wide from 0.
EXAMPLE = [0, 0, 0, 0, 0, 4, 0, 24, 52, 84, 104, 168, 128, 84, 120, 92, 32, 24, 28, 4, 8]
KNOWN = {"m_over_k": 1.5, "l50": 66, "l95": 70}
EXACT = KNOWN | {"linf_error": 0, "m_error": 0, "l50_error": 0}
FLAGS = Remedies(linf="--linf", k="--k", m="--m", maturity="--maturity", measured="--measured")


def estimate(
    catches, width=5, linf=100, measured=None, values=KNOWN, gear="trawl", plain=False, **more
):
    limits = [width * i for i in range(len(catches) + 1)]
    stock, sampling = Stock(linf, **values | more), status.Sampling(kinds={"": gear})
    return status.estimate(
        limits, list(catches), stock, measured, FLAGS, sampling=sampling, plain=plain
    )


def modelled(f_over_m, width=5, fish=5000):
    return np.round(fish * oracle.shares(width, 100, 1.5, f_over_m, 50, 65)).tolist()


def keys(found):
    return [message.key for message in found.messages]


def width(found):
    return found.spr_high - found.spr_low


# LBSPR 0.1.9 in R drew each sample of 3000 fish, and fitted it in classes 0.25 wide with Linf 100.
# They are summed here into classes 2 wide. Inputs: M/K, L50, L95. Its fit: F/M, SL50, SL95, SPR.
FROM_R = [
    (
        (1.5, 66, 70),
        (0.9054, 49.04, 63.34, 0.2536),
        "0 0 0 0 0 0 0 0 0 2 0 3 4 8 3 10 12 21 29 29 54 82 102 133 145 148 200 198 188 196 173 "
        "185 159 124 119 99 101 81 76 71 72 43 37 21 23 12 10 10 6 3 5 2 0 1",
    ),
    (
        (0.8, 55, 63),
        (2.5226, 39.75, 47.51, 0.0897),
        "0 0 0 0 0 0 0 0 0 0 0 0 4 0 7 11 17 39 71 104 173 192 226 192 193 198 175 176 147 134 "
        "131 104 94 101 89 75 55 51 39 40 31 32 25 25 15 7 10 3 7 3 2 1 1",
    ),
    (
        (2.5, 50, 60),
        (0.3754, 29.70, 39.69, 0.4523),
        "0 0 1 1 0 1 2 4 13 18 22 41 56 94 125 161 194 181 200 218 160 170 159 133 140 115 103 93"
        " 87 70 66 57 53 51 32 34 26 20 25 17 12 8 11 12 6 1 2 1 3 0 0 1",
    ),
]


@pytest.mark.parametrize(("inputs", "theirs", "counts"), FROM_R)
def test_plain_against_the_r_package(inputs, theirs, counts):
    values = dict(zip(("m_over_k", "l50", "l95"), inputs, strict=True))
    found = estimate([int(x) for x in counts.split()], 2, values=values, plain=True)
    assert (found.f_over_m, found.sl50, found.sl95) == approx(theirs[:3], rel=0.02)
    assert found.spr == approx(theirs[3], abs=0.005)


def test_plain_recovers_the_r_packages_own_stock():
    """Its SPR for F/M 1 and selection at 50 and 65 is 0.2328 in classes 0.25 wide."""
    found = estimate(modelled(1, 0.25, 1e8), 0.25, plain=True)
    assert (found.f_over_m, found.sl50, found.sl95) == approx((1, 50, 65), rel=0.015)
    assert found.spr == approx(0.2328, abs=0.003)


@pytest.mark.parametrize("seed", range(4))
def test_plain_against_scipy(seed):
    rng = np.random.default_rng(seed)
    stock = stocks.random_stock(rng)
    step, ratio = stock.linf / 50, stock.m / stock.k
    catches = np.bincount((stock.catch(rng, 2000) / step).astype(int))[:60].tolist()
    mature = {"l50": stock.l50, "l95": stock.l95}
    found = estimate(catches, step, stock.linf, plain=True, m_over_k=ratio, **mature)
    best = oracle.fit(catches, step, stock.linf, ratio)
    # The oracle does not pool the largest 0.5 % of the fish.
    assert (found.f_over_m, found.sl50, found.sl95) == approx(best, rel=0.04)
    assert found.spr == approx(
        oracle.spr(step, stock.linf, ratio, *best, *mature.values()), rel=0.03
    )


@pytest.mark.parametrize("f_over_m", [0.5, 2])
def test_the_interval_against_a_markov_chain(f_over_m):
    """It is drawn from the fit's curvature, and the chain from the whole posterior."""
    found = estimate(modelled(f_over_m))
    fit, rng = found._posterior.fits[0].fit, np.random.default_rng(1)
    half = np.array([row + [0] * (len(fit.point) - len(row)) for row in fit.information])
    precision = half + np.tril(half, -1).T + np.eye(len(half))
    steps = 0.6 * rng.multivariate_normal(np.zeros(len(half)), np.linalg.inv(precision), 5000)
    point, cost, drawn = np.array(fit.point), fit.cost, []
    for i, step in enumerate(steps):
        tried = point + step
        its = sum(x * x for x in [*fit._residuals(tried[:-1].tolist()), *tried])
        if np.log(rng.random()) < (cost - its) / 2:
            point, cost = tried, its
        if i % 10 == 0:
            stock = fit.stock(point.tolist())
            drawn.append(depletion(stock.spr(stock.total_fishing())))
    chain = Interval([(1 / len(drawn), x, MODEL_ERROR) for x in drawn])
    for ours, chance in (found.spr_low, 0.05), (found.spr, 0.5), (found.spr_high, 0.95):
        assert depletion(ours) == approx(depletion(chain.quantile(chance)), abs=0.17)


@pytest.mark.parametrize("world", ["very heavy fishing", "light fishing"])
def test_single_precision(world):
    ((stock, sample),) = stocks.simulate(world, 1, seed=3)
    single, narrow = narrow_floats.load(24), narrow_floats.narrow
    limits, catches, linf = narrow((sample.limits, sample.catches, stock.linf))
    board = single("status").estimate(limits, catches, single("stock").Stock(linf))
    exact = status.estimate(limits, catches, Stock(linf))
    for name in "spr", "spr_low", "spr_high", "f_over_m", "sl50", "p_too_heavy", "effort_40":
        assert getattr(board, name) == approx(getattr(exact, name), rel=0.01, abs=2e-4), name


def test_units_raising_and_empty_classes_change_nothing():
    usual = estimate(EXAMPLE)
    others = [
        estimate(EXAMPLE, 50, 1000, l50=660, l95=700),
        estimate([137.5 * catch for catch in EXAMPLE], measured=sum(EXAMPLE)),
        estimate(EXAMPLE + [0] * 200),
        estimate(EXAMPLE, k=0.02, m=0.03, m_over_k=None),
    ]
    for other in others:
        assert (other.spr, other.spr_low) == approx((usual.spr, usual.spr_low), rel=1e-3)


def test_a_plus_group_and_wide_classes_are_modelled_as_such():
    catches = modelled(1, fish=1e6)
    for lowers in list(range(0, 75, 5)), [0, 30, 45, 50, 60, 75, 90]:
        pooled = np.add.reduceat(catches, [lower // 5 for lower in lowers]).tolist()
        found = status.estimate(lowers, pooled, Stock(100, **KNOWN), plain=True)
        assert found.spr == approx(0.2321, abs=0.005)
        assert found.expected == approx(pooled, rel=0.02, abs=500)


@pytest.mark.parametrize("length", [100, 115, 500])
def test_one_giant_hardly_matters(length):
    catches = modelled(3, fish=400) + [0] * 100
    before = estimate(catches).spr
    catches[length // 5] += 1
    assert estimate(catches).spr == approx(before, abs=0.01)


def test_the_sample_corrects_a_wrong_linf():
    truth = oracle.spr(5, 100, 1.5, 0.5, 50, 65, 66, 70)
    free, held = (estimate(modelled(0.5), linf=125, linf_error=x) for x in (0.2, 0))
    assert free.fitted_linf < 113 and held.fitted_linf == 125
    assert abs(free.spr - truth) < 0.8 * abs(held.spr - truth)


def test_the_verdict_leads_with_the_chance_of_one_event():
    found = [estimate(modelled(x), values=EXACT) for x in (3, 1.5, 0.8, 0.3)]
    found.append(estimate(modelled(0.2), values=EXACT, spr_limit=0.2))
    assert [x.too_heavy for x in found] == [True, None, None, None, False]
    assert [x.headline for x in found] == [
        "Probably fished too hard", "Seems fished too hard", "Cannot tell",
        "Seems not fished too hard", "Probably not fished too hard",
    ]  # fmt: skip
    for each in found:
        said = re.match(r"(\d+)% chance that the stock is fished too hard: ", each.verdict)
        assert int(said[1]) == approx(100 * each.p_too_heavy, abs=1)
        assert (each.settle is None) == (each.too_heavy is not None) and not each.warnings
    advice = [x.advice.split(" effort")[0] for x in found]
    assert advice[:4] == ["Cut", "Cut", "Do not let", "No cut seems to be needed, but do not let"]
    assert "by 30% as a first step" in found[0].advice and found[0].effort_40 < 0.4


def test_errors_follow_the_source():
    def errors(**values):
        found = estimate(modelled(1), **values)
        return found.linf_error, found.m_error, found.l50_error

    assert errors() == (0.1, 0.3, 0.1)
    assert errors(linf_source="measured", m_source="borrowed") == (0.05, 0.55, 0.1)
    assert errors(linf_source="borrowed", linf_error=0.03, l50=None) == (0.03, 0.3, 0.25)
    assert errors(m_over_k=None)[1] == 0.7
    assert errors(m_over_k=None, k=0.2, temperature=27, m_source="measured")[1] == 0.85


def test_a_gill_net_cannot_tell_a_dome_from_heavy_fishing():
    net = stocks.population.Net(50, 7, 14)
    light = stocks.Stock(100, 0.2, 0.3, 0.15, 40, 50, 66, 70, net=net, net_share=1)
    catches = np.bincount((light.catch(np.random.default_rng(1), 3000) / 5).astype(int)).tolist()
    trawl, unsaid, netted = (estimate(catches, gear=x) for x in ("trawl", "", "gillnet"))
    assert light.spr > 0.5 and trawl.spr_high < light.spr < netted.spr_high
    assert trawl.p_too_heavy > unsaid.p_too_heavy > netted.p_too_heavy
    assert unsaid.too_heavy is None and unsaid.to_settle.key == "verdict.measure_gear_kind"
    known = estimate(catches, gear="gillnet", sl50=42, sl95=48, sr50=66)
    assert known.spr_low < light.spr < known.spr_high


@pytest.mark.parametrize(
    ("doubtful", "named"),
    [
        ({"linf_error": 0.2}, "linf"),
        ({"m_error": 0.7}, "m"),
        ({"l50": None, "l50_error": None}, "maturity"),
        ({"measured": 60}, "trips"),
    ],
)
def test_it_names_what_would_narrow_it_most(doubtful, named):
    assert estimate(modelled(1.2), values=EXACT, **doubtful).to_measure[0].name == named


def test_the_narrowing_foretold_is_about_that_found():
    before = estimate(modelled(1.2), values=EXACT, m_error=0.7)
    best = before.to_measure[0]
    after = estimate(modelled(1.2), values=EXACT, m_error=0.2)
    assert best.high - best.low == approx(width(after), rel=0.2) and width(after) < width(before)


def test_the_effort_and_the_length_that_give_the_target():
    found = estimate(modelled(2, fish=1e6), plain=True, spr_target=0.35)
    assert oracle.spr(1, 100, 1.5, 2 * found.effort_40, 50, 65, 66, 70) == approx(0.35, abs=0.006)
    length = found.first_capture_40
    assert oracle.spr(1, 100, 1.5, 2, length, 1.3 * length, 66, 70) == approx(0.35, abs=0.006)


def test_a_handful_of_fish_gives_no_verdict():
    found = status.estimate([20, 21, 22, 23], [1, 1, 1], Stock(40, m_over_k=1.5, l50=24))
    assert found.verdict.startswith("Cannot tell from only 3 fish")
    assert found.effort_40 is None and "no ground for any change" in found.advice


def test_many_fish_are_never_called_too_few():
    ragged = 1000 * np.random.default_rng(1).multinomial(113, oracle.shares(5, 100, 1.5, 1, 50, 65))
    found = estimate(ragged.tolist())
    assert "few" not in " ".join([found.verdict, found.settle, *found.warnings])
    assert keys(estimate([catch / 7 for catch in modelled(1)])) == ["status.not_whole_fish"]


SKEWED = [0] * 11 + [1, 2, 1, 4, 4, 10, 16, 17, 38, 51, 94, 151, 216, 316, 460, 581, 546, 367, 121]
TWO_MODES = [0, 0, 0, 10, 200, 400, 150, 20, 10, 30, 150, 300, 280, 120, 30, 5]


@pytest.mark.parametrize(
    ("catches", "values", "key"),
    [
        (SKEWED, {"width": 2, "linf": 64, "l50": 33, "l95": 38}, "late_selection"),
        (TWO_MODES, {}, "bad_fit"),
        (modelled(12), EXACT, "f_far_over_m"),
        (modelled(0.05), {"linf": 85, "plain": True}, "as_unfished"),
        (
            np.round(5000 * oracle.shares(5, 100, 1.5, 0.1, 30, 35)),
            {"linf": 65, "l50": 40, "l95": 45},
            "other_linf",
        ),
    ],
)
def test_a_fit_that_makes_no_sense_is_never_firm(catches, values, key):
    found = estimate(catches, **values)
    assert keys(found)[0] == "status." + key and found.too_heavy is None
    assert found.spr_low < 0.3 < found.spr_high and "makes little sense" in found.settle


def test_indicators():
    found = indicators([10, 20, 30, 40], [50, 30, 20], 45, 1.5, l50=25, first_capture=20)
    assert found.optimal_length == 30
    assert (found.mature, found.optimal, found.mega_spawners) == approx((0.35, 0.15, 0.14))
    assert (found.mean_length, found.length_at_f_m) == approx((29, 0.75 * 20 + 0.25 * 45))


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"linf": 10, "l50": None}, "too small for these fish"),
        ({"linf": 1000}, "too large for these fish"),
        ({"linf": float("nan")}, "Linf nan"),
        ({"m": 0.3}, r"without K.*\(--k\)"),
        ({"m_over_k": None, "temperature": 25}, "without K"),
        ({"m_over_k": 18}, "one per month"),
        ({"l50": 660}, r"L50 660.*\(--maturity\)"),
        ({"l95": 60}, "L95 60 is not above"),
        ({"linf_error": 5}, "0.1 is 10%"),
        ({"m_error": -1}, "error of M"),
        ({"linf_source": "guessed"}, "measured or borrowed"),
        ({"gear": "dynamite"}, "no kind of gear"),
        ({"cv": 10}, "not between"),
        ({"measured": 0}, "fish measured"),
    ],
)
def test_refusals(changes, cause):
    with pytest.raises(InputError, match=cause):
        estimate(EXAMPLE, **changes)


def test_any_sample_gets_sound_figures_or_a_refusal():
    rng = np.random.default_rng(2)
    answers = 0
    for _ in range(150):
        size = rng.integers(3, 40)
        limits = np.cumsum(rng.lognormal(0, 1, size + rng.integers(2))).tolist()
        catches = (rng.lognormal(0, 3, size) * rng.integers(0, 2, size)).round().tolist()
        try:
            stock = Stock(limits[-1] * rng.uniform(0.7, 3), linf_error=rng.uniform(0, 0.8))
            found = status.estimate(limits, catches, stock, plain=rng.random() < 0.2)
        except InputError:
            continue
        answers += 1
        assert 0 <= found.spr_low <= found.spr <= found.spr_high <= 1
        assert found.too_heavy is None or abs(found.p_too_heavy - 0.5) > 0.449
        for text in found.verdict, found.advice, *found.warnings, *found.assumed:
            assert text.isascii() and len(text) < 180
    assert answers > 100


def test_the_work_is_sliced():
    work = status.estimating(list(range(0, 110, 5)), EXAMPLE, Stock(100))
    assert 30 < sum(1 for _ in work) < 400
