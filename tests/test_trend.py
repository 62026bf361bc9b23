"""Better or worse, on made-up years whose trend is known."""

import numpy as np
import pytest
from scipy import stats

from saurida.methods.trend import trend
from saurida.methods.trips import Trip

LIMITS = [float(x) for x in range(10, 71)]


def years(means, seed=1, trips=30, young=None):
    """Trips of ten fish that are much alike, about each year's mean."""
    random = np.random.default_rng(seed)
    for year, mean in enumerate(means, 2010):
        for trip in range(trips):
            lengths = random.normal(random.normal(mean, 3), 3, 10).clip(10, 69.9)
            counts = dict(
                zip(*np.unique(lengths.astype(int) - 10, return_counts=True), strict=True)
            )
            counts = {int(i): float(n) for i, n in counts.items()} | {0: (young or {}).get(year, 0)}
            yield Trip(f"{year}-{trip}", 10000 * year + 601, "", counts, counts)


@pytest.mark.parametrize("direction", [1, -1])
def test_a_steady_change_is_told_with_its_size_and_span(direction):
    found = trend(LIMITS, years(45 + direction * np.linspace(-3, 3, 10)), l50=25)
    line = stats.linregress(found.years, found.mean_lengths)
    assert (found.direction, found.years) == (direction, list(range(2010, 2020)))
    assert found.change == pytest.approx(9 * line.slope / np.mean(found.mean_lengths))
    assert found.change == pytest.approx(direction * 6 / 45, abs=0.03)
    assert "2010 to 2019" in str(found.message)


def test_trips_and_year_classes_alone_seldom_make_a_trend():
    random, told = np.random.default_rng(7), 0
    for seed in range(60):
        means = [45.0]
        for _ in range(7):
            means.append(45 + 0.4 * (means[-1] - 45) + random.normal(0, 1))
        told += bool(trend(LIMITS, years(means, seed, trips=8), l50=25).direction)
    assert told <= 6


def test_a_flood_of_young_fish_is_no_loss_of_large_ones():
    young = {year: 5.0 * (year - 2010) for year in range(2010, 2020)}
    assert trend(LIMITS, years([45] * 10, young=young), l50=25).direction == 0


def test_three_years_say_nothing_and_only_the_last_fifteen_count():
    found = trend(LIMITS, years([50, 45, 40]), l50=25)
    assert (found.direction, found.change, found.message.key) == (0, None, "trend.few_years")
    found = trend(LIMITS, years([60] * 5 + [45] * 15, trips=5), l50=25)
    assert (found.direction, found.years[0]) == (0, 2015)
