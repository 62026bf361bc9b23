"""On deck: all the samples of a species, gears, pools in the tally, and staged fish."""

import random
import re

import pytest
from scipy.special import expit

from saurida.actions import gathering, hauls
from saurida.methods.slices import finish
from saurida.storage import catalog, pools, samples, stocks
from saurida.storage.sample import Sample
from saurida.storage.settings import Settings
from saurida_host.page.in_browser.bridge import Page
from saurida_host.sim.board import Simulator

from . import keys
from .stores import after, haul, held, old_haul, old_pool, rows, screen

TRAWL, HOOK, TRAP = 1, 3, 5
TWO_AND_THEIR_POOL = "#20261220#1#12#### 20#21# D4 #2##### 24#25# D64#1#"


def gathered(root, number, **choice):
    current = Sample(root, number)
    cards = finish(gathering.of_species(root, current, False))
    found = finish(gathering.gathering(root, current, cards, hauls.Choice(**choice)))
    limits, catches = found.catches()
    return found, {lower: fish for lower, fish in zip(limits, catches, strict=False) if fish}


def pages(root, typed):
    """All the pages of the text that those keys lead to."""
    board = Simulator(root)
    shown = [after(board, typed)]
    while "B:more" in shown[-1]:
        shown.append(after(board, "B"))
    return " ".join(page.split(" B:more")[0] for page in shown)


@pytest.fixture
def season(root):
    """Eleven months of 30 fish, by hook and trap in turn, and another species."""
    rng = random.Random(1)
    for month in range(1, 12):
        lengths = [round(rng.triangular(10, 34, 16)) for _ in range(30)]
        last = haul(root, *lengths, date=20260015 + 100 * month, gear=HOOK if month % 2 else TRAP)
    haul(root, 20, species=7)
    stocks.save(root, 12, 0, {"linf": "37", "unit": "cm"})
    Settings(root).select(last.number)


def test_all_samples_are_raised_exactly_and_each_fish_taken_once(root):
    haul(root, 20, 21, catch_weight=1400, sample_weight=1000)
    haul(root, 215, 230, unit=1, width=5000)
    haul(root, 22, width=2000)
    haul(root, 25, width=3000)
    haul(root, 20, species=7)
    samples.pool(root, [1, 3]).add_fish(30_000)
    samples.delete(root, 3)
    found, catches = gathered(root, 1)
    assert catches == pytest.approx({20: 3.8, 22: 2, 30: 1})
    assert (found.pooled.trips, found.pooled.measured(), found.left_out) == (4, 6, 1)


@pytest.mark.parametrize("marked", [True, False])
def test_an_old_pool_is_not_added_to_its_members(root, marked):
    old_haul(root, 20, 21), old_haul(root, 21, 22)
    counts = {20: 1, 21: 2, 22: 1}
    old_pool(root, [1, 2], counts) if marked else old_haul(root, counts=counts)
    assert gathered(root, 1)[1] == counts
    if marked:  # it then counts in their place
        samples.delete(root, 2)
        assert gathered(root, 1)[1] == counts


@pytest.mark.parametrize(
    ("typed", "first", "then"),
    [
        ("D*", "11 hauls, 330 fish", "Jan-Nov 2026"),
        ("D*# 643", "6 hauls, 180 fish", "Jan-Nov 2026 Only hook"),
        ("D*# 643# 63 202602# 202605#", "2 hauls, 60 fish", "Mar-May 2026 Only hook"),
        ("D*# 62", "Too few fish", ""),
        ("D*# 63 2020##", "No sample of that period", ""),
        ("D* D D", "11 sp12", ""),
    ],
)
def test_status_takes_every_haul_and_says_so(season, root, typed, first, then):
    board = Simulator(root)
    assert after(board, typed).startswith(first)
    assert after(board, "B" if then else "").startswith(then)


def test_status_of_an_empty_sample_is_that_of_the_others(season, root):
    assert "11 hauls, 330 fish" in pages(root, "A*##1 D*")


def test_the_cohort_table_can_be_of_all_samples(season, root):
    stocks.save(root, 12, 0, {"linf": "37", "k": "0.5", "unit": "cm"})
    fish = sum(counts.get(16, 0) for counts in held(root).values())
    board = Simulator(root)
    assert after(board, "D3 C1").startswith("11 hauls, 330 fish")
    after(board, "# 4")
    assert any(re.match(rf"16-17\D+{fish} ", after(board, "B")) for _ in range(8))


def test_the_app_takes_every_haul_too(season, root):
    page = Page()
    page.start(root)
    shares = []
    while "growth" not in page.results():
        page.work_on_results()
        shares.append(page.results().get("read"))
    assert str(page.results()["hauls"]["name"]) == "Species 12: 11 hauls, 330 fish"
    assert [date // 100 for date in page.results()["hauls"]["dates"]] == [202601, 202611]
    assert sum(page.results()["hauls"]["catches"]) == 330 and 1 in shares
    assert page.tally()["total"] == sum(page.tally()["catches"]) == 30


def test_the_gear_is_offered_from_the_last_haul(root):
    assert "A:gear" in screen(root, "#20261220#")
    screen(root, "#20261220# A3 #12#### 20#")
    assert "A:hook" in screen(root, "D4#")
    screen(root, "D4#2##### 20# A*##1 21# A*#A5#1 22# A*##1 23# D671")
    assert [card.gear for card in catalog.cards(root)] == [TRAWL, TRAP, HOOK, HOOK, HOOK]


def test_a_pool_is_marked_and_asks_before_it_takes_a_fish(root):
    screen(root, TWO_AND_THEIR_POOL)
    assert screen(root).startswith("3 POOL sp12")
    assert screen(root, "26#").startswith("3 is a POOL")
    assert screen(root, "D2").startswith("3 is a POOL")
    screen(root, "26#27#28#")
    assert Sample(root, 3).total == 4
    assert "total 5" in screen(root, "26##")


def test_the_next_haul_follows_the_last_haul_and_not_a_pool(root):
    screen(root, TWO_AND_THEIR_POOL)
    screen(root, "A*##1")
    new = Sample(root, 4)
    assert (new.station, new.members, Sample(root, 3).total) == (3, [], 4)


def test_deleting_a_member_asks_about_its_fish(root):
    screen(root, TWO_AND_THEIR_POOL)
    assert screen(root, "D5 1# D66").startswith("In pool 3: 2 fish")
    assert screen(root, "D66 1#").startswith("Pool 3 has its fish")
    assert Sample(root, 3).total == 4
    assert screen(root, "D5 2# D66 2# 2").startswith("NOT PULLED: 2 fish")
    haul(root, 30)
    samples.pool(root, [3, 4])
    screen(root, "D5 4# D66 4# 2#")
    assert Sample(root, 5).total == 4 and 4 not in pools.in_use(root)


def test_clearing_spares_a_pool_that_keeps_unpulled_fish(saurida, root, tmp_path):
    screen(root, TWO_AND_THEIR_POOL)
    saurida("pull", "--store", root, "--out", tmp_path / "out")
    screen(root, "D5 1# 22# D66 1#")
    assert screen(root, "D5C").startswith("Delete ALL pulled? type how many: 1")
    screen(root, "D5C 1#")
    assert Sample(root, 3).total == 5


@pytest.mark.parametrize(
    ("asked", "answer"), [("D66", "1#"), ("D5C", "1#"), ("C", "#"), ("D2 20# 5", "#")]
)
def test_a_question_that_destroys_is_checked_again(saurida, root, tmp_path, asked, answer):
    """As in the page, where another tab keys a fish while this one's question is up."""
    screen(root, keys.NEW + "20#")
    saurida("pull", "--store", root, "--out", tmp_path / "out")
    page = Page()
    page.start(root, asked.replace(" ", ""))
    Sample(root, 1).add_fish(21_000)
    assert page.reread()
    for key in answer:
        page.press(key)
        while page.work():
            pass
    assert held(root) == {1: {10: 2}}


def test_fish_are_staged_in_one_more_key_and_corrected(saurida, root, tmp_path):
    screen(root, keys.NEW + "19# D681D 20#A 21#B 22## #A 23#D 24#25#26#B")
    assert screen(root).startswith("1 sp12 M 24 immature n=1")
    screen(root, "CA5 #B CA4 21*5#A A*##1 25#A D682D 26#")
    saurida("pull", "--store", root, "--out", tmp_path / "out")
    staged = [(row["length"], row["mature"]) for row in rows(tmp_path / "out/fish.csv")]
    assert staged == [
        ("19", ""), ("20", "no"), ("21.5", "yes"), ("22", ""), ("22", "yes"), ("24", "no"),
        ("25", "yes"), ("26", ""),
    ]  # fmt: skip


def test_the_verdict_takes_its_maturity_from_the_staged_fish(season, saurida, root, tmp_path):
    rng = random.Random(2)
    for unit, scale in (0, 1000), (1, 10_000):
        sample = haul(root, unit=unit, width=scale)
        for _ in range(100):
            length = rng.randrange(18, 35)
            sample.add_fish(scale * length, rng.random() < expit(length - 26.3))
    shown = pages(root, "D*#3").split("Mature at ")[1].split()[0]
    assert float(shown) == pytest.approx(26.3, abs=0.6)  # from Linf alone it would be near 21
    assert "200" in pages(root, "D*")
