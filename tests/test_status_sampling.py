"""What a status makes of trips, years and gears."""

import numpy as np
import pytest
from pytest import approx

from saurida.methods import status
from saurida.methods.stock import Stock
from saurida.methods.trips import Trip
from tools import stocks
from tools.stocks.population import Net

LIMITS = list(range(0, 135, 5))
GIVEN = Stock(100, m_over_k=1.5, l50=60, l95=69)
FISHED = stocks.Stock(100, 0.2, 0.3, 0.45, 40, 50, 60, 69)


def trip(lengths, name="a", year=0, gear="trawl", raising=1):
    counts = dict(enumerate(np.histogram(lengths, LIMITS)[0].tolist()))
    return Trip(name, 10000 * year, gear, counts, {i: raising * n for i, n in counts.items()})


def estimate(trips, **more):
    catches = [sum(each.catches[i] for each in trips) for i in range(len(LIMITS) - 1)]
    measured = sum(sum(each.counts.values()) for each in trips)
    sampling = status.Sampling(iter(trips), **more)
    return status.estimate(LIMITS, catches, GIVEN, measured, sampling=sampling)


@pytest.fixture
def rng():
    return np.random.default_rng(1)


def test_many_trips_are_worth_penningtons_figure(rng):
    schools = [rng.normal(rng.normal(60, 8), 6, rng.integers(5, 40)) for _ in range(400)]
    trips = [trip(school, raising=rng.uniform(1, 5)) for school in schools]
    rows = np.array([list(each.catches.values()) for each in trips])
    middles, catch = np.array(LIMITS[1:]) - 2.5, rows.sum(axis=1)
    means = rows @ middles / catch
    mean = np.average(means, weights=catch)
    of_the_mean = np.sum((catch / catch.mean()) ** 2 * (means - mean) ** 2) / (400 * 399)
    variance = np.average((middles - mean) ** 2, weights=rows.sum(axis=0))
    found = estimate(trips)
    assert found.trips == 400 and found.effective_fish == approx(variance / of_the_mean, rel=0.01)


def test_one_haul_is_worth_two_fish_however_many_are_measured(rng):
    lengths = FISHED.catch(rng, 5000)
    haul, unknown = estimate([trip(lengths)]), estimate([trip(lengths, name="")])
    assert (haul.effective_fish, unknown.effective_fish) == approx((2, 500), rel=0.01)
    assert haul.too_heavy is None and haul.to_measure[0].name == "trips"
    assert unknown.trips is None and haul.spr_high > unknown.spr_high


def test_the_last_three_years_are_used(rng):
    def years(*sizes):
        return estimate([trip(FISHED.catch(rng, n), "", year) for year, n in sizes])

    found = years((2015, 900), (2021, 300), (2022, 300), (2024, 300))
    assert (found.years, sum(found.catches)) == ([2022, 2024], 600)
    assert years((2023, 300), (2024, 300), (2042, 3)).years == [2023, 2024, 2042]


def test_a_year_counts_for_no_more_than_fifty_fish(rng):
    one = estimate([trip(FISHED.catch(rng, 30_000), "", 2024)])
    three = estimate([trip(FISHED.catch(rng, 10_000), "", year) for year in (2022, 2023, 2024)])
    assert three.spr_high - three.spr_low < one.spr_high - one.spr_low


def test_two_gears_are_one_stock_with_two_selections(rng):
    stock = stocks.Stock(100, 0.2, 0.3, 0.6, 60, 70, 60, 69, net=Net(40, 6, 12), net_share=0.5)
    lengths = stock.catch(rng, 20_000)
    netted = rng.random(len(lengths)) < stock.by_net(lengths)
    trips = [trip(lengths[netted], "", gear="net"), trip(lengths[~netted], "", gear="hook")]
    found = estimate(trips, kinds={"net": "gillnet"})
    gears = {gear.name: gear for gear in found.gears}
    assert (gears["net"].sl50, gears["hook"].sl50) == approx((33, 60), rel=0.08)
    assert found.spr_low < stock.spr < found.spr_high and found.misplaced < 0.05
    assert [message.key for message in found.messages] == ["status.gears_differ"]


def test_a_gear_with_few_fish_is_named_as_it_is_joined(rng):
    trips = [trip(FISHED.catch(rng, n), "", gear=x) for x, n in (("trawl", 900), ("spear", 9))]
    found = estimate(trips)
    assert [gear.name for gear in found.gears] == ["trawl + spear"]
    assert "counted with trawl: spear" in " ".join(map(str, found.basis))
