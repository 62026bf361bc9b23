"""The three recipes of docs/internals/architecture.md, followed in a copy of the firmware."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from .conftest import ON_BOARD, ROOT
from .test_docs import blocks

METHOD, RECORD, SCREEN, ITEM, ROW = blocks(ROOT / "docs/internals/architecture.md", "python")


@pytest.fixture
def package(tmp_path):
    return shutil.copytree(ROOT / "firmware/saurida", tmp_path / "saurida")


def add_to_the_last_tuple(path, imported, item):
    before, _, after = path.read_text(encoding="utf-8").rpartition("\n)\n")
    path.write_text(f"{imported}\n{before}\n{item})\n{after}", encoding="utf-8")


def python(package, *arguments):
    paths = os.pathsep.join([str(package.parent), str(ROOT / "host_sim")])
    command = [sys.executable, *map(str, arguments)]
    return subprocess.check_output(command, env=os.environ | {"PYTHONPATH": paths}, text=True)


def last_screen(package, root, keys):
    (package.parent / "keys").write_text(keys + "\n")
    return python(package, ON_BOARD / "replay.py", root, package.parent / "keys")


def test_add_a_method(package, root):
    (package / "methods/condition.py").write_text(METHOD)
    imported = "from saurida.methods.condition import fulton"
    add_to_the_last_tuple(package / "worksheets/regression.py", imported, RECORD)
    command = "-m saurida_host regression condition --length 20 --weight 96 --json"
    assert json.loads(python(package, *command.split()))["factor"] == pytest.approx(9600 / 8000)
    assert "1.2000" in last_screen(package, root, "D86420#96#")


def test_add_a_screen(package, root):
    (package / "ui/samples/span.py").write_text(SCREEN)
    add_to_the_last_tuple(package / "ui/samples/menu.py", "from .span import show_span", ITEM)
    assert "From 12 to 18 cm" in last_screen(package, root, "#20261221#1#1##1#1#12*5#17#D60")


def test_add_a_stock_value(package, root, tmp_path):
    table = package / "methods/values.py"
    text = table.read_text(encoding="utf-8")
    table.write_text(
        text.replace("\n)  # fmt: skip", f"\n{ROW})  # fmt: skip", 1), encoding="utf-8"
    )
    ask = "from saurida.actions.stock import as_stock; from saurida.storage import stocks; "
    ask += f"print(as_stock(stocks.load({root!r}, 1, 0), 'cm').market_size)"
    (tmp_path / "list.csv").write_text("code,linf,market size,unit\n1,300,180,mm\n")
    python(package, "-m", "saurida_host", "species", tmp_path / "list.csv", "--store", root)
    assert float(python(package, "-c", ask)) == pytest.approx(18)
    assert "market size 17" in last_screen(package, root, "#20261221#1#1##1#1#D7A#17#")
    assert float(python(package, "-c", ask)) == 17
    python(package, "-m", "saurida_host", "pull", "--store", root, "--out", tmp_path / "out")
    assert "market_size" in (tmp_path / "out/species.csv").read_text()
    assert "--market-size" in python(package, "-m", "saurida_host", "status", "--help")
