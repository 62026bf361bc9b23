"""What earlier releases stored. The folders are frozen: never make them again.

What was typed is in each folder's README.
"""

import shutil

import pytest

from saurida.storage import catalog, exchange, pulled, stocks
from saurida.storage.sample import Sample
from saurida.storage.settings import Settings

from .conftest import ROOT
from .stores import held, rows, screen

CRUISE = ROOT / "tests/formats/1-cruise"
AS_PULLED = {
    1: {9: 1, 10: 1, 12: 1},
    2: {12: 8},
    3: {11: 1},
    4: {13: 1},
    5: {9: 20, 10: 20, 11: 1, 12: 20},
}


def test_format_1_still_opens_whole(root):
    shutil.copytree(ROOT / "tests/formats/1", root, dirs_exist_ok=True)
    first, second = Sample(root, 1), Sample(root, 3)
    assert (first.date, first.station) == (20261221, 3)
    assert (first.species, first.sex, first.unit) == (12, 1, 0)
    assert first.counts == {5: 237, 6: 300, 7: 1}
    assert (first.catch_weight, first.sample_weight) == (50_000, 12_500)
    assert (second.unit, second.width, second.origin, second.counts) == (1, 10_000, 5000, {10: 4})
    assert first.verify() == second.verify() == 0
    first.undo()
    assert first.counts == {5: 237, 6: 300}
    assert stocks.load(root, 12, 1)["linf"] == "37.07"
    assert screen(root).startswith("3 sp7 Type length")
    assert Sample(root, 5).counts == {40: 200, 41: 200, 42: 200}
    assert Sample(root, 5)._summed == 512
    loaded = exchange.from_csv(root, (ROOT / "tests/formats/1.csv").read_text())
    assert (loaded.number, loaded.counts) == (6, {5: 237, 6: 300, 7: 1})
    assert (loaded.date, loaded.sex, loaded.sample_weight) == (20261221, 1, 12_500)


def test_a_cruises_store_still_opens_whole(root):
    shutil.copytree(CRUISE / "store", root, dirs_exist_ok=True)
    assert held(root) == AS_PULLED | {4: {13: 1, 14: 1}}
    assert [fish.length for fish in Sample(root, 1).entries()] == [19_000, 24_500, 21_700]
    assert (Sample(root, 5).measured, Sample(root, 5).members) == (4, [1, 3])
    assert pulled.unchanged(root) == [1, 2, 3, 5]
    assert Settings(root).digits() == {1: 3, 2: 4, 3: 5}
    cards = [(card.number, card.species, card.station) for card in catalog.cards(root)]
    assert cards == [(5, 12, 0), (4, 7, 2), (3, 12, 2), (2, 7, 1), (1, 12, 1)]
    assert screen(root).startswith("4 Scad 140 in 140-150")
    assert screen(root, "A1 46#").startswith("46 cm is above its range")


def test_a_cruises_pulled_folder_still_restores_and_is_read(saurida, root, tmp_path):
    saurida("restore", CRUISE / "pulled", "--store", root)
    assert saurida.err == ""
    assert held(root) == AS_PULLED
    saurida("pull", "--store", root, "--out", tmp_path)
    for table in (CRUISE / "pulled").glob("*.csv"):  # a later release may add columns
        for frozen, fresh in zip(rows(table), rows(tmp_path / table.name), strict=True):
            assert frozen.items() <= fresh.items()
    pool = exchange.from_csv(root, (CRUISE / "pulled/sample-0005.csv").read_text())
    assert (pool.total, pool.measured) == (61, 4)
    tallied = saurida.json("tally", CRUISE / "pulled", "--where", "species=12")
    assert [row["catch"] for row in tallied["classes"]] == [20, 20, 1, 20]


def check_format_2(root):
    sheet = dict.fromkeys(range(10, 24), 1)
    second = sheet | {25: 1, 30: 1, 31: 1, 32: 1, 33: 8}
    assert held(root).keys() == {2, 3, 4} and held(root)[2] == second
    pool, boat = Sample(root, 3), Sample(root, 4)
    assert (pool.members, pool.measured, sum(pool.catches().values())) == ([1, 2], 29, 264_200)
    assert (boat.date, boat.trip, boat.catches()) == (20260100, "Boat 7", {12: 1400, 13: 2800})
    first = Sample(root, 1, alone=True)
    assert [fish.mature for fish in first.entries()] == [None, True, True]
    assert (first.identity, first.gear, first.staging, boat.gear) == ("s05d8e83e2bcabeb0", 3, 1, 4)


def test_format_2_still_opens_whole(root):
    shutil.copytree(ROOT / "tests/formats/2/store", root, dirs_exist_ok=True)
    check_format_2(root)
    assert Sample(root, 2)._summed and pulled.unchanged(root) == [2, 3, 4]
    assert [(card.number, card.gear) for card in catalog.cards(root)] == [(3, 0), (2, 5), (4, 4)]
    assert screen(root, "D5 3#").startswith("3 POOL sp12")


def test_format_2s_pulled_folder_still_restores_and_is_read(saurida, root, tmp_path):
    frozen = ROOT / "tests/formats/2/pulled"
    saurida("restore", frozen, "--store", root)
    check_format_2(root)
    saurida("pull", "--store", root, "--out", tmp_path)
    for table in frozen.glob("*.csv"):
        for old, fresh in zip(rows(table), rows(tmp_path / table.name), strict=True):
            assert old.items() <= fresh.items()
    tallied = saurida.json("tally", frozen, "--where", "species=12")
    assert sum(row["catch"] for row in tallied["classes"]) == pytest.approx(264.2)
