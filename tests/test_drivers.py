"""The display drivers against models of their chips."""

import itertools
import random

import pytest

from saurida.drivers import lcd2004, ssd1306
from saurida.handheld import IDLE_MS
from saurida_host.link import boards
from saurida_host.sim.board import Bus, Simulator, chip_for
from tools import wiring

TEXT = "7 S.elongata M", "12.5 in 12-14  n=955", "cm _      total 6097", "#:same C:undo D:menu"
PLOT = "10-12", "", "", "AB:move", (bytes([0, 1, 128, 255]), None, 2)


@pytest.fixture(autouse=True)
def no_waits(monkeypatch):
    monkeypatch.setattr(lcd2004, "sleep", lambda _: None)


def wire(chip):
    bus = Bus(chip_for(chip))
    return (lcd2004 if chip == "lcd2004" else ssd1306).Driver(bus), bus


@pytest.fixture(params=["lcd2004", "ssd1306", "sh1106"])
def wired(request):
    return wire(request.param)


def shown(bus):
    return tuple(line.rstrip() for line in bus.chip.lines())


@pytest.mark.parametrize(
    ("chip", "addresses"),
    [("lcd2004", [*range(0x20, 0x28), *range(0x38, 0x40)]), ("ssd1306", [0x3C, 0x3D])],
)
def test_the_display_is_found_at_any_address_that_it_can_have(chip, addresses):
    for address in addresses:
        display, bus = wire(chip)
        bus.address = address
        display.show(TEXT)
        assert (shown(bus), display.lost) == (TEXT, False)


@pytest.mark.parametrize("chip", ["ssd1306", "sh1106"])
def test_an_oled_is_not_taken_for_a_backpack_at_the_same_address(chip):
    display = lcd2004.Driver(Bus(chip_for(chip)))
    display.show(TEXT)
    assert display.lost


def test_only_what_changed_is_sent(wired):
    display, bus = wired
    display.show(TEXT)
    bus.count = 0
    display.show(TEXT)
    assert bus.count <= 5  # one read, to see that it is still there
    display.show((*TEXT[:2], "cm _      total 6098", TEXT[3]))
    assert bus.count < 35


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
            display.show(TEXT)
        display.show(TEXT)
        assert shown(bus) == TEXT, limit


def pulse_e(chip):
    chip.write(bytes([chip.port | 4, chip.port]))


def test_a_refresh_mends_whatever_was_sent_while_the_lcd_was_out_of_step():
    rng = random.Random(3)
    whole, expected = wire("lcd2004")
    whole.show(PLOT)
    spoilt = 0
    for _ in range(300):
        display, bus = wire("lcd2004")
        display.show(PLOT)
        rng.choice([pulse_e, type(bus.chip).reset])(bus.chip)
        for _ in range(rng.randrange(3)):
            display.show(tuple(rng.randbytes(10).hex() for _ in range(4)))
        display.show(PLOT)
        spoilt += shown(bus) != shown(expected)
        list(display.refresh())
        assert (shown(bus), bus.chip.cursor()) == (shown(expected), (2, 6))
    assert spoilt > 200


def test_a_refresh_is_unseen_and_gives_way_to_frames(wired):
    display, bus = wired
    display.show(TEXT)
    frames = [TEXT, ("other", "", "lines", "")] * 9
    slices = display.refresh()
    for before, after in itertools.pairwise(frames):
        bus.count = 0
        next(slices, None)
        assert bus.count <= (50 if isinstance(display, lcd2004.Driver) else 140)  # under 5 ms
        assert shown(bus) == before
        display.show(after)
        assert shown(bus) == after


def pixels(bus, shift=0):
    return {(x + shift, y) for x in range(128) for y in range(64) if bus.chip.pixel(x, y)}


@pytest.mark.parametrize("frame", [("#" * 20,) * 4, PLOT])
def test_an_sh1106_shows_the_same_picture_and_all_of_it_if_it_will_not_say_what_it_is(frame):
    (first, ssd), (second, sh), (third, mute) = wire("ssd1306"), wire("sh1106"), wire("sh1106")
    mute.readfrom = lambda *_: Bus.readfrom(mute, 0, 1)
    for display in first, second, third:
        display.show(frame)
    assert pixels(ssd) == pixels(sh) == pixels(mute, shift=2) != set()


def test_an_sh1106_is_not_restarted_by_what_is_in_its_memory(monkeypatch):
    display, _ = wire("sh1106")
    display.show(("LLLLLLLL", "", "", ""))
    monkeypatch.setattr(display, "_start", None)
    for line in "TLLLLLLL", "TTLLLLLL", "TTTLLLLL":  # the column after each change has bit 6 set
        display.show((line, "", "", ""))
    assert not display.lost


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


@pytest.mark.parametrize("display", ["lcd2004", "ssd1306", "sh1106"])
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


@pytest.mark.parametrize("board", wiring.WIRED)
def test_the_wiring_drawing_is_that_of_the_boards_pins(board):
    drawn = boards.wiring_file(board).with_name("wiring.svg").read_text(encoding="utf-8")
    assert drawn == wiring.drawing(board), "run python -m tools.wiring"
