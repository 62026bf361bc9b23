"""A stock's values: one table, and one rule for their sources and units."""

import re

import pytest

from saurida.messages import Message
from saurida.methods import defaults, lizardfish
from saurida.methods.errors import InputError
from saurida.methods.remedies import Remedies
from saurida.methods.stock import Stock, m_warnings
from saurida.methods.values import read, resolve

from .conftest import ROOT

GOATFISH = ROOT / "examples/goatfish.csv"
MONTHLY = "species,linf,k,m,per\n1,23.1,0.0492,0.2,month\n"


@pytest.mark.parametrize(
    "flags",
    ["", "--k 0.59 --per year", "--k 0.59", "--k 0.0492", "--m 2.4 --per year", "--per year"],
)
def test_equivalent_rates_give_one_verdict_whatever_their_source(saurida, write, flags):
    by_flags = saurida.json("status", GOATFISH, "--linf", 23.1, "--k", 0.59, "--m", 2.4)
    mixed = saurida.json("status", GOATFISH, "--constants", write(MONTHLY), *flags.split())
    assert mixed["inputs"]["m_over_k"] == pytest.approx(2.4 / 0.59, rel=0.002)
    assert mixed["spr"] == pytest.approx(by_flags["spr"], abs=0.003)


def test_a_value_brings_its_error_and_origin_and_takes_the_first_sources_units():
    listed = {"linf": "231", "linf_error": "0.2", "l50": "140", "m": "0.2", "unit": "mm"}
    flags = read({"m_over_k": 2, "l50_error": 0.1})
    merged = resolve([flags, read(listed, "list.csv")], "cm")
    linf, l50 = merged.known["linf"], merged.known["l50"]
    assert (linf.number, linf.error, linf.origin) == (pytest.approx(23.1), 0.2, "list.csv")
    assert (l50.number, l50.error) == (pytest.approx(14), 0.1)
    assert (merged.get("m"), merged.get("m_over_k")) == (None, 2)
    # The list's error was that of the list's L∞.
    assert resolve([read({"linf": 25}), read(listed)], "cm").error("linf") is None


def test_the_warning_of_m_over_k_names_the_range_at_which_it_fires():
    (warning,) = m_warnings(9)
    low, high = map(float, re.search(r"usual (\S+) to (\S+):", str(warning)).groups())
    assert m_warnings(low) == m_warnings(high) == []
    assert m_warnings(0.99 * low) and m_warnings(1.01 * high)


def test_a_callers_remedies_are_still_named():
    remedies = Remedies(m="box 3", k="box 2", terminal_f="box 4")
    sample = lizardfish.LOWERS, lizardfish.CATCHES
    solved = defaults.solve(*sample, Stock(37.07, 0.1179), remedies=remedies)
    assert "M is only a guess, 1.5 K: give your own (box 3)" in solved.warnings
    assert Message("stock.m_is_a_guess", ratio=1.5) in solved.messages
    for stock, place in (Stock(37.07), "box 2"), (Stock(37.07, 0.1, m=0), "box 4"):
        with pytest.raises(InputError, match=rf"\({place}\)$"):
            defaults.solve(*sample, stock, remedies=remedies)


@pytest.mark.parametrize("flags", ["", "--linf 23.1", "--linf 19 --k 0.59 --temperature 28"])
def test_a_report_shows_no_flag(saurida, tmp_path, flags):
    saurida("report", GOATFISH, *flags.split(), "--bootstrap", 0, "-o", tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8").partition("</style>")[2]
    assert re.findall(r"--[a-z]+", page) == []
