"""The drivers against models of the keypad and of the display chips."""

import importlib
import random
import sys

import pytest

from saurida.drivers import lcd2004, ssd1306
from saurida.handheld import IDLE_MS
from saurida_host.sim.board import KEYS, Bus, Simulator, chip_for

from . import fake_rp2

TEXT = "7 S.elongata M", "12.5 in 12-14  n=955", "cm _      total 6097", "#:same C:undo D:menu"
PLOT = "10-12", "", "", "AB:move", (bytes([0, 1, 128, 255]), None, 2)


@pytest.fixture
def keypad(monkeypatch):
    """Give it (keys held, milliseconds) pairs. It returns what was entered."""
    for name, module in fake_rp2.MODULES.items():
        monkeypatch.setitem(sys.modules, name, module)
    driver = importlib.import_module("saurida.drivers.keypad").Keypad(6, 10)
    machine = driver._machine

    def hold(*spells):
        for held, ms in spells:
            machine.held = set(held)
            for _ in range(round(ms * machine.freq / 1000)):
                machine.step()
        return "".join(iter(driver.get, ""))

    hold.machine = machine
    return hold


def test_ten_bouncing_presses_a_second_are_each_entered_once(keypad):
    rng = random.Random(1)
    typed = KEYS + "##55" + "".join(rng.choices(KEYS, k=40))
    spells = []
    for key in typed:
        for steady in key, "":
            spells += [(rng.choice([key, ""]), 0.5) for _ in range(10)] + [(steady, 45)]
    assert keypad(*spells) == typed  # sixty of them, with no one reading


def test_a_glitch_is_no_press_and_a_dropout_is_no_second_press(keypad):
    assert keypad(("", 30), ("5", 6), ("", 30), ("5", 300), ("", 6), ("5", 300), ("", 30)) == "5"


def test_presses_wait_out_the_longest_flash_erase(keypad):
    keypad(("", 30))
    keypad.machine.interrupts = False
    assert keypad(*[(held, 50) for key in "12*5" for held in (key, "")]) == ""
    keypad.machine.interrupts = True
    assert keypad(("#", 50)) == "12*5#"


def test_keys_may_overlap_but_ghosts_and_a_glove_across_two_enter_nothing(keypad):
    assert keypad(("1", 40), ("12", 40), ("2", 40), ("", 40)) == "12"
    assert keypad(("1", 40), ("12", 40), ("124", 40), ("24", 40), ("4", 40), ("", 40)) == "12"
    assert keypad(("78", 60), ("8", 40), ("", 40), ("9", 40)) == "9"


@pytest.fixture(params=[lcd2004, ssd1306], ids=["lcd", "oled"])
def wired(request):
    bus = Bus(chip_for(request.param.__name__.split(".")[-1]))
    return request.param.Driver(bus), bus


def shown(bus):
    return tuple(line.rstrip() for line in bus.chip.lines())


@pytest.mark.parametrize("strap", [0, 1])
def test_the_display_is_found_at_either_address(wired, strap):
    display, bus = wired
    bus.address = {0x27: (0x27, 0x3F), 0x3C: (0x3C, 0x3D)}[bus.address][strap]
    display.show(TEXT)
    assert shown(bus) == TEXT


def test_only_what_changed_is_sent(wired):
    display, bus = wired
    display.show(TEXT)
    bus.count = 0
    display.show(TEXT)
    assert bus.count == 2  # one read, to see that it is still there
    display.show((*TEXT[:2], "cm _      total 6098", TEXT[3]))
    assert bus.count < 30


def test_any_frame_after_any_other_is_shown_exactly(wired):
    display, bus = wired
    rng = random.Random(2)
    letters = [chr(code) for code in range(32, 126) if code != 92]
    for _ in range(60):
        frame = tuple(
            "".join(rng.choices(rng.choice([letters, "ab "]), k=rng.randrange(21))).rstrip()
            for _ in range(4)
        )
        if rng.random() < 0.3:
            size = rng.choice([1, 7, 21, 250])
            plot = (
                rng.randbytes(size),
                rng.choice([None, b"", rng.randbytes(size)]),
                rng.randrange(size),
            )
            display.show((frame[0], "", "", frame[3], plot))
            assert (shown(bus)[0], shown(bus)[-1]) == (frame[0], frame[3])
        else:
            display.show(frame)
            assert shown(bus) == frame
            assert bus.chip.cursor() is None


def test_it_recovers_from_a_wire_that_comes_loose_at_any_byte(wired, monkeypatch):
    display, bus = wired
    for limit in range(0, 150, 3):
        display.show(PLOT)
        bus.count = 0

        def failing(address, data, limit=limit):
            if bus.count + len(data) <= limit:
                return Bus.writeto(bus, address, data)
            bus.chip.write(data[: max(0, limit - bus.count)])
            bus.count = limit + 1
            raise OSError(5)

        with monkeypatch.context() as patch:
            patch.setattr(bus, "writeto", failing)
            patch.setattr(lcd2004, "sleep", lambda _: None)
            display.show(TEXT)
        with monkeypatch.context() as patch:
            patch.setattr(lcd2004, "sleep", lambda _: None)
            display.show(TEXT)
        assert shown(bus) == TEXT, limit


def test_the_lcd_draws_bars_of_custom_characters():
    bus = Bus(chip_for("lcd2004"))
    lcd2004.Driver(bus).show(PLOT)
    assert shown(bus)[1:3] == ("         ███", "   ▁▁▁██████")
    assert bus.chip.cursor() == (2, 6)


def test_the_oled_draws_bars_to_scale():
    bus = Bus(chip_for("ssd1306"))
    ssd1306.Driver(bus).show(PLOT)
    above_axis = [sum(bus.chip.pixel(14 + 20 * i, y) for y in range(8, 52)) for i in range(4)]
    assert above_axis == [0, 1, 22, 42]


@pytest.mark.parametrize("display", ["lcd2004", "ssd1306"])
def test_a_display_that_lost_power_is_redrawn_without_a_key(root, display):
    board = Simulator(root, display)
    board.bus.chip = board.chip = chip_for(display)
    board.idle_ms = 1000
    board.handheld.rest()
    board.settle()
    assert board.chip.lines()[0].strip() == "Saurida"


@pytest.mark.parametrize("display", ["lcd2004", "ssd1306"])
def test_idle_is_dark_and_waking_brings_the_screen_back(root, display):
    board = Simulator(root, display)
    while_asleep = []
    board.sleep = lambda: while_asleep.append(board.chip.lit)
    board.idle_ms = IDLE_MS
    board.handheld.rest()
    board.settle()
    assert while_asleep == [False]
    assert board.chip.lit
    assert board.chip.lines()[0].strip() == "Saurida"
