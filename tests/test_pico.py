"""The real build on the emulated Pico: keys on its pins, and the display read from its bus.

A busy emulated second takes a minute, so each test makes the most of its one power-on.
"""

import math

import pytest
from pytest import approx

from saurida_host.link import firmware
from saurida_host.sim import sd
from saurida_host.sim.board import KEYS, Simulator
from tools.emulators import pico
from tools.emulators.rig import Rig

from . import keys
from .cards import Card
from .desk import CHIRP, GROWL, NOTE
from .papers import F
from .test_drivers import pulse_e

pytestmark = pytest.mark.pico

DROWSY = "from saurida import handheld\nhandheld.IDLE_MS = 1500\n"


def installed(folder, board="pico-lcd2004", typed=keys.NEW, first=""):
    """Not yet run. Its samples are those that `typed` leaves, and main.py starts with `first`."""
    pico.image()
    firmware.build(board, folder)
    (folder / "data").mkdir()
    Simulator((folder / "data").as_posix()).press(typed)
    (folder / "main.py").write_text(first + (folder / "main.py").read_text())
    return Rig(pico.flash_with(folder), board)


def sounds(rig):
    heard, rig.beeps = rig.beeps, []
    return approx(heard, rel=0.01)


def test_install_on_a_blank_board(saurida):
    rig = Rig()
    rig.run(500)
    with rig.usb() as port:
        assert "is installed" in saurida("install", "--board", "pico-lcd2004", "--port", port)
    assert "No sample is open" in rig.boot()


def test_from_the_keys_to_table_1_and_ashore(saurida, tmp_path):
    rig = installed(tmp_path / "flash", typed=keys.NEW + keys.LIZARDFISH)
    rig.boot()
    rig.press("12*5##C#C#")

    rig = Rig(rig.files())  # the power is cut
    assert "total 6097" in rig.boot()
    assert rig.press("D" + keys.TABLE).split()[:11] == (
        ["10-12", "C", "237", "F", "0.0428", "Z", "0.1607", "N", "8949.5", "C/N", "0.0265"]
    )
    for f in F[1:]:
        assert f"F {f:.4f}" in rig.press("B")
    assert "a 0.6112   se 0.0349" in rig.press("D3")

    with rig.usb() as port:  # while the app is running
        assert "sample-0001.csv: 6097 fish" in saurida("pull", "--port", port, "--out", tmp_path)
    rig.run_until(lambda: "total 6097" in rig.screen())
    stock = "--linf", 37.07, "--k", 0.1179, "--terminal-f", 0.5
    table = saurida.json("assess", tmp_path / "sample-0001.csv", *stock)["classes"]
    assert [row["f"] for row in table] == approx([*F, 0.5], abs=5e-7)
    assert "total 6097" in saurida("sim", "--store", *tmp_path.glob("backup-*"), "--keys", "")


def test_a_dropout_two_keys_at_once_and_a_slow_flash_lose_and_add_no_fish(tmp_path):
    rig = installed(tmp_path)
    rig.boot()
    rig.tap("12")
    for gap in 12, 20, 32:
        rig.spells(("#", 50), ("", gap), ("#", 50), ("", 41))
    assert "total 3" in rig.press("") and sounds(rig) == [CHIRP] * 3

    rig.spells(("1", 5), ("14", 50), ("", 50))
    assert "total 3" in rig.press("5#") and sounds(rig) == [GROWL] * 2

    rig.press("12#")
    before, total = rig.erases, 4
    rig.erase_ms = 400  # the data sheet's worst case: four presses long
    while rig.erases == before:
        rig.tap("#")
        total += 1
    rig.erase_ms = 0
    assert f"total {total + 6}" in rig.press("######")


def test_sleep_ends_with_any_key_though_one_is_stuck_and_the_lcd_is_upset(tmp_path):
    rig = installed(tmp_path, typed=keys.NEW + "12#", first=DROWSY)
    good = rig.boot()
    rig.chip.reset()
    rig.run_until(lambda: rig.screen() == good, 1300)
    rig.run_until(lambda: not rig.chip.lit, 1000)
    pulse_e(rig.chip)
    rig.tap("#")
    assert rig.press("") == good and rig.chip.lit

    rig.spells(("*", 3300))
    assert not rig.chip.lit
    assert rig.press("5").endswith("Key * is stuck")
    screen = rig.press("C17#")
    assert "17 in 16-18" in screen and "total 2" in screen


def test_a_bus_held_low_gives_its_code_slows_no_key_and_is_cleared(tmp_path):
    rig = installed(tmp_path)
    rig.sda_low_for = math.inf
    rig.run_until(lambda: rig.blinks)
    rig.run(1400)
    assert rig.blinks == 3 and sounds(rig) == [NOTE] * 3
    rig.tap("12#14")
    rig.beeps.clear()
    rig.hold({"#"})
    rig.run_until(lambda: rig.beeps, 60)
    rig.spells(("#", 20), ("", 50))
    rig.sda_low_for, rig.address = 9, 0x3A
    rig.tap("#")
    rig.run_until(lambda: "total 3" in rig.screen(), 400)  # the LCD's start has a wait in it


def test_a_fault_outside_the_app_is_logged_and_the_board_starts_again(tmp_path):
    rig = installed(tmp_path, first="with open('board.py', 'w') as f: f.write('SDA = 4 +')\n")
    rig.run_until(lambda: rig.blinks == 6)
    assert rig.execute("print(open('/data/errors.log').read())").count("SyntaxError") == 1


def test_a_key_held_at_power_on_starts_the_self_test_on_the_oled(tmp_path):
    rig = installed(tmp_path, "pico-oled")
    rig.hold({"5"})
    rig.run_until(lambda: rig.beeps)
    rig.spells(("", 100))
    assert "Press 1" in rig.press("")
    assert "Self-test FAILED" in rig.press(KEYS + "#D")
    assert rig.press("#").split()[:5] == ["Buzzer", "FAILED", "Flash", "ok", "Free"]
    assert "See GP15 (pin 20)" in rig.press("#")
    assert "12.5 in 12-14    n=1" in rig.press("#12*5#")
    assert "⣿" in rig.press("D34")


def test_the_picocalc_tallies_plots_and_sleeps(tmp_path):
    rig = installed(tmp_path, "picocalc", typed=keys.NEW + keys.LIZARDFISH, first=DROWSY)
    assert "total 6097" in rig.boot()
    assert rig.chip.status().endswith("Battery 87%")
    screen = rig.press("12*5###")
    assert "12.5 in 12-14" in screen and "total 6100" in screen and sounds(rig) == [CHIRP] * 3
    rig.run_until(lambda: not rig.chip.lit, 2000)
    rig.tap("#")
    assert "total 6100" in rig.boot()
    assert "⣿" in rig.press("D34")


def test_the_picocalc_saves_to_its_card_and_another_restores_from_it(tmp_path):
    card = Card(tmp_path, kb=40_000, fat=32)
    with card.path.open("r+b", buffering=0) as image:
        rig = installed(tmp_path / "first", "picocalc", typed=keys.NEW + "12*5##")
        rig.insert(sd.Chip(image))
        rig.boot()
        rig.tap("DC1")
        rig.run_until(lambda: "1 sample(s) saved" in rig.screen())
        card.check()
        assert (card.read() / "fish.csv").read_text().count(",12.5,") == 2

        rig = installed(tmp_path / "second", "picocalc", typed="")
        rig.insert(sd.Chip(image))
        rig.boot()
        for typed, shown in ("DC2", "2026-12-21"), ("1", "Add 1"), ("#", "1 sample(s) added"):
            rig.tap(typed)
            rig.run_until(lambda shown=shown: shown in rig.screen())
        assert "total 2" in rig.press("#1")
