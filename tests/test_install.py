"""Installing on littlefs of a Pico's size. test_pico.py uses the real link."""

import os
import re
import shutil
import subprocess

import pytest

from saurida_host.link import boards, firmware, usb
from tools.emulators import unix

from .fake_flash import Board
from .test_layers import GRAPH

SAMPLES = {f"data/samples/{n:04}": bytes([n]) * 2400 for n in range(1, 6)}
OLED = boards.wiring_file("pico-oled").read_bytes()
EDITED = OLED.replace(b"BUZZER = 15", b"BUZZER = 16")
# The first release's layout: a file for each module.
OLD = {f"saurida/ui/m{n}.mpy": b"old" * 400 for n in range(12)}
OLD |= {"main.py": b"from saurida.handheld import Handheld", "board.py": EDITED} | SAMPLES


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("built")
    firmware.build("pico-oled", folder)
    return folder


@pytest.fixture
def new(built):
    """What OLD should become."""
    files = {p.relative_to(built).as_posix(): p for p in built.rglob("*") if p.is_file()}
    return (
        {name: path.read_bytes() for name, path in files.items()} | {"board.py": EDITED} | SAMPLES
    )


@pytest.fixture
def plug_in(built, monkeypatch):
    def build(board, out):
        shutil.copytree(built, out)
        shutil.copyfile(boards.wiring_file(board), out / "board.py")

    def plug_in(*args, **options):
        board = Board(*args, **options)
        monkeypatch.setattr(usb, "mpremote", board.mpremote)
        return board

    monkeypatch.setattr(firmware, "build", build)
    return plug_in


INSTALL = "install", "--port", "usb"


def test_every_module_is_imported_from_the_pack(built, tmp_path):
    script = tmp_path / "script.py"
    script.write_text(
        "import saurida\nfrom saurida.handheld import App\n"
        "from saurida.methods.lizardfish import CATCHES\n"
        "try:\n import saurida.ui.none\nexcept ImportError:\n"
        f" print(saurida.__version__, int(sum(CATCHES)), App({str(tmp_path)!r}).frame.lines[0])"
    )
    version, fish, title = unix.run(script, folder=built).split()
    assert (version, fish, title) == (__import__("saurida").__version__, "6097", "Saurida")


@pytest.mark.parametrize(
    ("board", "driver", "other"),
    [("pico-oled", "pico", "_keyboard"), ("picocalc", "picocalc", "keypad")],
)
def test_a_board_gets_every_driver_that_it_imports_and_not_the_others(
    tmp_path, board, driver, other
):
    firmware.build(board, tmp_path)
    pack = (tmp_path / "saurida/modules.pack").read_bytes()
    needed = {f"saurida.drivers.{driver}"}
    for _ in range(5):
        needed |= {name for each in needed for name in GRAPH[each] if name in GRAPH}
    assert len(needed) > 8 and f"\n{other}.mpy ".encode() not in pack
    assert [name for name in needed if f"\n{name.split('.')[-1]}.mpy ".encode() not in pack] == []


def test_a_picocalc_is_upgraded_with_its_own_drivers(saurida, plug_in, monkeypatch):
    plug_in(OLD | {"board.py": boards.wiring_file("picocalc").read_bytes() + b"BUZZER = 27"})
    built, build = [], firmware.build
    monkeypatch.setattr(firmware, "build", lambda name, out: (built.append(name), build(name, out)))
    saurida(*INSTALL)
    assert built == ["picocalc"]


def test_a_board_keeps_its_samples_its_display_and_its_edited_pins(saurida, plug_in, new):
    board = plug_in(OLD)
    assert "installed for the board's own board.py" in saurida(*INSTALL)
    assert board.files() == new
    board.write("board.py", OLED)
    assert "installed for pico-oled" in saurida(*INSTALL)
    assert board.files()["board.py"] == OLED


def test_naming_a_board_replaces_the_pins_and_keeps_any_that_were_edited(saurida, plug_in):
    board = plug_in(OLD)
    for name in "picocalc", "pico-lcd2004":
        assert f"installed for {name}" in saurida(*INSTALL, "--board", name)
        files = board.files()
        assert files["board.py"] == boards.wiring_file(name).read_bytes()
        assert [files[name] for name in files if ".old" in name] == [EDITED]


def test_another_programs_files_are_kept(saurida, plug_in):
    theirs = {"main.py": b"blink()" * 2000, "main.py.old": b"older", "board.py": b"LED = 25"}
    board = plug_in(theirs)
    assert "installed for pico-lcd2004" in saurida(*INSTALL)
    assert "kept as main.py.old2" in saurida.err and "--board" in saurida.err
    files = board.files()
    assert [files[name] for name in ("main.py.old2", "main.py.old", "board.py.old")] == [
        *theirs.values()
    ]


def test_a_full_board_is_left_working_and_the_remedy_works(saurida, plug_in):
    board = plug_in(OLD, blocks=212)
    for n in range(101, 101 + 95):
        board.write(f"data/samples/{n:04}", bytes(2400))
    board.write("data/samples/0200", bytes(4080 * (board.free() - 3)))
    before = board.files()
    said = saurida.refuses(*INSTALL)
    assert board.files() == before
    for n in range(int(re.search(r"delete about (\d+) samples under All", said)[1])):
        board.fs.remove(f"data/samples/{101 + n:04}")
    assert "is installed" in saurida(*INSTALL)


def test_a_full_board_that_an_earlier_install_left_with_no_app_is_mended(saurida, plug_in, new):
    board = plug_in({"board.py": EDITED} | SAMPLES, blocks=150)
    board.write("saurida/ui/app.mpy", bytes(4080 * (board.free() - 5)))
    saurida(*INSTALL)
    assert board.files() == new


def test_wherever_the_power_is_cut_one_whole_firmware_is_left(saurida, plug_in, new):
    board = plug_in(OLD)
    image = bytearray(board.flash.buffer)
    board.flash.history.clear()
    saurida(*INSTALL)
    history, outcomes = board.flash.history[:], []
    for n, (at, data) in enumerate(history):
        image[at : at + len(data)] = data
        if n % 40 and n < len(history) - 36:  # the copying is all alike
            continue
        board.replug(image)
        board.start()
        files = {path: data for path, data in board.files().items() if "saurida.new/" not in path}
        outcomes.append([OLD, new].index(files))
        board.replug(image)  # this time the host reaches it before it has started
        saurida(*INSTALL)
        assert board.files() == new
    assert outcomes == sorted(outcomes) and outcomes.count(1) > 10 < outcomes.count(0)


def test_a_copy_that_arrives_damaged_is_cleared_away(saurida, plug_in):
    board = plug_in(OLD)
    board.damage = lambda data: data[:-1]
    assert saurida.run(*INSTALL) == 1
    assert "damaged" in saurida.err and board.files() == OLD


def test_a_board_that_the_firmware_cannot_run_on_is_left_alone(saurida, plug_in):
    files = OLD | {"board.py": EDITED.replace(b"ssd1306", b"st7920")}
    board = plug_in(files)
    assert "drivers/st7920.py" in saurida.refuses(*INSTALL)
    board.platform = "esp32"
    assert "not a Pico" in saurida.refuses(*INSTALL)
    assert board.files() == files


@pytest.mark.skipif(os.name != "posix", reason="ports have no permissions on Windows")
@pytest.mark.parametrize("command", ["install", "pull"])
@pytest.mark.parametrize(
    ("group", "remedy"), [("dialout", "sudo usermod -aG dialout $USER"), ("root", "sudo chmod")]
)
def test_a_port_that_is_forbidden_names_the_remedy(
    saurida, command, group, remedy, tmp_path, monkeypatch
):
    port = tmp_path / "ttyACM0"
    port.touch()
    port.chmod(0o660)
    refusal = subprocess.CompletedProcess([], 1, "", f"mpremote: failed to access {port}")
    monkeypatch.setattr(subprocess, "run", lambda *_, **__: refusal)
    monkeypatch.setattr(type(port), "group", lambda _: group)
    assert "open in another program" in saurida.refuses(command, "--port", port)
    monkeypatch.setattr(os, "access", lambda *_: False)  # the tests may run as root
    said = saurida.refuses(command, "--port", port)
    assert "no permission" in said and remedy in said
