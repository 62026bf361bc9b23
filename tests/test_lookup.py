"""Values by name, on made-up tables in FishBase's form. Expected values are worked by hand."""

import functools
import gzip
import http.server
import io
import threading
from math import hypot

import pytest

from saurida.storage import stocks
from saurida_host.fishbase.folder import installed_folder

from .conftest import ROOT
from .fishbase_tables import write_tables

GOATFISH = ROOT / "examples/goatfish.csv"


@pytest.fixture
def tables(tmp_path):
    return write_tables(tmp_path / "tables")


@pytest.fixture
def installed(saurida, tables):
    assert "5 species of FishBase and 1 of SeaLifeBase" in saurida("fishbase", tables)
    assert "non-commercial" in saurida.err


@pytest.fixture
def server(tables):
    class Quiet(http.server.SimpleHTTPRequestHandler):
        def log_message(self, *_):
            pass

    handler = functools.partial(Quiet, directory=tables)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as running:
        threading.Thread(target=running.serve_forever, args=[0.01], daemon=True).start()
        yield f"http://127.0.0.1:{running.server_port}"
        running.shutdown()


def landings(write, heading="length", names=("Aus bus",)):
    """Fish of 20 to 46 cm on twelve dates, which show no growth."""
    lengths = [20 + i for i in range(27) for _ in range(min(i + 1, (27 - i) // 2 + 1))]
    rows = [
        f"2025-{month:02}-05,{name},{length + 0.5}"
        for month in range(1, 13)
        for name in names
        for length in lengths[month % 3 :: 3]
    ]
    return write("\n".join([f"date,species,{heading}", *rows]))


def test_a_species_has_the_median_of_its_wild_undoubted_studies(saurida, tables):
    found = saurida.json("lookup", "Aus bus", "--fishbase", tables)
    # L∞ is of 50, 45 / 0.9 and 56. M/K is of 5.4 / 9 / 0.4, 2 and 1. The females' L50 is 30.
    assert [found[name] for name in ("linf", "k", "m_over_k", "l50")] == [50, 0.3, 1.5, 30]
    assert found["length_type"] == "TL"
    assert 0.15 < found["linf_error"] < found["m_error"]
    assert found["sources"]["linf"] | {"citation": ""} == {
        "level": "species", "studies": 3, "references": ["101", "102", "103"], "citation": "",
    }  # fmt: skip
    assert "FishBase" in found["sources"]["l50"]["citation"]


@pytest.mark.usefixtures("installed")
def test_relatives_stand_in_with_wider_errors(saurida):
    names = "Aus bus", "Aus cus", "Aus dus", "Eus fus"
    found = [saurida.json("lookup", name) for name in names]
    assert [x["sources"]["linf"]["level"] for x in found] == ["species", "genus", "genus", "family"]
    # Aus cus reaches half the size of Aus bus. The others' sizes are unknown.
    assert [x["linf"] for x in found] == [50, 25, 50, 50]
    errors = [x["linf_error"] for x in found]
    assert errors == sorted(set(errors))
    assert "no study of Gus hus" in saurida.refuses("lookup", "Gus hus")


@pytest.mark.usefixtures("installed")
@pytest.mark.parametrize(
    "name",
    [["aus", "BUS"], ["  Aus   bus "], ["A. bus"], ["spotted-madeup"], ["Aus bus (X, 1900)"]],
)
def test_a_name_is_forgiven_its_case_and_spacing(saurida, name):
    assert saurida.json("lookup", *name)["species"] == "Aus bus"


@pytest.mark.usefixtures("installed")
def test_a_name_that_is_not_one_species_is_refused_with_those_it_may_be(saurida):
    assert "is it Aus bus" in saurida.refuses("lookup", "Aus buss")
    assert "(Aus cus, Aus dus)" in saurida.refuses("lookup", "twin madeup")
    assert "no species named Zzz" in saurida.refuses("lookup", "Zzz")


@pytest.mark.usefixtures("installed")
def test_a_type_of_length_is_converted_or_named(saurida):
    linfs = [saurida.json("lookup", "Aus bus", "--length-type", x)["linf"] for x in ("FL", "SL")]
    assert linfs == [45, 40]
    prawn = saurida.json("lookup", "made-up prawn", "--length-type", "TL")
    assert (prawn["linf"], prawn["length_type"]) == (6, "CL")
    assert "no ratio of TL to CL" in saurida.err


@pytest.mark.usefixtures("installed")
def test_a_written_list_takes_values_errors_and_sources_to_the_handheld(saurida, tmp_path, root):
    path = tmp_path / "list.csv"
    path.write_text("code,name,linf\n7,Mine,12\n")
    for _ in range(2):
        saurida("lookup", "Aus bus, Aus cus", "--out", path)
    saurida("species", path, "--store", root)
    assert stocks.stored(root) == [(7, 0), (8, 0), (9, 0)]
    stock, found = stocks.load(root, 8, 0), saurida.json("lookup", "Aus bus")
    assert (stock["name"], stock["linf"], stock["m_over_k"]) == ("Aus bus", "50", "1.5")
    assert float(stock["linf_error"]) == found["linf_error"]
    assert {stock[name + "_source"] for name in ("linf", "m", "l50")} == {"borrowed"}


@pytest.mark.usefixtures("installed")
def test_the_list_gives_the_verdict_that_the_name_gives(saurida, write, tmp_path):
    saurida("lookup", "Aus bus", "--out", tmp_path / "list.csv")
    by_name = saurida.json("status", landings(write))
    listed = saurida.json("status", landings(write), "--constants", tmp_path / "list.csv")
    assert listed["p_too_heavy"] == pytest.approx(by_name["p_too_heavy"])


@pytest.mark.usefixtures("installed")
def test_a_date_a_name_and_a_length_give_a_report(saurida, write, tmp_path):
    saurida("report", landings(write, names=["Aus bus", "aus dus"]), "-o", tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "Linf borrowed from other stocks of Aus bus (3 studies)" in page
    assert "Linf borrowed from the genus of Aus dus" in page
    assert "No verdict" not in page and "Old fish reach about 50 cm" in page


@pytest.mark.usefixtures("installed")
def test_only_what_is_lacking_is_borrowed(saurida, write):
    inputs = saurida.json("status", landings(write), "--linf", 48)["inputs"]
    assert (inputs["linf"], inputs["linf_error"], inputs["m_over_k"]) == (48, 0.1, 1.5)
    assert inputs["l50"] == pytest.approx(48 * 30 / 50)
    assert not any(text.startswith("Linf borrowed") for text in inputs["assumed"])


@pytest.mark.usefixtures("installed")
def test_a_local_maturity_is_blended_with_a_borrowed_linf(saurida, write):
    borrowed = saurida.json("status", landings(write))["inputs"]
    inputs = saurida.json("status", landings(write), "--maturity", 24)["inputs"]
    # 24 / 0.6 is 40, with an error of 0.24.
    own, other = 1 / 0.24**2, 1 / borrowed["linf_error"] ** 2
    assert inputs["linf"] == pytest.approx(
        40 ** (own / (own + other)) * 50 ** (other / (own + other))
    )
    assert inputs["linf_error"] == pytest.approx((own + other) ** -0.5)


def test_types_of_length_are_never_mixed_in_silence(saurida, write, tables):
    forks = landings(write, "fork_length_cm")
    listed = write("code,name,length_type,linf,k\n1,Aus bus,total length,56,0.3\n", "list.csv")
    found = saurida.json("status", forks, "--constants", listed)
    assert found["inputs"]["linf"] == 56
    assert "measured as FL, but list.csv is for TL" in found["warnings"][-1]
    found = saurida.json("status", forks, "--constants", listed, "--fishbase", tables)
    assert found["inputs"]["linf"] == pytest.approx(56 * 0.9) and "TL" not in str(found["warnings"])
    assert saurida.json("status", forks, "--fishbase", tables)["inputs"]["linf"] == 45
    unsaid = saurida.json("status", landings(write), "--fishbase", tables)
    assert "measured as TL" in " ".join(unsaid["inputs"]["assumed"])


def test_with_no_tables_it_starts_from_maturity_or_the_largest_fish(saurida):
    refusal = saurida.refuses("status", GOATFISH)
    ways = "maturity measured here", "through a year", "name", "typed"
    assert [refusal.index(way) for way in ways] == sorted(refusal.index(way) for way in ways)
    inputs = saurida.json("status", GOATFISH, "--maturity", 12, "--species", "Upeneus x")["inputs"]
    assert (inputs["linf"], inputs["linf_error"]) == (pytest.approx(12 / 0.53), pytest.approx(0.24))
    assert inputs["m_over_k"] == 2.4
    inputs = saurida.json("status", GOATFISH, "--max-length", 23.75)["inputs"]
    assert (inputs["linf"], inputs["linf_error"]) == (pytest.approx(25), pytest.approx(0.31))


def test_the_greatest_age_gives_m(saurida, tables):
    stock = "--linf", 23.1, "--max-age", 4
    inputs = saurida.json("status", GOATFISH, *stock, "--k", 0.05, "--per", "month")["inputs"]
    assert (inputs["m"], inputs["m_error"]) == (pytest.approx(5.4 / 4 / 12), 0.44)
    by_name = "--species", "Aus bus", "--fishbase", tables
    inputs = saurida.json("status", GOATFISH, *stock, *by_name)["inputs"]
    assert inputs["m_over_k"] == pytest.approx(5.4 / 4 / 0.3)
    assert inputs["m_error"] == pytest.approx(hypot(0.44, 0.57))
    assert "not above 0" in saurida.refuses("status", GOATFISH, *stock[:3], 0, "--k", 1)


def test_presets_are_found_by_todays_names(saurida):
    assert "Leiognathus splendens" in saurida("presets", "eubleekeria")
    assert saurida.json("lookup", "Amblygaster sirm")["linf"] == 22.6
    assert "not installed" in saurida.refuses("lookup", "Aus bus")


def test_a_download_shows_the_terms_and_asks_first(saurida, server, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO("no\n"))
    assert saurida.run("fishbase", "--url", server) == 1
    assert "non-commercial" in saurida.err and not installed_folder().exists()
    monkeypatch.setattr("sys.stdin", io.StringIO("yes\n"))
    saurida("fishbase", "--url", server)
    assert saurida.json("lookup", "Aus bus")["linf"] == 50


@pytest.mark.usefixtures("installed")
@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (None, "could not be downloaded"),
        (b"<html>", "damaged"),
        (gzip.compress(b"a\tb"), "no column"),
    ],
    # Named, as gzip's bytes hold the time, and every worker must collect the same names.
    ids=["missing", "not-gzip", "wrong-columns"],
)
def test_a_failed_install_leaves_the_tables_that_were_there(
    saurida, server, tables, content, cause
):
    path = tables / "popgrowth_fishbase.tsv.gz"
    path.write_bytes(content) if content else path.unlink()
    assert saurida.run("fishbase", "--url", server, "--accept-terms") == 1
    assert cause in saurida.err
    assert "does not hold FishBase's tables" in saurida.refuses("fishbase", tables / "nowhere")
    assert saurida.json("lookup", "Aus bus")["linf"] == 50


def test_a_name_or_a_folder_that_gives_nothing_is_not_passed_over(saurida, tables):
    given = "status", GOATFISH, "--linf", 23.1, "--fishbase"
    assumed = saurida.json(*given, tables, "--species", "Aus buss")["inputs"]["assumed"]
    assert "FishBase has no Aus buss: is it Aus bus" in " ".join(assumed)
    assert "does not hold FishBase's tables" in saurida.refuses(*given, tables / "nowhere")


def test_an_linf_said_to_be_exact_is_not_blended(saurida):
    exact = "--linf", 23.1, "--linf-source", "borrowed", "--linf-error", 0
    assert saurida.json("status", GOATFISH, *exact, "--maturity", 12)["inputs"]["linf"] == 23.1
