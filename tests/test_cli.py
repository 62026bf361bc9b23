import csv
import io
import os
import subprocess
import sys

import pytest
from pytest import approx

from saurida import __version__
from saurida_host.cli import COMMANDS

from .papers import MIDPOINTS, F

STOCK = ("--linf", 37.07, "--k", 0.1179)


def test_demo_prints_table_1(saurida):
    lines = [line.split() for line in saurida("demo").splitlines()]
    row = "24-26 274 0.8470 1.4087 1.123510 0.5001 0.6180 0.4187 0.4704 582.5"
    assert row.split() in lines
    assert "Mean Z from 16: 0.5534 (s.d. 0.0638" in saurida.out


def test_assess_json(saurida, lizardfish):
    result = saurida.json("assess", lizardfish, *STOCK, "--terminal-f", 0.5)
    assert [row["f"] for row in result["classes"]] == approx([*F, 0.5], abs=5e-7)
    assert {"lower": 30, "upper": None, "catch": 20}.items() <= result["classes"][-1].items()
    assert result["fit"]["l0"] == approx(9.412227)
    assert result["warnings"] == []


def test_assess_states_what_it_assumed(saurida, lizardfish):
    assert "Assumed: M = 1.5 K, a guess; plus group" in saurida("assess", lizardfish, *STOCK)
    assert "Assumed: M = K\n" in saurida("assess", lizardfish, *STOCK, "--terminal-e", 0.8)
    assert "terminal F 0.4716" in saurida.out
    result = saurida.json("assess", lizardfish, *STOCK, "--m", 0.2, "--terminal-e", 0.5)
    assert (result["inputs"]["terminal_f"], result["inputs"]["assumed"]) == (0.2, [])


def test_assess_csv_trace_and_forward(saurida, lizardfish):
    command = "assess", lizardfish, *STOCK
    rows = list(csv.DictReader(io.StringIO(saurida(*command, "--terminal-f", 0.5, "--csv"))))
    assert float(rows[0]["n"]) == approx(8949.4796)
    text = saurida(*command, "--terminal-f", 0.5, "--trace", "--jones", "--sensitivity")
    assert all(x in text for x in ("0.465928853", "9.41222", "Jones F", "0.4825", "0.4958"))
    forward = saurida.json(*command, "--first-f", 0.04284377265)
    assert forward["inputs"]["terminal_f"] == approx(0.5, abs=1e-5)


def test_the_table_still_comes_without_a_curve(saurida, write):
    path = write("lower,catch\n10,5\n12,9\n14,2\n")
    result = saurida.json("assess", path, *STOCK, "--terminal-e", 0.8)
    assert (len(result["classes"]), result["fit"]) == (3, None)
    assert "4 points" in result["warnings"][0]


def test_fit(saurida, write):
    path = write("length,f\n" + "".join(f"{x},{y}\n" for x, y in zip(MIDPOINTS, F, strict=True)))
    assert saurida.json("fit", path)["b"] == approx(4.2199, abs=1e-4)
    assert saurida.json("fit", path, "--weights", "equal", "--leave-out", 19)["fit"]["n"] == 9
    assert saurida("fit", path, "--csv").startswith("length,f,fitted\n11.0,0.042844,0.0428")
    assert "does not rise" in saurida.refuses("fit", write("length,f\n1,4\n2,3\n3,2\n4,1.5\n"))


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (("--linf", 37), "--k"),
        (("--linf", "big", "--k", 1), "'big'"),
        (("--linf", "nan", "--k", 1), "Linf nan"),
        (("--linf", 37, "--k", -1), "K -1 is negative"),
        (("--linf", 3.7, "--k", 1), "Linf 3.7"),
        ((*STOCK, "--terminal-e", 1), "F/Z 1"),
        ((*STOCK, "--terminal-e", 0.5, "--terminal-f", 1), "not allowed with"),
    ],
)
def test_bad_flags_get_one_line(saurida, lizardfish, flags, cause):
    assert cause in saurida.refuses("assess", lizardfish, *flags)


def test_a_missing_file_is_named(saurida, tmp_path):
    assert "nowhere.csv" in saurida.refuses("assess", tmp_path / "nowhere.csv", *STOCK)


def test_version_and_help(saurida):
    assert saurida("--version") == f"saurida {__version__}\n"
    for command in [[], *([name] for name in COMMANDS)]:
        assert "example" in saurida(*command, "--help")


@pytest.mark.parametrize("module", ["argparse", "saurida_host.commands.status"])
def test_ctrl_c_while_it_starts_gives_one_line(module):
    script = f"""
import runpy, sys
class CtrlC:
    def find_spec(name, *_):
        if name == {module!r}:
            raise KeyboardInterrupt
sys.meta_path.insert(0, CtrlC)
runpy.run_module("saurida_host", run_name="__main__")
"""
    done = subprocess.run([sys.executable, "-c", script, "status"], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (130, "saurida: interrupted\n")


def test_redirected_output_is_utf_8_whatever_the_code_page(write):
    fish = write("species,length\n" + "ปลาทู,12\nปลาทู,13\nปลาลัง,14\n" * 5)
    command = sys.executable, "-m", "saurida_host", "tally", fish, "--by", "species"
    printed = subprocess.check_output(command, env=os.environ | {"PYTHONIOENCODING": "cp1252"})
    assert "ปลาทู" in printed.decode("utf-8")
