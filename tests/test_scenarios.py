"""Recorded screens. SAURIDA_RECORD=1 rewrites them: read the change before you commit it.

A scenario's keys are typed in turn, with a screen taken at each space. "!" cuts the power.
"""

import ast
import importlib
import os
import sys
from pathlib import Path

import pytest

import saurida
from saurida.worksheets.record import Worksheet
from saurida_host.link import firmware
from tools.scenarios import PICO_HEAP, SCENARIOS, UNIX_HEAP, recorded, replay

from .on_board.replay import replay as replay_here

FIRMWARE = Path(saurida.__file__).parent


@pytest.mark.parametrize("keys", SCENARIOS, ids=lambda path: path.stem)
def test_on_cpython(keys, root, capsys):
    replay_here(root, keys)
    screens = capsys.readouterr().out
    if os.environ.get("SAURIDA_RECORD"):
        keys.with_suffix(".screens").write_text(screens)
    log = Path(root, "errors.log")
    assert not log.exists(), log.read_text()
    assert screens == keys.with_suffix(".screens").read_text()


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """With the modules in their pack, as importing from that takes heap too."""
    folder = tmp_path_factory.mktemp("installed")
    firmware.build("pico-oled", folder)
    return folder


@pytest.mark.parametrize("keys", SCENARIOS, ids=lambda path: path.stem)
def test_from_power_on_in_a_heap_that_stands_for_the_picos(keys, installed):
    assert replay([keys], installed, heap=PICO_HEAP) == (recorded([keys]), [])


@pytest.mark.parametrize("step", [1, -1])
def test_all_in_one_run_leave_little_but_their_names_in_the_heap(step, mpy):
    screens, faults = replay(SCENARIOS[::step], mpy, heap=UNIX_HEAP)
    assert faults == []
    assert screens == recorded(SCENARIOS[::step])


def test_the_scenarios_visit_every_screen(tmp_path):
    """Every function in the UI and every worksheet is run by one scenario or another."""
    called = set()
    computed = set()

    def note(frame, event, _):
        if event == "call":
            called.add((Path(frame.f_code.co_filename), frame.f_code.co_name))
            if frame.f_code is Worksheet.compute.__code__:
                computed.add(frame.f_locals["self"])

    for keys in SCENARIOS:
        (tmp_path / keys.stem).mkdir()
        sys.setprofile(note)
        try:
            replay_here((tmp_path / keys.stem).as_posix(), keys)
        finally:
            sys.setprofile(None)
    missed = {f"{path.name}: {name}" for path, name in set(functions()) - called}
    for_a_board_or_the_page = {"home.py: _self_test", "home.py: _which_samples", "solve.py: smooth"}
    for_names_from_a_list = {"names.py: _unaccented", "accents.py: unaccented"}
    assert missed == for_a_board_or_the_page | for_names_from_a_list
    assert {sheet.title for sheet in set(worksheets()) - computed} == set()


def functions():
    """All but decorators, which ran when their modules were first imported."""
    for path in FIRMWARE.glob("ui/**/*.py"):
        tree = ast.parse(path.read_text(encoding="utf-8"))
        defined = [node for node in tree.body if isinstance(node, ast.FunctionDef)]
        decorators = {ast.unparse(each) for node in defined for each in node.decorator_list}
        yield from ((path, node.name) for node in defined if node.name not in decorators)


def worksheets():
    for path in FIRMWARE.glob("worksheets/[!_]*.py"):
        yield from getattr(importlib.import_module("saurida.worksheets." + path.stem), "SHEETS", ())
