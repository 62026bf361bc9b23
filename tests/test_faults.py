"""A display, a bus or the firmware itself fails under the running app."""

import math
from pathlib import Path

import pytest

from saurida import handheld
from saurida.drivers import lcd2004

from .desk import CHIRP, GROWL, NOTE, Desk
from .test_drivers import pulse_e


def reset(chip):
    chip.reset()


@pytest.mark.parametrize("upset", [pulse_e, reset])
def test_an_upset_lcd_comes_back_in_a_pause_while_idle_and_on_waking(root, upset, monkeypatch):
    monkeypatch.setattr(handheld, "IDLE_MS", 9000)
    with Desk(root) as unit:
        unit.start_sample()
        upset(unit.chip)
        assert "total 1" not in unit.press("12#")
        unit.run(1100)
        good = unit.screen()
        assert "12 in 12-14" in good and "total 1" in good
        unit.chip.reset()
        unit.run(5000)
        assert unit.screen() == good
        unit.run(3500)
        assert not unit.chip.lit
        upset(unit.chip)
        assert unit.press("5") == good
        assert "total 2" in unit.press("#")


def test_a_refresh_holds_up_no_key_for_more_than_ten_ms(root):
    def chirp_after(pause):
        unit.run(pause)
        unit.beeps.clear()
        start = unit.ms
        unit.hold({"#"})
        unit.run_until(lambda: unit.beeps)
        took = unit.ms - start
        unit.spells(("", 0))
        return took

    with Desk(root) as unit:
        unit.start_sample()
        unit.press("12#")
        usual = max(chirp_after(pause) for pause in range(200, 210))
        assert max(chirp_after(pause) for pause in range(980, 1060, 3)) <= usual + 10


@pytest.mark.parametrize("board", ["pico-lcd2004", "pico-oled"])
@pytest.mark.parametrize(
    ("fault", "count", "pins"),
    [
        ({"address": None}, 2, "GP4 (pin 6), GP5 (pin 7)"),
        ({"sda_low_for": math.inf}, 3, "and GP4 (pin 6)\n"),
        ({"scl_low": True}, 4, "and GP5 (pin 7)\n"),
    ],
)
def test_a_dead_display_gives_a_code_and_fish_can_still_be_keyed(
    root, board, fault, count, pins, capsys
):
    with Desk(root, board) as unit:
        unit.start_sample()
    with Desk(root, board) as unit:
        mended = {name: getattr(unit, name) for name in fault}
        vars(unit).update(fault)
        unit.run(3000)
        assert (unit.beeps, unit.blinks) == ([NOTE] * count, count)
        assert pins in capsys.readouterr().out
        unit.tap("12")
        for _ in range(5):  # ten a second, and each is saved before the next
            unit.beeps.clear()
            unit.spells(("#", 30))
            assert unit.beeps == [CHIRP]
            unit.spells(("#", 20), ("", 50))
        unit.run(13_000)
        assert unit.blinks == 2 * count  # a reminder
        vars(unit).update(mended)
        unit.run(1200)
        assert "total 5" in unit.screen()


def test_a_bus_that_a_chip_holds_low_is_cleared(root):
    with Desk(root) as unit:
        unit.start_sample()
        unit.sda_low_for = 9
        assert "total 1" in unit.press("12#")
        assert (unit.sda_low_for, unit.blinks) == (0, 0)


def test_the_led_gives_the_code_where_there_is_no_buzzer(root):
    with Desk(root, BUZZER=None) as unit:
        unit.address = None
        unit.run(3000)
        assert (unit.beeps, unit.blinks) == ([], 2)


def log(root):
    return Path(root, "errors.log").read_text()


def test_a_fault_in_the_loop_is_logged_and_the_entry_in_hand_is_not_saved(root, monkeypatch):
    with Desk(root) as unit:
        unit.start_sample()
        unit.press("12#1")

        def once(*_):
            monkeypatch.undo()
            raise KeyError("in a driver")

        monkeypatch.setattr(lcd2004.Driver, "_draw", once)
        assert "fault was logged" in unit.press("4")
        assert "in a driver" in log(root) and unit.beeps[-1] == GROWL
        assert "total 1" in unit.press("#")
        assert "total 2" in unit.press("14#")
        assert unit.starts == 1


def test_a_lack_of_memory_is_told_and_then_mended_by_a_fresh_start(root, monkeypatch):
    def once(*_):
        monkeypatch.undo()
        raise MemoryError

    with Desk(root) as unit:
        unit.start_sample()
        unit.press("12#")
        monkeypatch.setattr(lcd2004.Driver, "_draw", once)
        assert "Out of memory" in unit.press("D") and unit.starts == 1
        unit.tap("#")
        unit.run(1000)
        assert "total 2" in unit.press("14#") and unit.starts == 2


def test_a_fault_that_stays_gives_a_code_and_a_fresh_start(root, monkeypatch):
    with Desk(root) as unit:
        unit.start_sample()
        unit.press("12#")
        monkeypatch.setattr(handheld.Handheld, "rest", lambda _: 1 / 0)
        unit.run(3000)
        assert unit.blinks == 5 and "ZeroDivisionError" in log(root)
        monkeypatch.undo()
        unit.run(3000)
        assert unit.starts == 2
        assert "total 2" in unit.press("14#")


def test_a_fault_at_the_start_is_logged_once_however_often_it_returns(root):
    with Desk(root, DISPLAY="lcd2005") as unit:
        unit.run(13_000)
        assert (unit.starts, unit.blinks, len(unit.beeps)) == (3, 15, 15)
    assert log(root).count("No module named 'saurida.drivers.lcd2005'") == 1
