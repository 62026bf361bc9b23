"""Changing and striking earlier fish, and pooling."""

from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from saurida.storage import catalog, exchange, samples
from saurida.storage.sample import Sample
from saurida.storage.settings import Settings

from .stores import files, haul, held


@settings(max_examples=20)
@given(st.randoms(use_true_random=True))
def test_corrections_undo_and_restarts_agree_with_a_plain_list(tmp_path_factory, rng):
    root = tmp_path_factory.mktemp("store").as_posix()
    sample = haul(root)
    fish = []
    for _ in range(250):
        action, length = rng.random(), rng.randrange(10_000, 20_000)
        if action < 0.5 or not fish:
            sample.add_fish(length)
            fish.append(length)
        elif action < 0.8:
            back = rng.randrange(min(9, len(fish)))
            length = rng.choice([0, length, length])
            sample.correct(list(sample.entries())[back], length)
            at = len(fish) - 1 - back
            fish[at : at + 1] = [length] if length else []
        elif action < 0.95:
            sample.undo()
            fish.pop()
        else:
            sample = Sample(root, 1)
        assert [entry.length for entry in sample.entries()] == fish[::-1]
        assert sample.counts == Counter(length // 1000 for length in fish)


def test_undoing_a_count_keeps_a_correction_that_came_after_it(root):
    sample = haul(root, 20, 21)
    sample.set_count(22, 7)
    sample.correct(list(sample.entries())[-1], 22_000)
    assert sample.counts == {21: 1, 22: 8}
    assert sample.last_entry()[1:] == (22, 0, 1)
    sample.undo()
    assert Sample(root, 1).counts == {21: 1, 22: 1}


def test_a_fish_is_not_struck_twice(root):
    sample = haul(root, 20, 20, 21, 21)
    last, *_, first = sample.entries()
    sample.correct(last, 0)
    with pytest.raises(ValueError, match="no such fish"):
        sample.correct(last, 0)
    sample.set_count(20, 1)  # which of the two that removed, nobody knows
    with pytest.raises(ValueError, match="recounted"):
        sample.correct(list(sample.entries())[-1], 0)
    assert (first.length, sample.counts) == (20_000, {20: 1, 21: 1})


def test_a_pool_keeps_the_number_measured_and_its_members(root, tmp_path):
    haul(root, 20, 21, catch_weight=40_000, sample_weight=2000)
    haul(root, 22)
    pool = samples.pool(root, [2, 1])
    assert (pool.total, pool.measured, pool.members) == (41, 3, [1, 2])
    pool.add_fish(20_500)
    assert Sample(root, 3).measured_counts() == {20: 2, 21: 1, 22: 1}
    pool.set_fields(catch_weight=10_000, sample_weight=3000)
    text = exchange.to_csv(pool)
    # Its weights raise its own fish and sample 2's, and not sample 1's again.
    assert text.splitlines()[1].startswith("3,2026-12-20,1,12,,cm,20,21,23.333,2,10,3,1+2,")
    again = exchange.from_csv(tmp_path.as_posix(), text)
    assert (again.catches(), again.measured) == ({20: 23_333, 21: 20_000, 22: 3333}, 4)
    with pytest.raises(ValueError, match="has these fish already"):
        exchange.from_csv(tmp_path.as_posix(), exchange.to_csv(Sample(root, 2)))


def test_a_pool_follows_its_members(root):
    first, second = haul(root, 20, 21), haul(root, 22)
    samples.pool(root, [1, 2]).set_count(22, 3)
    first.correct(next(first.entries()), 25_000)
    second.add_fish(22_000)
    assert Sample(root, 3).counts == {20: 1, 22: 4, 25: 1}
    with pytest.raises(ValueError, match="members have 2"):
        Sample(root, 3).set_count(22, 1)
    with pytest.raises(ValueError, match="species and classes of its members"):
        Sample(root, 3).set_fields(species=7)
    first.set_fields(species=7)
    assert (Sample(root, 3).counts, Sample(root, 3).members) == ({22: 4}, [2])


def test_a_deleted_member_is_kept_for_as_long_as_a_pool_has_it(root):
    haul(root, 20), haul(root, 21), haul(root, 22)
    samples.pool(root, [1, 2]), samples.pool(root, [1, 3])
    for number in 1, 4:
        samples.delete(root, number)
    assert held(root) == {2: {21: 1}, 3: {22: 1}, 5: {20: 1, 22: 1}}
    with pytest.raises(ValueError, match="there is no sample 1"):
        Sample(root, 1)
    samples.delete(root, 5)
    assert {name[:12] for name in files(root) if "/" in name} == {
        f"{folder}/000{n}" for folder in ("samples", "journal") for n in (2, 3)
    }


def test_a_member_is_never_counted_twice(root):
    for length in 20, 21, 22:
        haul(root, length)
    first, second = samples.pool(root, [1, 2]), samples.pool(root, [2, 3])
    assert samples.pool(root, [1, 1, 3]).counts == {20: 1, 22: 1}
    assert samples.pool(root, [1, first.number]).counts == {20: 1, 21: 1}
    first.add_fish(30_000)
    nested = samples.pool(root, [first.number, 3, 2])
    assert (nested.counts, nested.members) == ({20: 1, 21: 1, 22: 1, 30: 1}, [1, 2, 3, 4])
    with pytest.raises(ValueError, match="sample 2 would be counted twice"):
        samples.pool(root, [first.number, second.number])


def test_an_open_sample_keeps_its_digit(root):
    for number in range(1, 41):
        Settings(root).select(number)
    assert Settings(root).digits() == {n: n for n in range(1, 10)}
    assert Settings(root).opened() == [*range(1, 10), *range(20, 41)]
    Settings(root).close(2, 5)
    Settings(root).select(41)
    Settings(root).hand_on(9, 42)
    assert Settings(root).digits() == {1: 1, 2: 41, 3: 3, 4: 4, 6: 6, 7: 7, 8: 8, 9: 42}


@pytest.mark.parametrize("index", [None, b"", b"x" * 72], ids=["whole", "empty", "damaged"])
def test_the_catalog_is_newest_first_and_follows_changed_details(root, tmp_path, index):
    for date in 20261221, 20261219, 20261221, 20261220:
        haul(root, 20, date=date)
    Sample(root, 2).set_fields(date=20261222, station=8)
    samples.delete(root, 4)
    if index is not None:
        (tmp_path / "store/index").write_bytes(index)
    for _ in range(2):
        assert [(c.number, c.station) for c in catalog.cards(root)] == [(2, 8), (3, 1), (1, 1)]
