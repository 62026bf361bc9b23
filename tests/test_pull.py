"""Everything comes ashore, once; and what was lost on the way is said."""

import shutil
from pathlib import Path

import pytest

from saurida.storage import pulled, samples, stocks
from saurida.storage.sample import Sample

from .conftest import ROOT
from .stores import counted, files, haul, old_haul, rows

RAISED = {"catch_weight": 40_000, "sample_weight": 2000}


@pytest.fixture
def out(tmp_path):
    return tmp_path / "ashore"


@pytest.fixture
def pull(saurida, root, out):
    return lambda store=root, to=out: saurida("pull", "--store", store, "--out", to)


def test_the_tables(pull, root, out):
    stocks.save(root, 12, 0, {"name": 'Lizard, "long"', "length_type": "FL", "linf": "37.07"})
    sample = haul(root, 21.7, 35, 20.25, 19, sex=2, **RAISED)
    sample.undo()
    sample.correct(list(sample.entries())[1], 21_500)
    haul(root, species=7)
    pull()
    about = '1,2026-12-20,1,12,"Lizard, ""long""",F,FL,cm,'
    assert (out / "cruise.csv").read_text().splitlines()[1:] == [
        about + f"20,21,20,1,40,2,,yes,{sample.identity},,",
        about + f"21,22,40,2,40,2,,yes,{sample.identity},,",
    ]
    assert [row["length"] for row in rows(out / "fish.csv")] == ["21.7", "21.5", "20.25"]
    (listed,) = rows(out / "species.csv")
    assert (listed["species"], listed["linf"], listed["k"]) == ("12", "37.07", "")


@pytest.mark.parametrize("deleted", [[], [1], [1, 2], [3], [4], [2, 3]], ids=str)
def test_each_fish_counts_once_whatever_is_deleted_around_a_pool(pull, root, out, deleted):
    haul(root, 20, 21, **RAISED)
    haul(root, 22)
    samples.pool(root, [1, 2]).add_fish(23_000)
    haul(root, 24)
    samples.pool(root, [3, 4])
    for number in deleted:
        samples.delete(root, number)
    pull()
    assert counted(out) == {20: 20, 21: 20, 22: 1, 23: 1, 24: 1}
    assert counted(out, "measured") == dict.fromkeys(range(20, 25), 1)


def test_a_pools_weights_raise_its_members(pull, root, out):
    haul(root, 20)
    haul(root, 22)
    samples.pool(root, [1, 2]).set_fields(**RAISED)
    pull()
    assert counted(out) == {20: 20, 22: 20}


def test_a_pool_that_names_no_members_is_known_by_its_sum(pull, saurida, root, out):
    old_haul(root, 20, 21, catch_weight=10_000, sample_weight=3000)
    old_haul(root, 21)
    old_haul(root, 21, 22)
    old_haul(root, counts={20: 3, 21: 4, 22: 1}, station=0)
    old_haul(root, counts={20: 3, 21: 9, 22: 1}, station=0)
    pull()
    assert "sample 4 is the sum of [1, 3]" in saurida.err
    assert counted(out, "measured") == {20: 1 + 3, 21: 3 + 9, 22: 1 + 1}


def test_later_pulls_add_up_to_the_whole_cruise(pull, saurida, root, out, tmp_path):
    haul(root, 20)
    second = haul(root, 21, station=2)
    pull()
    first = (out / "cruise.csv").read_bytes()
    second.add_fish(22_000)
    assert pulled.unchanged(root) == [1]
    samples.delete(root, 1)
    pull()
    assert "sample(s) 1 of backup-" in saurida.err
    haul(tmp_path / "other", 30)
    pull(tmp_path / "other")
    assert counted(out) == {20: 1, 21: 1, 22: 1, 30: 1}
    assert [row["length"] for row in rows(out / "fish.csv")] == ["30", "21", "22", "20"]
    assert (out / "earlier/cruise.csv").read_bytes() == first


def test_pulling_again_changes_nothing(pull, root, out):
    haul(root, 20)
    pull()
    before = files(out), files(root)
    pull()
    pull(next(out.glob("backup-*")))
    assert (files(out), files(root)) == before


@pytest.mark.parametrize("name", ["samples/0001", "journal/0001-38"])
def test_a_backup_cut_short_anywhere_is_reported(pull, saurida, root, out, tmp_path, name):
    haul(root, *range(10, 40))
    pull()
    (backup,) = out.glob("backup-*")
    whole = (backup / name).read_bytes()
    for size in range(0, len(whole), 12):
        (backup / name).write_bytes(whole[:size])
        assert Sample(backup.as_posix(), 1).missing == -((size - len(whole)) // 8)
    pull(backup, tmp_path / "again")
    assert f"{name} is cut short" in saurida.err and "sample 1 is cut short" in saurida.err
    (backup / name).unlink()
    pull(backup, tmp_path / "again")
    assert f"has lost {name}" in saurida.err


def test_a_list_of_checksums_that_was_cut_short_is_reported(pull, saurida, root, out):
    haul(root, 20)
    pull()
    (listed,) = out.glob("backup-*/checksums")
    listed.write_bytes(b"".join(listed.read_bytes().splitlines(keepends=True)[:-1]))
    pull(listed.parent)
    assert "list of checksums is damaged" in saurida.err


@pytest.mark.parametrize(
    ("name", "size", "number"),
    [("samples/0005", 800, 5), ("journal/0003-12", 13, 3), ("samples/0001", 2000, 1)],
)
def test_a_store_with_no_checksums_gives_what_evidence_it_has(
    pull, saurida, root, name, size, number
):
    shutil.copytree(ROOT / "tests/formats/1", root, dirs_exist_ok=True)
    path = Path(root, name)
    path.write_bytes(path.read_bytes()[:size])
    pull()
    assert f"sample {number} is cut short" in saurida.err


@pytest.mark.parametrize(("kept", "said"), [(0, "has an empty journal"), (24, "is cut short")])
def test_a_journal_cut_between_two_slots_can_still_show_it(pull, saurida, root, kept, said):
    sample = haul(root)
    for i in 20, 21:
        sample.set_count(i, 5)
    (journal,) = Path(root).glob("journal/*")
    journal.write_bytes(journal.read_bytes()[:kept])
    pull()
    assert "sample 1 " + said in saurida.err


def test_fish_added_after_a_loss_do_not_hide_it(pull, saurida, root):
    haul(root, 20, 21, 22).close()
    pull()
    path = Path(root, "samples/0001")
    path.write_bytes(path.read_bytes()[:-16])
    Sample(root, 1).add_fish(30_000)
    assert pulled.unchanged(root) == []
    pull()
    assert "at least 2 record(s) are gone" in saurida.err


@pytest.mark.parametrize("start", [bytes(112), b""], ids=["zeroed", "cut off"])
def test_lengths_are_salvaged_when_the_first_slots_are_gone(pull, saurida, root, out, start):
    haul(root, 21.7, 22.4, 30, width=2000).close()
    path = Path(root, "samples/0001")
    path.write_bytes(start + path.read_bytes()[112:])
    pull()
    assert "3 lengths were salvaged" in saurida.err
    assert [row["length"] for row in rows(out / "fish.csv")] == ["21.7", "22.4", "30"]
