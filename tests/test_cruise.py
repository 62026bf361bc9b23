"""The recorded three-day cruise gives the same figures on deck, ashore and on another board."""

import contextlib
import html
import io
from collections import Counter

import pytest

from saurida_host.sim.board import Simulator

from .conftest import ROOT
from .on_board.replay import replay
from .stores import after, held, rows

# The lizardfish of scenarios/cruise.keys, as on paper: each haul's raising factor, its single
# fish once corrected, and its sheets by lower limit. At station 2 the first sheet replaced the
# counts of the single fish.
HAULS = [
    (20, [21.5, 22, 18.5, 24.5, 20.5, 27, 19, 24, 26, 17, 21], {}),
    (6, [], {14: 15, 16: 50, 18: 91, 20: 80, 22: 45, 24: 31, 26: 17, 28: 9, 30: 4}),
    (1, [19, 21, 21, 23, 25, 30, 12], {}),
    (1, [18, 20, 20, 22], {12: 5, 14: 18}),
]
CATCH, MEASURED = Counter(), Counter()
for factor, fish, sheet in HAULS:
    for lower, count in (Counter(2 * (length // 2) for length in fish) + Counter(sheet)).items():
        CATCH[lower] += factor * count
        MEASURED[lower] += count


@pytest.fixture
def ashore(saurida, root, tmp_path):
    with contextlib.redirect_stdout(io.StringIO()):
        replay(root, ROOT / "tests/scenarios/cruise.keys")
    saurida("pull", "--store", root, "--out", tmp_path / "ashore")
    assert "warning" not in saurida.err
    return tmp_path / "ashore"


def screens(root, *sequences):
    board = Simulator(root)
    return [after(board, typed) for typed in sequences]


def test_the_tables_have_what_was_on_paper(ashore):
    lizardfish = [row for row in rows(ashore / "cruise.csv") if row["name"] == "S.elongata"]
    for counted in "yes", "no":  # the hauls, and their pool
        for column, expected in ("catch", CATCH), ("measured", MEASURED):
            total = Counter()
            for row in lizardfish:
                total[float(row["lower"])] += float(row[column]) * (row["counted"] == counted)
            assert +total == expected
    first = [float(row["length"]) for row in rows(ashore / "fish.csv") if row["sample"] == "1"]
    assert first == HAULS[0][1]


def test_each_species_has_the_verdict_ashore_that_it_had_on_deck(saurida, ashore, root, tmp_path):
    board = Simulator(root)
    on_deck = {"12": after(board, "D*"), "7": after(board, "D 5 10# D*")}
    found = saurida.json("status", ashore)
    groups = {group["values"]["species"]: group for group in found["groups"]}
    assert {code: group.get("measured") for code, group in groups.items()} == {
        "12": MEASURED.total(),
        "7": 4 + 2 + 1 + 225,
        "31": None,
    }
    assert "--linf" in groups["31"]["error"]  # nobody gave this bycatch any
    saurida("report", ashore, "-o", tmp_path / "report.html")
    report = html.unescape((tmp_path / "report.html").read_text(encoding="utf-8"))
    for code, shown in on_deck.items():
        group = groups[code]
        spr, low, high = (100 * group[name] for name in ("spr", "spr_low", "spr_high"))
        assert f"{group['measured']:.0f} fish Too hard? {group['p_too_heavy']:.0%} chance" in shown
        assert f"SPR {spr:.0f}% ({low:.0f}-{high:.0f}%)" in shown
        assert group["lead"] in report


def test_the_cohort_table_is_the_same_ashore(saurida, ashore, root):
    board = Simulator(root)
    after(board, "D31")
    (table,) = [group for group in saurida.json("assess", ashore)["groups"] if "classes" in group]
    for row in table["classes"]:
        assert f"C {row['catch']} F {row['f']:.4f}" in after(board, "")
        after(board, "B")


def test_a_replacement_board_shows_and_gives_the_same(saurida, ashore, root, tmp_path):
    spare = (tmp_path / "spare").as_posix()
    saurida("restore", ashore, "--store", spare)
    assert held(spare) == held(root)
    tour = "", "A", "DD5", "BBB", "D61BBB", "D31", "BBBB", "D2"
    assert screens(spare, *tour) == screens(root, *tour)
    saurida("pull", "--store", spare, "--out", tmp_path / "again")
    for table in ashore.glob("*.csv"):
        assert (tmp_path / "again" / table.name).read_bytes() == table.read_bytes()
