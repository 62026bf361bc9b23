"""The PicoCalc's drivers, under the app, against models of its keyboard and its panel."""

import random

import pytest

from saurida import handheld
from saurida.drivers import _ili9488
from saurida_host.sim import keyboard
from saurida_host.sim.board import Simulator

from .desk import GROWL, Desk


@pytest.fixture
def unit(root):
    with Desk(root, "picocalc") as unit:
        unit.start_sample()
        yield unit


def type_raw(unit, *spells):
    """Keys by the keyboard's own codes, each spell for 60 ms."""
    for held in spells:
        unit.keyboard.run_to(unit.ms)
        unit.keyboard.held = set(held)
        unit.run(60)
    return unit.press("")


def test_ten_keys_a_second_are_all_entered(unit):
    screen = unit.press("12*5####11*1#")
    assert "11.1 in 10-12" in screen and "total 5" in screen


def test_enter_held_down_saves_one_fish(unit):
    unit.tap("12")
    unit.spells(("#", 1500), ("", 60))
    assert "total 1" in unit.press("")


def test_the_hints_can_be_typed_as_they_are_written(unit):
    shift = keyboard.SHIFT
    unit.tap("12")
    hash_with_shift_let_go_first = shift, shift + "3", "3", "3", ""
    assert "total 2" in type_raw(unit, *hash_with_shift_let_go_first * 2)
    assert "Undo" in type_raw(unit, "c", "")


def type_unasked(unit, *spells):
    """The same, while the Pico is too busy to ask."""
    unit.stall_ms = 60 * len(spells)
    unit.run(10)
    return type_raw(unit, *spells)


@pytest.mark.parametrize("typing", [type_raw, type_unasked])
def test_keys_that_overlap_enter_in_their_order(unit, typing):
    typing(unit, "7", "71", "1", "")
    typing(unit, ".", ".5", "5\n", "\n", "")
    assert "71.5 in" in unit.screen() and GROWL not in unit.beeps


def test_the_first_firmware_is_never_asked_for_the_battery(root):
    with Desk(root, "picocalc") as unit:
        unit.keyboard.firmware = keyboard.FIRST
        unit.start_sample()
        unit.run(11_000)
        assert "total 1" in unit.press("12#") and unit.chip.status().endswith("Battery --")


def test_a_poll_that_is_missed_spoils_no_entry_and_blanks_nothing(unit, monkeypatch):
    unit.keyboard.firmware = keyboard.V1_6
    unit.press("1")
    monkeypatch.setattr(unit.chip, "reset", None)
    type_unasked(unit, *[""] * 50, "2", "")
    unit.run(100)
    assert "12 in 12-14" in unit.press("#") and GROWL not in unit.beeps


def test_an_event_whose_reading_failed_is_read_again(unit):
    def fail_once_with_an_answer_waiting(ms):
        if unit.keyboard._answer[0] == keyboard.PRESSED and unit.read_ended_ms < ms - 5:
            del unit.keyboard.acknowledges
            return False
        return True

    unit.keyboard.acknowledges = fail_once_with_an_answer_waiting
    assert "12 in 12-14" in unit.press("12#") and "acknowledges" not in vars(unit.keyboard)


def test_a_healthy_bus_is_never_cleared_however_long_a_look_at_it_takes(unit):
    for us in range(5, 60, 5):
        unit.pin_read_ms = us / 1000
        unit.press("12#")
    assert unit.bus_clears == 0 and "total 11" in unit.screen()


def test_a_letter_hit_for_a_digit_spoils_the_entry(unit):
    type_raw(unit, "1", "", "r", "", "5", "")
    assert unit.beeps == [GROWL]
    assert "total 0" in unit.press("#")


def test_keys_that_overflow_the_queue_spoil_the_entry(unit):
    for key in "1C" * 8 + "12":  # while the Pico is not asking
        for held in {keyboard.TYPED_AS.get(key, key)}, set():
            unit.keyboard.held = held
            unit.keyboard.run_to(unit.keyboard._ms + 60)
    unit.run(2500)
    assert unit.beeps[-1] == GROWL
    assert "total 0" in unit.press("5#")


def test_keys_typed_before_the_app_started_enter_nothing(root):
    with Desk(root, "picocalc") as unit:
        unit.keyboard._queue += [(keyboard.PRESSED, 10), (keyboard.RELEASED, 10)]
        assert "No sample is open" in unit.boot()


@pytest.mark.parametrize(
    ("register", "words"),
    [(64, "Battery 64%"), (128 + 9, "Charging 9%"), (9, "LOW BATTERY 9%"), (0, "--"), (255, "--")],
)
def test_the_battery_is_shown(unit, register, words):
    assert unit.chip.status().endswith("Battery 87%")
    unit.keyboard.battery = register
    unit.run(11_000)
    assert unit.chip.status().endswith(" " + words)


def test_it_comes_up_when_the_case_is_switched_on_after_the_pico(root):
    with Desk(root, "picocalc") as unit:
        unit.address = None
        assert unit.boot().endswith("No keyboard: GP6 GP7")
        unit.chip.reset(0)
        unit.chip.reset(1)
        unit.address = 0x1F
        unit.run(1500)
        assert "No sample is open" in unit.screen() and "keyboard" not in unit.screen()


@pytest.mark.parametrize(("firmware", "dimmest"), [(keyboard.USUAL, 0), (keyboard.V1_6, 16)])
def test_idle_is_dark_and_the_waking_key_enters_nothing(unit, monkeypatch, firmware, dimmest):
    unit.keyboard.firmware = firmware
    monkeypatch.setattr(handheld, "IDLE_MS", 2000)
    unit.press("12#")
    unit.run(2500)
    assert unit.naps and unit.keyboard.backlight == dimmest and not unit.chip.lit
    unit.tap("#")
    unit.run(700)
    assert "total 1" in unit.screen()


def test_any_frame_after_any_other_is_drawn_as_it_is_on_a_fresh_panel(root, monkeypatch):
    monkeypatch.setattr(_ili9488, "sleep", lambda _: None)
    rng = random.Random(4)
    used, fresh = Simulator(root, "ili9488"), Simulator(root, "ili9488")
    letters = [chr(code) for code in range(32, 127)]
    for size in 0, 1, 1, 7, 0, 0, 21, 21, 250, 250, 0:
        frame = tuple("".join(rng.choices(letters, k=rng.randrange(21))) for _ in range(4))
        if size:
            heights = random.Random(size).randbytes(size)
            frame += ((heights, heights[::-1] if size > 7 else None, rng.randrange(size)),)
        fresh.display.light(True)
        for board in used, fresh:
            board.display.show(frame)
        assert used.chip.lines()[:4] == [f"{line:20}" for line in frame[:4]]
        assert used.chip.ram == fresh.chip.ram


def test_bars_are_to_scale_and_the_cursor_is_beneath_its_own(root):
    board = Simulator(root, "ili9488")
    board.display.show(("", "", "", "", (bytes([0, 1, 128, 255]), None, 2)))

    def count(x, colour):
        return sum(board.chip.colour(x, y).hex() == colour for y in range(175, 320))

    middles = 85, 135, 185, 235
    assert [count(x, "1058b0") for x in middles] == [0, 1, 62, 122]
    assert [count(x, "d02010") > 0 for x in middles] == [False, False, True, False]
