"""What the page makes of a user's text. This Python runs under CPython too, which is quicker."""

import numpy as np
import pytest

from saurida.storage import exchange, samples, stocks
from saurida.storage.sample import Sample
from saurida.storage.shore import tables
from saurida_host.page.in_browser import loading
from saurida_host.sim.board import Simulator

from .. import keys
from ..conftest import ROOT

PULLED = (ROOT / "tests/formats/1.csv").read_text()


@pytest.fixture
def preview(root, tmp_path_factory):
    def preview(text, **answers):
        return loading.preview(root, text, answers, tmp_path_factory.mktemp("trial").as_posix())

    return preview


@pytest.mark.parametrize(
    "text",
    [
        "lower,catch\n10,2\n12,0\n14,5\n",
        "Lower (cm);Count;;\r\n10,0;2;;\r\n12,0;;;\r\n14,0;5,0;;\r\n;;;\r\n",
        "catch\tlower\n5\t14\n0\t12\n2\t10",
        '"lower","upper","catch"\n"10","12","2"\n"14","16","5"\n',
        "lower,upper,catch\n10,11.9,2\n12,13.9,0\n14,15.9,5\n",
        "midlength,catch\n11,2\n13,0\n15,5\n",
        "length,n\n10-12,2\n12-14,0\n14+,5\n",
        "lower catch\n10 2\n12 0\n14 5\n",
        "length,count\n11,2\n13,0\n15,5",
        "\ufeffsep=;\nlower;catch\n10;2\n12;0\n14;5",
        "# A comment\nTrip 4, north bank\n\nlower,catch\n10,2\n12,0\n14,5\n",
        "lower,catch,sex,Remarks\n10,2,F,\n12,0,f,torn net\n14,5,female,",
        "10,2\n12,0\n14,5\n",
        "10, 2\r12, 0\r14, 5\r",
    ],
)
def test_classes(preview, text):
    tally = preview(text)["tally"]
    assert (tally["limits"], tally["catches"]) == ([10, 12, 14, 16], [2, 0, 5])


@pytest.mark.parametrize(
    "text",
    [
        "12.3\n14\n12.5\n",
        "12,3\n14\n12,5\n",
        "12,3\n14,0\n12,5\n",
        'Total length (cm)\n"12,3"\n\n"14"\n"12,5"',
        "panjang ikan\n12,3\n14\n12,5\n",
        "length;\n12,3;\n14;\n12,5;\n",
    ],
)
def test_a_column_of_lengths_is_kept_as_typed(root, text):
    loading.keep(root, text, {"width": "0,1"})
    assert Sample(root, 1).counts == {123: 1, 125: 1, 140: 1}
    assert b",cm,12.3," in tables.export(root).files["fish.csv"]


def test_what_could_be_read_two_ways_is_a_question(preview):
    assert preview("10,2\n12,5\n", comma="fish")["read"].startswith("2 fish")
    assert preview("length,count\n11,2\n13,5", meaning="lower")["tally"]["limits"] == [11, 13, 15]
    assert preview("length_mm\n125\n131")["tally"]["limits"] == [120, 130, 140]

    text = PULLED.replace("2026-12-21", "03/04/2026")
    assert "choose which" in preview(text)["problem"]
    assert "3 Apr 2026" in preview(text, order="20260403")["read"]
    assert "4 Mar 2026" in preview(text, order="20260304")["read"]


@pytest.mark.parametrize(
    "date",
    ["21/12/2026", "12/21/26", "21.12.2026", "21-Dec-26", "Dec 21 2026", "2026/12/21", "46377",
     "21/12/2569", "2026-12-21 00:00:00", "12/21/2026 12:00 AM"],
)  # fmt: skip
def test_a_pulled_file_that_a_spreadsheet_saved_again(root, date):
    text = PULLED.replace(",", ";").replace(".", ",").replace("\n", "\r\n")
    loading.keep(root, text.replace("2026-12-21", date), {})
    again = exchange.to_csv(Sample(root, 1)).splitlines()
    assert [row.rsplit(",", 3)[0] for row in again] == PULLED.splitlines()  # it gains an id


def test_a_cruise_comes_back_with_each_fish_once(root, tmp_path):
    Simulator(root).press("#20261220#12#####20#21#D6340#2##DA2#13#####22#D64###")
    files = tables.export(root).files
    for name, measured in ("cruise.csv", [2, 1]), ("fish.csv", [2, 1]), ("sample-0003.csv", [3]):
        (tmp_path / name).mkdir()
        store = (tmp_path / name).as_posix()
        loading.keep(store, files[name].decode(), {})
        assert [Sample(store, n).measured for n in samples.numbers(store)] == measured


def test_a_column_for_each_date_makes_a_sample_of_each(root):
    monthly = ROOT / "examples/monthly.csv"
    assert loading.keep(root, monthly.read_text(), {}) == "kept as samples 1 to 12"
    lower, *months = np.loadtxt(monthly, int, delimiter=",", skiprows=2).T
    for number, catches in enumerate(months, 1):
        sample = Sample(root, number)
        assert sample.date == 20240015 + 100 * number
        assert sample.counts == {i: catch for i, catch in zip(lower, catches, strict=True) if catch}


def test_a_species_list(root, preview):
    text = "Our species\ncode;name;linf;k\n12;Goatfish;23,1;0,59\n".replace("species", "species;;;")
    assert preview(text)["rows"][1][:2] == ["12", "Goatfish"]
    assert stocks.load(root, 12, 0) == {}
    loading.keep(root, text, {})
    assert stocks.load(root, 12, 0)["linf"] == "23.1"
    assert "Goatfish" in preview("12\n13", species="12")["read"]


def test_it_warns_of_a_slip_a_gap_and_a_second_copy(root, preview):
    assert preview("21\n215\n19\n22")["notes"] == ["line 2: 215 cm is far above others"]
    assert "1 with no line" in preview("lower,catch\n10,1\n12,1\n16,1")["notes"][0]
    assert preview("lower,catch\n10,\n12,")["problem"] == "it has no fish"
    assert preview("weight\n21\n22")["notes"] == ["“weight” was taken to mean length"]
    assert "line 2, 2150, would make over 250 classes" in preview("21\n2150")["problem"]
    loading.keep(root, PULLED, {})
    assert "sample 1 has the same fish" in preview(PULLED)["notes"][0]


def test_an_unnamed_species_takes_no_others_values(root, preview):
    Simulator(root).press(keys.NEW)
    assert "Species 13" in preview("12\n13")["read"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("year,catch,effort\n1969,50,623", "“year”"),
        ("length,f\n11,0.04\n13,0.18", "“f”"),
        ("species,length,weight\n1,12,30", "“weight”"),
        ("lower;catch\n10;1.000\n12;3", "line 2: “1.000”"),
        ("lower,catch\n10,2.5\n12,3", "line 2: “2.5”"),
        ("lower,catch\n10,-2\n12,3", "line 2: “-2”"),
        ("lower,catch\n10,2\n12,3\nTotal,5", "line 4: “Total”"),
        ("lower,catch\n10,2\n12,3\n10,1", "line 4 repeats"),
        ("lower,catch\n10,2\n12,3\n15,1", "line 4: “15”"),
        ("lower,upper,catch\n10,12,2\n12,16,3", "one width"),
        ("lower\n10\n12", "no column of catches"),
        ("12\n13\nnan", "line 3: “nan”"),
        ("12\n#N/A\n13", "line 2: “#N/A”"),
        ("12\n" * 10_001, "over 10000 lines"),
        ("12\n0", "line 2: “0”"),
        ("12 13 14\n15 16 17", "line 1 has more"),
        (PULLED.replace("2026-12-21", "31/02/2026"), "not a date"),
        ("\0\1\2", "not text"),
    ],
    ids=lambda text: text[:20],
)
def test_anything_harder_is_left_to_saurida_tally(preview, text, cause):
    found = preview(text)
    assert cause in found["problem"] and "saurida tally" in found["problem"]
    assert not found.get("ready")


def test_a_pulled_file_that_was_changed_is_refused_at_its_line(preview):
    assert "line 3: catch and measured" in preview(PULLED.replace(",1200,", ",1201,"))["problem"]
