"""The advice: its minimum size and its options, against stocks that are followed by age."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from saurida.methods import advice, status
from saurida.methods.errors import InputError
from saurida.methods.stock import Stock
from tools import stocks
from tools.bench import sizes
from tools.stocks.population import Net

from . import narrow_floats

HEAVY = stocks.Stock(100, 0.2, 0.3, 0.6, 35, 43, 60, 69)


def fitted(truth, gear="trawl", plain=False, fish=20_000, **more):
    lengths = truth.catch(np.random.default_rng(1), fish)
    catches, limits = np.histogram(lengths, np.arange(0, 141, 2.0))
    stock = Stock(100, **{"k": truth.k, "m": truth.m, "l50": truth.l50, "l95": truth.l95} | more)
    sampling = status.Sampling(kinds={"": gear})
    found = status.estimate(
        limits.tolist(), catches.tolist(), stock, sampling=sampling, plain=plain
    )
    return found, stock


def by_kind(found):
    return {option.kind: option for option in found.options}


@pytest.mark.parametrize(("size", "effort", "deaths"), [(60, 1, 0), (55, 0.7, 0.4), (0, 1.5, 0)])
def test_an_option_against_the_true_stock(size, effort, deaths):
    """With exact inputs, so that only the arithmetic is tried."""
    found = advice.advise(
        *fitted(HEAVY, plain=True), proposals=[(size, effort)], discard_deaths=deaths
    )
    option = found.options[-1]
    after = replace(HEAVY, minimum_size=size, f=HEAVY.f * effort, discard_deaths=deaths)
    lengths = HEAVY.catch(np.random.default_rng(2), 100_000)
    kept = effort * np.sum(lengths[lengths >= size] ** 3) / np.sum(lengths**3)
    assert option.spr == approx(after.spr, abs=0.015)
    assert option.long_run_yield == approx(after.yield_per_recruit / HEAVY.yield_per_recruit, 0.04)
    if not deaths:
        assert advice.spawning_at(fitted(HEAVY, plain=True)[0], effort, size)[0] == option.spr
    assert option.first_loss == approx(1 - kept, abs=0.03)


def test_the_years_against_a_projection_by_age():
    option = advice.advise(*fitted(HEAVY, plain=True), proposals=[(60, 1)]).options[-1]
    step = 0.05
    lengths = 100 * -np.expm1(-0.2 * np.arange(step / 2, 40, step))
    before, after = (
        HEAVY.f * stock.selection(lengths) for stock in (HEAVY, replace(HEAVY, minimum_size=60))
    )
    fish = np.exp(-step * np.cumsum(HEAVY.m + before))
    today, catches, eggs = fish @ (before * lengths**3), [], []
    for _ in lengths:
        fish = np.append(1, fish[:-1]) * np.exp(-step * (HEAVY.m + after))
        catches.append(fish @ (after * lengths**3))
        eggs.append(fish @ ((lengths > 60) * lengths**3))
    recovered = step * np.argmax(np.array(eggs) > eggs[0] + 0.9 * (eggs[-1] - eggs[0]))
    assert option.years_to_recover == approx(recovered, abs=1.5)
    assert option.years_to_regain_catch == approx(step * np.argmax(catches > today), abs=1.5)


def test_the_years_need_k_and_follow_its_unit():
    def years(**values):
        return advice.advise(*fitted(HEAVY, **values)).recommended.years_to_recover

    assert years(k=0.2 / 12, m=0.3 / 12, per="month") == years() > 1
    assert years(k=None, m=None, m_over_k=1.5) is None


@pytest.mark.parametrize("confidence", [0.6, 0.8])
def test_the_size_is_the_least_round_one_that_is_enough(confidence):
    given = fitted(HEAVY)
    size = advice.advise(*given, confidence=confidence).minimum_size
    found = advice.advise(*given, confidence=confidence, proposals=[(size - 1, 1)], unit="cm")
    assert size == int(size) and str(found.sentences[0]).startswith(
        f"Land no fish under {size:g} cm"
    )
    assert found.recommended.p_above_limit >= confidence > found.options[-1].p_above_limit
    assert found.options[0].p_above_limit == approx(1 - given[0].p_too_heavy)


def test_a_lightly_fished_stock_needs_no_size_and_is_offered_no_more_effort():
    found = advice.advise(*fitted(replace(HEAVY, f=0.05), l50=40, l95=46))
    assert (found.minimum_size, found.recommended.kind) == (None, "no_change")
    assert max(option.effort for option in found.options) == 1


def test_a_size_is_no_use_if_the_small_fish_die():
    found = advice.advise(*fitted(HEAVY), discard_deaths=1)
    options = by_kind(found)
    assert options["maturity"].spr == approx(options["no_change"].spr)
    assert (found.minimum_size, found.recommended.effort) == (None, approx(0.7))
    assert found.sentences[-1].key == "advice.no_size_enough"


def test_where_no_bearable_size_is_enough_the_option_that_does_more_is_recommended():
    depleted = replace(HEAVY, f=5 * HEAVY.f)
    found = advice.advise(*fitted(depleted), confidence=0.99, unit="cm")
    assert found.recommended.kind == "maturity" and found.minimum_size == approx(depleted.l50)
    assert by_kind(found)["if_discards_die"].size == found.minimum_size
    assert str(found.sentences[0]).startswith(f"Land no fish under {depleted.l50:g} cm")
    # The simulator agrees that this does more, for spawning and for the catch.
    sized, cut = replace(depleted, minimum_size=depleted.l50), replace(depleted, f=0.7 * depleted.f)
    assert sized.spr > 2 * cut.spr and sized.yield_per_recruit > cut.yield_per_recruit


def test_a_gill_net_cannot_catch_the_fish_that_a_size_would_spare():
    netted = replace(HEAVY, net=Net(50, 6, 9), net_share=1, f=2)
    found = advice.advise(*fitted(netted, "gillnet"), confidence=0.9)
    assert by_kind(found)["maturity"].long_run_yield < 0.4
    assert found.recommended.kind == "effort" and found.minimum_size is None
    assert found.sentences[-1].key == "advice.size_too_costly"


@pytest.mark.parametrize(
    ("asked", "cause"),
    [
        ({"confidence": 80}, "0.8 is 80%"),
        ({"discard_deaths": float("nan")}, "0 to 1"),
        ({"proposals": [(600, 1)]}, "Linf 100"),
        ({"proposals": [(0, -1)]}, "effort"),
    ],
)
def test_refusals(asked, cause):
    with pytest.raises(InputError, match=cause):
        advice.advise(*fitted(HEAVY), **asked)


def test_a_handful_of_fish_gets_no_advice():
    with pytest.raises(InputError, match="30 fish are too few"):
        advice.advise(*fitted(HEAVY, fish=30))


def test_any_status_gets_sound_advice():
    rng = np.random.default_rng(3)
    for _ in range(40):
        limits = np.cumsum(rng.lognormal(0, 0.5, 15)).tolist()
        stock = Stock(limits[-1] * rng.uniform(0.9, 3), 0.5, linf_error=rng.uniform(0, 0.8))
        found = status.estimate(limits, (50 * rng.lognormal(0, 2, 14)).round().tolist(), stock)
        for option in advice.advise(found, stock).options:
            assert 0 <= option.spr_low <= option.spr <= option.spr_high <= 1
            assert option.long_run_yield >= 0 and -1e-9 <= option.first_loss <= 1


def test_single_precision():
    single = narrow_floats.load(24)
    limits, catches = (
        [5.0 * i for i in range(4, 17)],
        [9.0, 60, 190, 260, 200, 130, 80, 40, 20, 9, 4, 2],
    )
    sampling, stock = single("status").Sampling(kinds={"": "trawl"}), single("stock").Stock(100.0)
    found = single("status").estimate(limits, catches, stock, sampling=sampling)
    board = single("advice").advise(found, stock)
    exact = advice.advise(status.estimate(limits, catches, stock, sampling=sampling), stock)
    for ours, theirs in zip(board.options, exact.options, strict=True):
        for name in "size", "p_above_limit", "long_run_yield":
            assert getattr(ours, name) == approx(getattr(theirs, name), abs=0.002)


def test_a_quick_run_of_the_benchmark():
    found = sizes.outcomes("60 trawl trips", 30)
    assert found["advice"].above_the_limit >= 75 > found["no change"].above_the_limit
