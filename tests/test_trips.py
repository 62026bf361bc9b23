"""Trips are pooled last, and nothing is rounded."""

import pytest

from saurida.methods.trips import Trip, pool


def test_trips_are_read_once_and_summed():
    trips = [
        Trip("a", 20261120, "hook", {3: 1, 5: 4}, {3: 1.4, 5: 5.6}),
        Trip("empty", 20250101, "", {}, {}),
        Trip("b", 0, "trap", {5: 2}, {5: 2}),
        Trip("c", 20260100, "trap", {6: 1}, {6: 10}),
    ]
    pooled = pool(iter(trips))
    assert (pooled.trips, pooled.measured(), pooled.classes()) == (3, 8, range(3, 7))
    assert (pooled.first_date, pooled.last_date) == (20260100, 20261120)
    assert pooled.catches == pytest.approx({3: 1.4, 5: 7.6, 6: 10})
    assert not pool([]).classes()
