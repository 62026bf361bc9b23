"""What the app makes of a user's text. The shapes are those that its first release read."""

import csv
import json

import numpy as np
import pytest

from saurida.storage import exchange, samples, stocks
from saurida.storage.sample import Sample
from saurida.storage.settings import Settings
from saurida.storage.shore import tables
from saurida_host.analysis.growth import describe
from saurida_host.sim.board import Simulator

from .. import keys
from ..conftest import ROOT
from .worker import Worker

PULLED = (ROOT / "tests/formats/1.csv").read_text()
GOATFISH = ROOT / "examples/goatfish.csv"
MONTHLY = ROOT / "examples/monthly.csv"


@pytest.fixture
def worker(root, tmp_path_factory):
    return Worker(tmp_path_factory.mktemp("worker"), root)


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
def test_classes(worker, text):
    found = worker.assess(worker.job(text))
    assert (found["limits"][:3], found["catches"]) == ([10, 12, 14], [2, 0, 5])


@pytest.mark.parametrize(
    "text",
    [
        "12.3\n14\n12.5\n",
        "12,3\n14\n12,5\n",
        'Total length (cm)\n"12,3"\n\n"14"\n"12,5"',
        "panjang ikan\n12,3\n14\n12,5\n",
        "length;\n12,3;\n14;\n12,5;\n",
    ],
)
def test_a_column_of_lengths(worker, text):
    found = worker.assess(worker.job(text, width=0.1))
    classes = zip(found["limits"], found["catches"], strict=False)
    assert {lower: n for lower, n in classes if n} == {12.3: 1, 12.5: 1, 14: 1}


def test_commas_in_every_row_of_a_bare_column_are_decimals_if_the_user_says_so(worker):
    job = worker.job("12,3\n14,0\n12,5\n", delimiter="semicolon", width=1)
    assert worker.assess(job)["catches"] == [2, 0, 1]


def test_a_refused_file_still_shows_its_rows_and_a_role_mends_it(worker):
    text = "a,b,c\n" + "".join(f"x,{20 + i % 7},{31 + i % 5}\n" for i in range(30))
    refused = worker.ask("columns", job=worker.job(text))
    assert refused["problem"]["key"].startswith("reading.")
    assert refused["rows"][0] == ["x", "20", "31"]
    job = worker.job(text, roles={"c": "lengths", "b": "ignored"})
    assert worker.assess(job)["catches"] == [6] * 5


@pytest.mark.parametrize(
    "date",
    ["21/12/2026", "12/21/26", "21.12.2026", "21-Dec-26", "Dec 21 2026", "2026/12/21", "46377",
     "21/12/2569", "2026-12-21 00:00:00", "12/21/2026 12:00 AM"],
)  # fmt: skip
def test_a_pulled_file_that_a_spreadsheet_saved_again(worker, root, date):
    text = PULLED.replace(",", ";").replace(".", ",").replace("\n", "\r\n")
    worker.keep(text.replace("2026-12-21", date))
    again = exchange.to_csv(Sample(root, 1)).splitlines()
    assert [row.rsplit(",", 3)[0] for row in again] == PULLED.splitlines()  # it gains an id


@pytest.mark.parametrize("name", ["cruise.csv", "fish.csv", "sample-0003.csv"])
def test_a_cruise_comes_back_with_each_fish_once(worker, root, tmp_path_factory, name):
    board = tmp_path_factory.mktemp("board").as_posix()
    Simulator(board).press("#20261220#12#####20#21#D6340#2##DA2#13#####22#D64###")
    text = tables.export(board).files[name].decode()
    worker.keep(text)
    assert sum(Sample(root, n).measured for n in samples.numbers(root)) == 3
    assert worker.keep(text)["text"]["key"] == "app.all_here_already"


def test_a_column_for_each_date_makes_a_closed_sample_of_each(worker, root):
    worker.keep(MONTHLY.read_text())
    lower, *months = np.loadtxt(MONTHLY, int, delimiter=",", skiprows=2).T
    for number, catches in enumerate(months, 1):
        sample = Sample(root, number)
        assert sample.date == 20240015 + 100 * number
        assert sample.counts == {i: catch for i, catch in zip(lower, catches, strict=True) if catch}
    assert Settings(root).opened() == []
    doubled = worker.keep(MONTHLY.read_text())["notes"][0]
    assert (doubled["key"], doubled["figures"]) == ("app.would_double", {"count": 12})


def test_a_species_list_serves_by_code_or_name_and_never_for_unnamed_fish(worker, root):
    offer = worker.keep("Our species;;;\ncode;name;linf;k\n12;Goatfish;23,1;0,59\n")
    assert offer["rows"][1][:2] == ["12", "Goatfish"]
    assert stocks.load(root, 12, 0)["linf"] == "23.1"
    assert "linf" not in worker.assess(worker.job("12\n13\n15"))["values"]
    worker.keep("species,linf\nScad,31\nSprat,9\n")
    for species, linf in ("12", 23.1), ("goatfish", 23.1), ("Scad", 31):
        job = worker.job(f"species,length\n{species},12\n{species},13\n{species},12\n")
        assert worker.assess(job)["values"]["linf"]["number"] == linf


def test_keyed_samples_show_their_stocks_values_by_the_year(worker, root):
    Simulator(root).press(keys.NEW + keys.LIZARDFISH)
    stocks.save(root, 12, 1, {"linf": "370", "unit": "mm", "k": "0.1", "per": "month"})
    found = worker.assess(worker.job())
    assert found["stock"] == {"species": 12, "sex": 0} and found["verdict"]
    assert [float(found["typed"][name]) for name in ("linf", "k")] == pytest.approx([37, 1.2])


def test_the_advice_and_the_tables_are_the_command_lines(worker, saurida):
    job = worker.job(GOATFISH.read_text())
    (key,) = [species["key"] for species in worker.ask("species", job=job)]
    job["typed"] = {key: {"linf": "23.1", "gear": "trawl"}}
    flags = "--linf", 23.1, "--gear", "trawl", "--minimum-size", 15
    ashore = saurida.json("advise", GOATFISH, *flags)
    proposed = worker.ask("propose", job=job, species=key, size=15)
    assert proposed["safe"] == ashore["options"][-1]["p_above_limit"]
    assert worker.ask("advise", job=job, species=key)["sizes"]["first"] == ashore["minimum_size"]
    worker.ask("tables", job=job)
    (row,) = csv.DictReader((worker.outbox / "status.csv").read_text("utf-8-sig").splitlines())
    assert float(row["spr"]) == ashore["spr"]
    again = saurida.json("tally", GOATFISH, "--reading", worker.outbox / "reading.toml")
    assert again["reading"]["fish"] == 3816


def test_the_advice_names_the_forms_unit_where_the_file_has_none(worker):
    job = worker.job("lower,catch\n10,40\n12,200\n14,120\n16,50\n18,12\n20,3\n")
    key = worker.ask("species", job=job)[0]["key"]
    job["typed"] = {key: {"linf": "30", "unit": "cm", "gear": "trawl"}}
    assert " cm" in json.dumps(worker.ask("advise", job=job, species=key)["options"])


def test_it_says_what_cannot_run_without_scipy(worker, monkeypatch):
    monkeypatch.setattr(describe, "find_spec", lambda name: None)
    job = worker.job(MONTHLY.read_text())
    assert "modes.no_scipy" in json.dumps(worker.assess(job)["problem"])
    rows = [
        f"2024-{month:02}-15,{month + length},{n}"
        for month in range(1, 13)
        for length, n in zip(range(2, 7), (10, 40, 60, 40, 10), strict=True)
    ]
    job = worker.job("\n".join(["date,length,count", *rows]))
    job["typed"] = {worker.ask("species", job=job)[0]["key"]: {"linf": "20"}}
    assert "modes.not_weighted" in [x["key"] for x in worker.assess(job)["warnings"]]


def test_a_refusal_names_no_folder_of_the_workers(worker):
    problem = json.dumps(worker.ask("columns", job=worker.job("only,words\nand,more\n"))["problem"])
    assert "Pasted text.txt" in problem and str(worker.inbox) not in problem


@pytest.mark.parametrize(
    "settings", [{"width": 0.3}, {"sheet": "A"}, {"header_row": 99}, {"where": ["sex=F"]}]
)
def test_a_setting_that_does_not_suit_is_refused_with_no_flag(worker, settings):
    found = worker.ask("columns", job=worker.job(GOATFISH.read_text(), **settings))
    assert "--" not in json.dumps(found["problem"])
