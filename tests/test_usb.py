"""Pull, species and restore, against a folder that stands in for a board."""

import builtins
import contextlib
import io
import os
import shutil
import types

import pytest

from saurida.storage import pulled, stocks
from saurida_host.link import usb
from saurida_host.sim.board import Simulator

from . import keys
from .conftest import ROOT
from .stores import files, held


@pytest.fixture
def board(tmp_path, monkeypatch):
    flash = tmp_path / "flash"
    (flash / "data").mkdir(parents=True)
    Simulator((flash / "data").as_posix()).press(keys.NEW + "12#14#")

    def inside(function):
        return lambda *paths: function(*(flash / path.lstrip("/") for path in paths))

    names = "stat", "listdir", "mkdir", "rmdir", "remove"
    system = types.SimpleNamespace(**{name: inside(getattr(os, name)) for name in names})
    system.rename = inside(os.replace)
    system.statvfs = lambda _: (4096, 4096, 352, 200 - sum(1 for _ in flash.rglob("*")))
    scope = vars(builtins) | {"__import__": lambda *_: system}
    scope["open"] = lambda path, mode: open(flash / path.lstrip("/"), mode)  # noqa: SIM115

    def mpremote(port, *commands, cwd=None):
        if commands[-1] == ".":
            source = flash / commands[-2].lstrip(":")
            shutil.copytree(source, cwd / source.name)
        elif commands[0] == "fs":
            if port == "full" and (flash / "data/index").exists():
                raise ValueError("the board's flash is full")
            shutil.copytree(cwd, flash, dirs_exist_ok=True)
            if port == "loose":
                raise ValueError("the link failed")
        with contextlib.redirect_stdout(io.StringIO()) as said:
            if "exec" in commands:
                exec(commands[-1], {"__builtins__": scope})
        return said.getvalue()

    monkeypatch.setattr(usb, "mpremote", mpremote)
    return flash


def test_pull_overwrites_nothing_and_deletes_nothing(saurida, board, tmp_path):
    out = tmp_path / "ashore"
    pull = "pull", "--port", "sound", "--out", out
    before = files(board)
    assert saurida(*pull).endswith("sample-0001.csv: 2 fish\n")
    first = files(out)
    assert "(unchanged)" in saurida(*pull)
    assert files(out) == first
    assert before.items() < files(board).items()
    assert pulled.unchanged((board / "data").as_posix()) == [1]
    Simulator((board / "data").as_posix()).press("15#")
    assert saurida(*pull).endswith("sample-0001-2.csv: 3 fish\n")
    assert set(first.values()) < set(files(out).values())
    assert files(out)["sample-0001.csv"] == first["sample-0001.csv"]
    assert [
        row["catch"] for row in saurida.json("tally", out / "sample-0001-2.csv")["classes"]
    ] == [1, 2]


def test_pull_brings_the_rest_when_one_sample_is_unreadable(saurida, board, tmp_path):
    (board / "data/samples/0002").write_bytes(bytes(80))
    assert saurida.run("pull", "--port", "sound", "--out", tmp_path / "ashore") == 1
    assert "sample 2 is unreadable" in saurida.err
    assert "sample-0001.csv: 2 fish" in saurida.out
    assert list(tmp_path.glob("ashore/backup-*/samples/0002"))


def test_a_full_board_is_still_told_what_was_pulled(saurida, board, tmp_path):
    saurida("pull", "--port", "full", "--out", tmp_path / "ashore")
    assert pulled.unchanged((board / "data").as_posix()) == [1]


def test_an_interrupted_restore_changes_nothing_and_can_be_run_again(saurida, board):
    frozen, before = ROOT / "tests/formats/1", files(board / "data")
    assert "link failed" in saurida.refuses("restore", frozen, "--port", "loose")
    assert files(board / "data") == before
    assert "1 is 6" in saurida("restore", frozen, "--port", "sound")
    theirs = held(frozen)
    assert held(board / "data") == {1: {6: 1, 7: 1}, 3: theirs[3], 5: theirs[5], 6: theirs[1]}
    assert os.listdir(board) == ["data"]


def test_restore_checks_for_room_first(saurida, board):
    for n in range(180):
        (board / f"other-{n}").touch()
    before = files(board)
    assert "KB free" in saurida.refuses("restore", ROOT / "tests/formats/1", "--port", "sound")
    assert files(board) == before


def test_a_species_list_goes_onto_a_board(saurida, board, write):
    for text in "code,name\n12,Lizard\n", "code,linf\n12,37\n":
        saurida("species", write(text), "--port", "sound")
    stock = stocks.load((board / "data").as_posix(), 12, 1)
    assert stock == {"name": "Lizard", "linf": "37", "unit": "cm"}


@pytest.mark.parametrize("command", ["install", "pull"])
def test_no_board_is_said_plainly(saurida, command, monkeypatch, tmp_path):
    monkeypatch.setattr(usb, "comports", list)
    assert "no board found" in saurida.refuses(command)
    assert "no board answers" in saurida.refuses(command, "--port", tmp_path / "none")


@pytest.mark.parametrize("command", ["install", "pull", "species", "restore"])
def test_whoever_is_sent_to_the_socket_is_told_to_take_the_cells_out(saurida, command):
    assert "take the cells out first" in " ".join(saurida(command, "--help").split())


def test_a_missing_board_warns_of_the_cells(saurida, monkeypatch, tmp_path):
    monkeypatch.setattr(usb, "comports", list)
    assert "take the cells out first" in saurida.refuses("pull", "--out", tmp_path)
