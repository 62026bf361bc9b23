"""A cruise's screens, beyond the recorded scenario: names, lists, and what is safe to delete."""

from pathlib import Path

import pytest

from saurida.methods.outliers import doubt
from saurida.storage import catalog, samples
from saurida.storage._files import StorageError
from saurida.storage.sample import Sample
from saurida.storage.settings import Settings
from saurida.ui.app import App
from saurida_host.sim.board import Simulator

from . import keys
from .stores import after, haul, held, screen

LIST = """\
code,name,length_type,unit,width,smallest,largest,linf
12,N.japonicus,FL,mm,5,60,340,
13,ปลา,,cm,,,,37
"""


@pytest.fixture
def listed(saurida, write, root):
    saurida("species", write(LIST), "--store", root)


def test_a_listed_species_shows_its_name_and_fills_in_the_rest(listed, root):
    assert screen(root, "#20261220##12#").startswith("Sex (4/6) N.japonicu")
    assert screen(root, "#20261220##12####").startswith("1 N.japonicus Type FL, then # mm _")
    assert screen(root, "A2####1##").startswith("2 N.japonicus Type FL, then # cm _")
    assert [Sample(root, number).width for number in (1, 2)] == [5000, 500]
    assert screen(root, "215#").startswith("215 cm is above its range")
    assert screen(root, "A3##13####").startswith("3 sp13 ")  # a name that the display cannot show
    assert screen(root, "A4##99####20#").startswith("4 sp99 20 in 20-20.5")


@pytest.mark.parametrize(
    ("length", "others", "known", "why"),
    [
        (215, [], {"plausible": (8, 45)}, "is above its range"),
        (2.15, [], {"plausible": (8, 45)}, "is below its range"),
        (21.5, [215], {"plausible": (8, 45)}, ""),
        (44, [20] * 9, {"plausible": (8, 45), "linf": 30}, ""),
        (215, [], {"linf": 37}, "is well above Linf"),
        (2.15, [], {"linf": 37}, "is far below Linf"),
        (21.5, [215], {"linf": 37}, ""),
        (21.5, [2.15], {"linf": 37}, ""),
        (2.5, [2.15], {"linf": 37}, ""),
        (9, [20] * 9, {"linf": 37}, "is far below others"),
        (21.5, [215], {}, "is far below others"),
    ],
)
def test_what_is_known_of_the_species_comes_before_the_fish_so_far(length, others, known, why):
    ends = min(others, default=0), max(others, default=0) + 1
    assert doubt(length, *ends, len(others), **known) == why


def test_a_pool_of_raised_and_unraised_hauls_says_so_and_what_was_measured(root):
    shown = screen(root, "#20261220#12##### 20#21# D6340#2##D A2#13##### 22# D64##")
    assert shown.startswith("Pool 3: 3 measured raised to 41. Warning: it mixes")
    assert "cm _ measured 3 " in screen(root)
    assert "cm _ measured 4 " in screen(root, "20##")


@pytest.mark.parametrize(("length", "warned"), [(14, False), (16, True)])
def test_a_pool_of_unlike_sizes_says_that_they_need_weighing(root, length, warned):
    haul(root, *[10] * 30)
    Settings(root).select(haul(root, *[length] * 30).number)
    shown = screen(root, "D64##")
    assert shown.startswith("Pool 3: 60 measured") and ("their sizes" in shown) == warned


def test_the_picker_offers_only_what_can_be_pooled(root):
    for fields in {}, {}, {"species": 7}, {"unit": 1}, {"origin": 500}, {"width": 2000}, {}:
        haul(root, 20, **fields)
    samples.pool(root, [1, 2])
    samples.pool(root, [2, 7])
    screen(root, "D58#")
    offered = {screen(root, "D64" + "B" * n).split(">")[1].split()[0] for n in range(9)}
    assert offered == {"6", "7"}


def test_a_season_is_pooled_in_a_few_keys_with_each_fish_once(root):
    for month in range(1, 13):
        haul(root, 20, date=20260001 + 100 * month)
    samples.pool(root, [1, 2])
    haul(root, 20, species=7)
    haul(root, 20, width=2000, date=20250102)
    haul(root, 20, width=3000, date=20250101)  # its limits line up with all but the last one's
    assert "3 Add the other 11" in screen(root, "D5 12# D64 # BB")
    assert screen(root, "D64 # 3 1").startswith("Pool 17: 13 measured")
    assert Sample(root, 17).members == [*range(1, 13), 15]


def test_a_tenth_sample_moves_no_digit(root):
    screen(root, keys.NEW + "".join(f"A{n % 10}##{100 + n}####" for n in range(2, 11)))
    assert screen(root).startswith("10 sp110")
    assert screen(root, "A1").startswith("1 sp12")
    assert screen(root, "D65#D A3").startswith("3 sp103")


def test_a_species_that_was_not_caught_leaves_no_empty_sample(root):
    screen(root, keys.NEW + "20# A2##7#### A3##8#### D6340#2##D A2")
    assert screen(root, "A*##1 15#").startswith("2 sp7 M 15 in")
    found = [(card.number, card.species, card.station) for card in catalog.cards(root)]
    assert found == [(5, 8, 4), (4, 12, 4), (3, 8, 3), (2, 7, 4), (1, 12, 3)]
    assert Settings(root).digits() == {1: 4, 2: 2, 3: 5}


def test_a_next_haul_that_a_full_flash_stopped_can_be_finished(root, monkeypatch):
    def create_one(*arguments, create=samples.create):
        if len(samples.numbers(root)) == 3:
            raise StorageError("flash is full")
        return create(*arguments)

    board = Simulator(root)
    after(board, keys.NEW + "20# A2##7#### 15# A1")
    with monkeypatch.context() as patch:
        patch.setattr(samples, "create", create_one)
        assert after(board, "A*##1").startswith("Flash is full")
    assert after(board, "#1 A2 A*##1 16#").startswith("4 sp7 M 16 in")
    assert Settings(root).digits() == {1: 3, 2: 4}
    assert held(root) == {1: {10: 1}, 2: {7: 1}, 3: {}, 4: {8: 1}}


def test_the_fifth_fish_back_is_changed_in_eight_keys_and_struck_in_five(root):
    screen(root, keys.NEW + "20#21#22#23#24#25#")
    screen(root, "CA5 27*5#")
    assert [entry.length for entry in Sample(root, 1).entries()][3:] == [22_000, 27_500, 20_000]
    screen(root, "CA5 C#")
    assert held(root) == {1: {10: 1, 11: 2, 12: 2}}


@pytest.mark.parametrize("typed", ["2?#", "?#", "2?1#", "CA2 2?#", "D2# 1?#", "D2# * ?5#"])
def test_an_entry_with_two_keys_at_once_is_refused(root, typed):
    assert "two keys: retype" in screen(root, keys.NEW + "20#22#" + typed)
    assert held(root) == {1: {10: 1, 11: 1}}


def test_the_first_releases_field_guide_gives_what_it_gave(root):
    """These keys are frozen, whatever the field guide comes to say."""
    board = Simulator(root)
    for typed, shown in (
        ("# 20261221# 3# 12# 1# # 2#", "1 sp12 M Type length, then # cm _ total 0"),
        ("12*5# 14# #", "1 sp12 M 14 in 14-16 n=2 cm _ total 3"),
        ("145#", "145 cm is far above others. Save it?"),
        ("D C#", "1 sp12 M Undid 14 n=1 cm _ total 2"),
        ("A2 ## 7# ###", "2 sp7 M Type length, then # cm _ total 0"),
        ("D2 10# 237# 955# 1274# 1208# 813# 682# 457# 274# 129# 48# 20#", "Class 32-34 cm saved"),
        ("D3 1 2##", "10-12 C 237 F 0.0428 Z 0.1607 N 8949.5"),
    ):
        assert after(board, typed).startswith(shown)
    assert screen(root).startswith("2 S.elongat M Z0.553 Type length, then # cm _ total 6097")


def test_a_length_typed_without_looking_corrects_nothing(root):
    screen(root, keys.NEW + "20#22# C 125#13#")
    assert held(root) == {1: {10: 1, 11: 1}}


def test_deleting_says_whether_it_was_pulled_and_clearing_spares_the_rest(saurida, root, tmp_path):
    for station in range(20):
        haul(root, 20, station=station)
    assert screen(root, "D5#D66").startswith("NOT PULLED: 1 fish")
    assert "run saurida pull first" in screen(root, "D5C")
    saurida("pull", "--store", root, "--out", tmp_path / "ashore")
    assert screen(root, "D66").startswith("Pulled: 1 fish")
    Sample(root, 7).add_fish(21_000)
    haul(root, 22)
    assert "not how many" in screen(root, "D5C21#")
    assert screen(root, "D5C19#").startswith("19 sample(s) deleted. 2 kept.")
    assert held(root) == {7: {20: 1, 21: 1}, 21: {22: 1}}
    assert "No sample is open" in screen(root)


def test_a_long_wait_is_shown_and_can_be_stopped(root):
    for _ in range(20):
        haul(root)
    Path(root, "index").unlink()
    app = App(root)
    for key in "D5":
        app.press(key)
    assert app.frame.lines[0] == "Listing samples"
    app.press("D")
    assert not app.idle() and "All samples" in "".join(app.frame.lines)
    assert screen(root, "D5").startswith(">20 sp12 20 Dec 2026 s1 19 sp12 20Dec s1")


def test_losses_are_said_on_the_screen(saurida, root, tmp_path):
    screen(root, keys.NEW + "20#21#22# A2######30#31# D65")
    saurida("pull", "--store", root, "--out", tmp_path / "ashore")
    (backup,) = [path.as_posix() for path in tmp_path.glob("ashore/backup-*")]
    next(Path(backup).glob("journal/0001-*")).unlink()
    assert screen(backup).startswith("Sample 1 is cut short: 3 record(s)")
    log = Path(backup, "samples/0002")
    log.write_bytes(bytes(128) + log.read_bytes()[128:])
    assert "lost its details. 2 lengths were salvaged" in screen(backup, "#D52#")
    screen(backup, "#D6220261221#3#12#1#2#")
    assert (Sample(backup, 2).species, Sample(backup, 2).unit) == (12, 1)
    log.unlink()
    assert screen(backup).startswith("Sample 2 was open, and is gone")
