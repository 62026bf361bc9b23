"""Cruises that once miscounted. Each string of keys is typed after switching on."""

import resource
import subprocess
import sys

import pytest

from saurida.storage import samples
from saurida.storage.sample import Sample

from .stores import counted, files, haul, old_haul, old_pool, screen

N = "#20261220#1#12####"
SECOND_HAUL_AND_POOL = "D4 #2##### 24#25# D64#1"
TENFOLD = {"catch_weight": 10_000, "sample_weight": 1000}


@pytest.fixture
def out(tmp_path):
    return tmp_path / "ashore"


@pytest.fixture
def spare(tmp_path):
    (tmp_path / "spare").mkdir()
    return (tmp_path / "spare").as_posix()


@pytest.fixture
def pull(saurida, root, out):
    """The catch and the fish measured that cruise.csv then counts."""

    def pull(store=root):
        saurida("pull", "--store", store, "--out", out)
        return round(counted(out).total(), 3), counted(out, "measured").total()

    return pull


def key(root, *runs):
    for typed in runs:
        screen(root, typed)


def test_a_member_that_grew_after_a_pull_and_was_then_deleted(pull, root):
    key(root, N + "20#21#22#")
    pull()
    key(root, "23#" + SECOND_HAUL_AND_POOL, "D5 1# D66 1#")
    assert samples.numbers(root) == [2, 3]
    assert pull() == (6, 6)


def test_a_raised_pool_that_was_pooled_again_and_deleted(pull, root):
    key(root, N + "20#21#" + SECOND_HAUL_AND_POOL, "D63 10#1#", "D4 #3##### 26# D64 3#1")
    key(root, "D5 3# D66 3#")
    assert samples.numbers(root) == [1, 2, 4, 5]
    assert pull() == (41, 5)


def test_a_new_sample_is_never_taken_for_a_pool(pull, root):
    for counts in {20: 1}, {21: 2}, {20: 1, 21: 2}:
        samples.create(root, {"species": 12, "width": 1000}, counts)
    assert pull() == (6, 6)


@pytest.mark.parametrize("other", ["12#", "11#"])
def test_one_more_fish_on_a_board_and_on_its_spare(pull, saurida, root, spare, out, other):
    key(root, N + "D2 10# 100#200#300#")
    pull()
    saurida("restore", out, "--store", spare)
    key(root, "11#")
    key(spare, other)
    pull()
    assert pull(spare) == pull() == (602, 602)


@pytest.mark.parametrize(
    ("first", "second", "fish"),
    [
        ("D2 5# 0#0#0#0#0#4#9#7#", "D2 5# 0#0#0#0#0#3#8#6#1#", 38),
        ("20#", "20#25#18#", 4),
        ("20#", "20#", 2),
    ],
)
def test_two_boards_that_begin_alike(pull, root, spare, first, second, fish):
    key(root, N + first)
    key(spare, N + second)
    pull()
    assert pull(spare) == (fish, fish)


def test_one_member_is_deleted_and_another_grows(pull, root):
    key(root, N + "20#21#" + SECOND_HAUL_AND_POOL, "D5 1# D66 1#", "D5 2# 26#27#")
    assert pull() == (6, 6)
    assert Sample(root, 3).total == 6


def test_a_pools_weights_do_not_raise_its_members_twice(pull, root):
    key(root, N + "20#21# D63 10#1## D D4 #2##### 24#25# D63 10#1## D D64#1", "D63 20#2#")
    assert pull() == (40, 4)
    Sample(root, 3).set_fields(catch_weight=20_000, sample_weight=2000)
    assert pull() == (40, 4)
    assert sum(Sample(root, 3).catches().values()) == 40_000


def test_a_pool_is_not_rounded_class_by_class(pull, root):
    for first in 20, 30:
        haul(root, *range(first, first + 5), catch_weight=1400, sample_weight=1000)
    assert samples.pool(root, [1, 2]).total == 14
    for number in 1, 2:
        samples.delete(root, number)
    assert pull() == (14, 10)


def test_a_pool_follows_a_corrected_weight(pull, root):
    first = haul(root, 20, 21, **TENFOLD)
    haul(root, 22)
    samples.pool(root, [1, 2])
    first.set_fields(catch_weight=5000)
    assert Sample(root, 3).total == 11
    assert pull() == (11, 3)


def test_a_table_that_cannot_be_written_whole_is_left_as_it_was(pull, root, out):
    haul(root, 20)
    pull()
    before = {name: data for name, data in files(out).items() if name.endswith(".csv")}
    for _ in range(6):
        haul(root, 10, 30)
    done = subprocess.run(
        [sys.executable, "-B", "-m", "saurida_host", "pull", "--store", root, "--out", out],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096)),
        capture_output=True,
        text=True,
    )
    assert done.returncode == 1 and "cruise.csv could not be written" in done.stderr
    assert {n: data for n, data in files(out).items() if "backup-" not in n} == before


def test_copies_that_cannot_be_merged_fail_the_pull_and_double_nothing(
    pull, saurida, root, spare, out
):
    key(root, N + "D2 10# 100#200#")
    pull()
    saurida("restore", out, "--store", spare)
    key(root, "D2 10# 110#")
    key(spare, "D2 10# 120#")
    pull()
    assert saurida.run("pull", "--store", spare, "--out", out) == 1
    assert "cannot be merged" in saurida.err and counted(out).total() == 320


# The same cruises, as an earlier release left them.


def test_an_old_pools_member_grew_after_a_pull_and_was_then_deleted(pull, root):
    first = old_haul(root, 20, 21, 22)
    pull()
    first.add_fish(23_000)
    old_haul(root, 24, 25, station=2)
    old_pool(root, [1, 2], dict.fromkeys(range(20, 26), 1))
    samples.delete(root, 1)
    assert pull() == (6, 6)
    Sample(root, 2).add_fish(26_000)
    assert pull() == (7, 7)


def test_an_old_pool_keeps_the_raising_of_one_that_was_deleted(pull, root):
    old_haul(root, 20, 21), old_haul(root, 26)
    old_pool(root, [1, 2], {20: 10, 21: 10, 26: 1}, extra="20:9 21:9")
    assert pull() == (21, 3)


def test_old_sheets_that_begin_with_zeros_are_two_samples(pull, root, spare):
    for store, fish in (root, 4), (spare, 3):
        sample = old_haul(store)
        for i, count in enumerate([0] * 6 + [fish]):
            sample.set_count(i, count)
    pull()
    assert pull(spare) == (7, 7)


def test_old_stations_are_not_taken_for_each_others_pools(pull, root):
    for station, counts in enumerate([{20: 1}, {21: 2}, {20: 1, 21: 2}], 1):
        old_haul(root, counts=counts, station=station)
    assert pull() == (6, 6)
