"""A backup goes back whole: nothing overwritten, nothing doubled."""

import shutil
from pathlib import Path

import pytest

from saurida.storage import exchange, pulled, samples, stocks
from saurida.storage.sample import Sample
from saurida.storage.settings import Settings
from saurida.storage.shore import changes, restore

from .conftest import ROOT
from .stores import files, haul, held, old_haul


@pytest.fixture
def back_up(saurida, tmp_path):
    def back_up(store):
        out = tmp_path / f"pull-{len(list(tmp_path.glob('pull-*')))}"
        saurida("pull", "--store", store, "--out", out)
        return next(out.glob("backup-*"))

    return back_up


@pytest.fixture
def spare(tmp_path):
    (tmp_path / "spare").mkdir()
    return (tmp_path / "spare").as_posix()


@pytest.fixture
def put(saurida, spare):
    return lambda backup: saurida("restore", backup, "--store", spare)


def test_format_1_is_restored_as_it_was_and_only_once(put, spare):
    frozen = ROOT / "tests/formats/1"
    before = files(frozen)
    assert "3 sample(s) added" in put(frozen)
    assert held(spare) == held(frozen)
    assert stocks.load(spare, 12, 1)["linf"] == "37.07"
    assert (Settings(spare).current(), pulled.unchanged(spare)) == (3, [1, 3, 5])
    once = files(spare)
    assert "0 sample(s) added, 0 brought up to date, 3 already there" in put(frozen)
    assert (files(spare), files(frozen)) == (once, before)
    assert haul(spare).number == 6


def test_taken_numbers_are_left_alone_and_pools_follow_their_members(put, back_up, root, spare):
    for length in 20, 21, 22:
        haul(root, length)
    samples.pool(root, [1, 2, 3])
    samples.delete(root, 2)
    haul(spare, 30)
    haul(spare, 31)
    backup = back_up(root)
    assert "Under new numbers: 1 is 5" in put(backup)
    assert held(spare) == {1: {30: 1}, 2: {31: 1}, 3: {22: 1}, 4: held(root)[4], 5: {20: 1}}
    assert (Sample(spare, 4).members, Sample(spare, 4).measured) == ([3, 5, 6], 3)
    assert "4 already there" in put(backup)
    assert haul(spare).number == 7


@pytest.mark.parametrize(("make", "alike"), [(haul, 4), (old_haul, 3)])
def test_like_samples_are_each_restored(put, back_up, root, spare, make, alike):
    """Only in format 1 can two samples that are the same in every entry not be told apart."""
    for store in root, root, root, spare:
        make(store, 20, 21)
    make(spare, 20, 22)  # the same haul and first fish, on another board
    put(back_up(root))
    assert sorted(map(sorted, held(spare).values())) == [[20, 21]] * alike + [[20, 22]]


@pytest.mark.parametrize("order", [1, -1])
def test_an_older_and_a_newer_backup_give_the_newer_sample(put, back_up, root, spare, order):
    haul(spare, 30, station=9)
    sample = haul(root, 20, 21)
    backups = [back_up(root)]
    sample.undo()
    sample.add_fish(22_000)
    backups.append(back_up(root))
    for backup in backups[::order]:
        put(backup)
    assert held(spare) == {1: {30: 1}, 2: {20: 1, 22: 1}}
    assert pulled.unchanged(spare) == [2]


def test_copies_that_both_went_on_are_merged_once(put, saurida, back_up, root, spare):
    sample = haul(root, 20, 21, 30)
    put(back_up(root))
    copy = Sample(spare, 1)
    for each in sample, copy:
        each.add_fish(22_000)
    copy.correct(list(copy.entries())[-1], 25_000)
    sample.correct(list(sample.entries())[1], 0)
    sample.set_count(10, 7)
    for _ in range(2):
        put(back_up(root))
        saurida("restore", back_up(spare), "--store", root)
        assert held(root) == held(spare) == {1: {10: 7, 21: 1, 22: 2, 25: 1}}
    assert "1 already there" in saurida.out


@pytest.mark.parametrize(
    ("here", "there"),
    [
        (Sample.undo, Sample.undo),
        (lambda sample: sample.set_count(20, 5), lambda sample: sample.set_count(20, 5)),
        (lambda sample: sample.set_count(20, 5), lambda sample: sample.add_fish(20_000)),
        (lambda sample: sample.set_fields(station=2), lambda sample: sample.set_fields(station=3)),
    ],
)
def test_copies_that_changed_one_thing_are_never_added_up(
    saurida, put, back_up, root, spare, here, there
):
    sample = haul(root, 20, 20)
    put(back_up(root))
    here(Sample(spare, 1))
    there(sample)
    before = held(spare)
    saurida.run("restore", back_up(root), "--store", spare)
    assert held(spare) == before
    assert "cannot be merged" in saurida.err or before == held(root)


def test_a_sample_loaded_from_its_table_is_known_in_a_backup(put, saurida, back_up, root, spare):
    sample = haul(root, 20, 21)
    exchange.from_csv(spare, exchange.to_csv(sample))
    assert "1 already there" in put(back_up(root))
    sample.add_fish(22_000)
    assert saurida.run("restore", back_up(root), "--store", spare) == 1
    assert held(spare) == {1: {20: 1, 21: 1}}


def test_a_sample_of_format_1_that_went_on_in_both_is_left_and_said(
    put, saurida, back_up, root, spare
):
    sample = old_haul(root, 20, 21)
    put(first := back_up(root))
    Sample(spare, 1).add_fish(22_000)
    assert "1 already there" in put(first)
    sample.add_fish(23_000)
    haul(root, 24, station=2)
    assert saurida.run("restore", back_up(root), "--store", spare) == 1
    assert "sample 1 was added to both" in saurida.err
    assert held(spare) == {1: {20: 1, 21: 1, 22: 1}, 2: {24: 1}}


def test_a_whole_copy_mends_what_a_bad_copy_lost(put, saurida, back_up, root, spare, tmp_path):
    haul(root, *range(10, 40)).close()
    good = back_up(root)
    log = shutil.copytree(good, tmp_path / "bad") / "samples/0001"
    log.write_bytes(log.read_bytes()[:-80])
    put(tmp_path / "bad")
    assert "cut short" in saurida.err
    assert (Sample(spare, 1).total, Sample(spare, 1).damaged) == (20, 10)
    assert "1 brought up to date" in put(good)
    assert (held(spare), Sample(spare, 1).damaged) == (held(root), 0)


def test_stopped_after_any_step_and_run_again_it_ends_the_same(back_up, root, spare, tmp_path):
    grown = haul(root, 20, 21)
    shutil.copytree(root, spare, dirs_exist_ok=True)
    grown.add_fish(22_000)
    haul(root, 23, station=2)
    samples.pool(root, [1, 2])
    stocks.save(root, 12, 0, {"linf": "40", "unit": "cm"})
    haul(spare, 30, station=9)
    backup = back_up(root).as_posix()
    steps = restore.plan(backup, spare).changes
    assert len(steps) > 7
    for done in range(len(steps) + 1):
        store = shutil.copytree(spare, tmp_path / f"cut-{done}").as_posix()
        changes.apply(store, steps[:done])
        own = haul(store, 31, station=10)  # and the board is used in between
        changes.apply(store, restore.plan(backup, store).changes)
        found = held(store)
        assert sorted(map(sorted, found.values())) == [
            [20, 21, 22], [20, 21, 22, 23], [23], [30], [31],
        ]  # fmt: skip
        (pool,) = samples.pools(store)
        assert [sorted(found[n]) for n in Sample(store, pool).members] == [[20, 21, 22], [23]]
        assert not own.members and stocks.load(store, 12, 0)["linf"] == "40"


def test_a_stores_own_values_are_kept(put, saurida, back_up, root, spare):
    haul(root, 20)
    haul(spare, 30, species=7)
    for species in 7, 12:
        stocks.save(root, species, 0, {"linf": "40", "k": "0.5", "unit": "cm", "per": "year"})
        stocks.save(spare, species, 0, {"name": "Scad", "largest": "450", "unit": "mm"})
    put(back_up(root))
    assert "species 7 has other values" in saurida.err
    assert "linf" not in stocks.load(spare, 7, 0)
    assert stocks.load(spare, 12, 0).items() >= {"name": "Scad", "linf": "400", "k": "0.5"}.items()


def test_a_pulled_folder_or_its_zip_serves(put, saurida, back_up, root, spare, tmp_path):
    haul(root, 20)
    folder = back_up(root).parent
    assert "1 sample(s) added" in put(folder)
    assert "1 already there" in put(shutil.make_archive(tmp_path / "all", "zip", folder))
    for wrong in folder / "cruise.csv", ROOT / "docs":
        assert "is no backup" in saurida.refuses("restore", wrong, "--store", spare)
    assert "there is no" in saurida.refuses("restore", tmp_path / "none", "--store", spare)


def test_a_full_disk_is_found_before_anything_is_written(saurida, spare, monkeypatch):
    usage = shutil.disk_usage(spare)._replace(free=9000)
    monkeypatch.setattr(shutil, "disk_usage", lambda _: usage)
    assert "8 KB free" in saurida.refuses("restore", ROOT / "tests/formats/1", "--store", spare)
    assert files(Path(spare)) == {}
