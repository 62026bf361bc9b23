"""The card's screens, with a folder for the card. test_card_images.py has the real driver."""

import csv
import shutil
from pathlib import Path

import pytest

from saurida.storage import pulled, samples, stocks
from saurida.storage.shore import changes
from saurida.ui.app import App
from saurida_host.sim.board import Simulator
from saurida_host.sim.card import FolderSlot

from . import keys
from .stores import files, held

NEW = keys.NEW.replace(" ", "")
NEXT_HAUL = "A*##"


@pytest.fixture
def card(tmp_path):
    (tmp_path / "card").mkdir()
    return tmp_path / "card"


@pytest.fixture
def switch_on(root, card):
    def switch_on(store=root):
        board = Simulator(Path(store).as_posix(), card=card.as_posix())

        def press(typed):
            board.press(typed)
            assert not Path(store, "errors.log").exists(), Path(store, "errors.log").read_text()
            return " ".join(" ".join(board.chip.lines()).split())

        return press

    return switch_on


def lengths(card):
    with (card / "saurida/fish.csv").open() as table:
        return sorted(row["length"] for row in csv.DictReader(table))


def test_closing_a_haul_offers_it_and_takes_no_key_from_the_next_fish(switch_on, root, card):
    press = switch_on()
    assert "# saves to the card" in press(NEW + "12#" + NEXT_HAUL + "1")
    assert "2 sample(s) saved" in press("#")
    assert "total 1" in press("#14#") and pulled.unchanged(root) == [1]
    assert "total 2" in press(NEXT_HAUL + "1" + "16##") and lengths(card) == ["12"]
    assert "# closes last haul" in press(NEXT_HAUL + "2")
    assert "# saves to the card" in press("##")


def test_a_board_with_no_slot_offers_nothing(root):
    board = Simulator(root)
    board.press(NEW + "12#" + NEXT_HAUL + "1")
    assert "card" not in "".join(board.chip.lines())
    board.press("DC")
    assert board.sound == "refused"


def test_the_tables_keep_the_samples_that_were_cleared(switch_on, root, card, saurida):
    press = switch_on()
    press(NEW + "12#" + NEXT_HAUL + "1" + "14#DC1")
    samples.delete(root, 1)
    assert "1 sample(s) saved" in switch_on()("16#DC1")
    assert lengths(card) == ["12", "14", "16"]
    assert [path.name for path in card.glob("saurida/.*")] == []
    assert "1 sample(s) added" in saurida("restore", card, "--store", card.with_name("spare"))


def test_d_stops_a_save_at_any_slice_and_leaves_the_card_sound(switch_on, root, card):
    switch_on()(NEW + "12#DC1#D14#")
    before, shown = files(card), set()
    for slices in range(1000):
        app = App(root, card=lambda: FolderSlot(card.as_posix()))
        for key in "DC1":
            app.press(key)
        if not all(app.idle() for _ in range(slices + 1)) or "saved" in app.frame.lines[0]:
            break
        shown.add(app.frame.lines[2])
        app.press("D")
        app.idle()
        assert app.frame.lines[0].startswith("Stopped") and pulled.unchanged(root) == []
        assert before.items() <= files(card).items() and list(card.glob("saurida/.*")) == []
    assert len(shown) > 5 and lengths(card) == ["12", "14"]


def test_a_lost_store_comes_back_though_it_was_used_and_saved_since(switch_on, root):
    switch_on()(NEW + "12##DC1")
    lost = held(root)
    shutil.rmtree(root)
    Path(root).mkdir()
    press = switch_on()
    assert ">1 2026-12-21-2 2 2026-12-21 " in press(NEW + "30#DC1#C2")
    assert "Add 1 sample(s)" in press("2")
    assert "1 is 2" in press("#B")
    assert "total 2" in press("#D#") and held(root) == {1: {15: 2}, 2: lost[1]}


def test_a_restore_that_would_fill_the_flash_changes_nothing(switch_on, tmp_path, monkeypatch):
    switch_on()(NEW + "12#DC1")
    (tmp_path / "new").mkdir()
    monkeypatch.setattr(changes.os, "statvfs", lambda _: (4096, 4096, 352, 3, 3), raising=False)
    assert "has 12 KB free" in switch_on(tmp_path / "new")("DC21")
    assert samples.numbers((tmp_path / "new").as_posix()) == []


def test_a_list_loads_as_it_does_from_a_computer(switch_on, root, card, saurida, tmp_path):
    rows = "code;name;sex;linf;k;width", "12;;F;40;;1", "12;Lizard;;37,5;1,4;2", '7;"Goat";;23;;'
    (card / "boat.csv").write_text("\r\n".join(rows))
    (card / "._boat.csv").write_text("junk")
    press = switch_on()
    assert "Load 2 species?" in press(NEW + "DC31")
    assert "Lizard" in press("###1")
    saurida("species", card / "boat.csv", "--store", tmp_path / "usb")
    assert files(Path(root, "stocks")) == files(tmp_path / "usb/stocks")


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"code,linf\n1,30\n2,big\n", "Row 3:"),
        (b"code,linf\n1,30\ncod,40\n", "needs a code"),
        ("code,name\n1,Barracuda é\n".encode("cp1252"), "cannot read"),
        ("code,name\n1,Cod\n".encode("utf-16"), "cannot read"),
        (b"", "needs a row"),
    ],
)
def test_a_faulty_list_is_refused_whole(switch_on, root, card, data, words):
    (card / "boat.csv").write_bytes(data)
    assert words in switch_on()("DC31") and stocks.stored(root) == []


@pytest.mark.parametrize(
    ("key", "words"), [("1", "no samples"), ("2", "no backup"), ("3", "no sp")]
)
def test_with_nothing_to_work_on_it_says_so(switch_on, key, words):
    assert words in switch_on()("DC" + key)
