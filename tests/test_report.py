import csv
import html
import re

import numpy as np
import pytest
from openpyxl import load_workbook
from pytest import approx

from saurida.methods.values import read as read_values
from saurida_host.analysis.assessment import Assessment
from saurida_host.analysis.case import Case
from saurida_host.analysis.curve import CurveRequest
from saurida_host.reading import Sample
from saurida_host.report import bootstrap
from tools.browser import chromium

from . import oracle, surveys
from .papers import CATCHES, LIZARDFISH, LIZARDFISH_CSV, LOWERS, F

STOCK = "--linf", 37.07, "--k", 0.1179, "--terminal-f", 0.5
MARKUP = '=1+1<img src="http://example.invalid/x"><script>document.title=1</script>'


@pytest.fixture
def report(saurida, tmp_path):
    def report(*flags):
        saurida("report", *flags, "--out", tmp_path / "report.html")
        return (tmp_path / "report.html").read_text(encoding="utf-8")

    return report


def table(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_in_a_browser(report, lizardfish, tmp_path):
    report(lizardfish, *STOCK, "--title", MARKUP)
    with chromium() as browser:
        page = browser.new_page()
        page.goto((tmp_path / "report.html").as_uri())
        assert page.locator("h1").inner_text() == page.title() == MARKUP
        text = page.locator("body").inner_text()
        for figure in [f"{f:.4f}" for f in F] + ["8949.5", "M = K", "leave out the error in L∞"]:
            assert figure in text
        drawn = page.eval_on_selector_all("img", "all => all.map(i => i.naturalWidth && i.alt)")
        assert len(drawn) >= 7 and all(drawn)
        page.set_viewport_size({"width": 375, "height": 800})
        cut_off = "all => all.filter(each => each.scrollWidth > each.clientWidth).length"
        assert page.eval_on_selector_all("html, .scroll", cut_off) == 0
        assert browser.faults == []


def test_a_section_says_what_it_lacks(report, lizardfish, write):
    assert "it needs Linf and K" in report(lizardfish)
    short = report(write("lower,catch\n10,5.5\n12,9\n14,2\n"), *STOCK)
    assert "4 points" in short and "the number of fish measured is needed" in short


def test_bootstrap_intervals(report, lizardfish, tmp_path):
    def limits(*flags):
        report(lizardfish, *STOCK, "--tables", tmp_path / "tables", *flags)
        rows = table(tmp_path / "tables/cohort.csv")[:-1]
        return np.array([[float(row["f_low"]), float(row["f_high"])] for row in rows])

    draws = np.random.default_rng(5).multinomial(6097, np.array(CATCHES) / 6097, 1500)
    runs = [oracle.cohort(LOWERS, draw.tolist(), *LIZARDFISH[2:])[0][:-1] for draw in draws]
    expected = np.percentile(runs, [2.5, 97.5], axis=0).T
    ours = limits()
    assert np.abs(ours - expected).max(axis=1) / np.diff(expected).ravel() == approx(0, abs=0.1)
    assert limits().tolist() == ours.tolist()
    # A quarter of the fish: twice the width.
    assert np.diff(limits("--measured", 1524)) / np.diff(ours) == approx(2, rel=0.15)


def test_exports_keep_text_as_text(report, lizardfish, tmp_path):
    flags = lizardfish, *STOCK, "--title", MARKUP, "--plots", tmp_path / "plots"
    report(*flags, "--tables", tmp_path / "tables.xlsx")
    book = load_workbook(tmp_path / "tables.xlsx")
    assert (book["summary"]["B2"].value, book["summary"]["B2"].data_type) == (MARKUP, "s")
    columns = {column[0]: column[1:] for column in book["cohort"].iter_cols(values_only=True)}
    assert columns["f"] == approx([*F, 0.5], abs=5e-7)

    report(*flags, "--tables", tmp_path / "csv", "--plot-format", "svg")
    assert table(tmp_path / "csv/summary.csv")[0]["value"] == "'" + MARKUP
    pictures = [path.read_bytes() for path in (tmp_path / "plots").iterdir()]
    assert (
        sum(p.startswith(b"\x89PNG") for p in pictures) == sum(b"<svg" in p for p in pictures) > 6
    )


def test_the_input_is_never_overwritten(saurida, lizardfish):
    assert "being read" in saurida.refuses("report", lizardfish, "--out", lizardfish)
    assert lizardfish.read_text() == LIZARDFISH_CSV


def test_it_leads_with_the_answer(report, saurida, write):
    sample = write(surveys.table(surveys.SCAD)), *surveys.flags(surveys.SCAD)
    status = saurida.json("status", *sample)
    page = html.unescape(report(*sample, "--bootstrap", 100))
    order = [
        status["lead"], status["finding"], "What to do", "against its catch in the long run",
        "What it rests on", "its fitted model", "Cohort table", "Read sample.csv",
    ]  # fmt: skip
    assert sorted(order, key=page.index) == order
    assert all("sampling error alone" in x for x in re.findall(r"95% interval [^)]*", page))


def test_a_verdict_needs_no_k(report, write):
    page = report(write(surveys.table(surveys.SCAD)), "--linf", 28)
    assert "chance that the stock is fished too hard" in page and "not shown: it needs K" in page


def test_a_bad_value_gives_no_report(saurida, lizardfish, tmp_path):
    command = "report", lizardfish, *STOCK[:4], "--out", tmp_path / "report.html"
    assert "maturity L50 50" in saurida.refuses(*command, "--maturity", 50)
    assert "no point at length 99" in saurida.refuses(*command, "--leave-out", 99)
    assert not (tmp_path / "report.html").exists()


def test_the_bootstrap_varies_a_terminal_f_that_came_from_the_sample():
    """Its interval should be as wide as the spread of the answers from fresh samples."""
    stock, values = surveys.SCAD, [read_values({"linf": 28, "k": 0.9, "m": 1.4, "plus_group": 16})]

    def assessed(seed):
        counts = surveys.counts(stock, seed=seed)
        lowers = list(range(min(counts), max(counts) + 1))
        catches = [counts.get(lower, 0) for lower in lowers]
        sample = Sample(lowers, catches, catches, "cm", {}, [])
        return Assessment(Case(sample, values, 3000), CurveRequest())

    low, high = bootstrap.intervals(assessed(1), 300, 1)["f"][-1]
    spread = np.std([assessed(seed).table.f[-1] for seed in range(2, 80)])
    assert high - low == approx(2 * 1.96 * spread, rel=0.4)


def test_groups_by_year_get_a_trend(report, write, tmp_path, monkeypatch):
    monkeypatch.setattr("saurida_host.report.page.MOST_IN_FULL", 2)
    flags = "--by", "species", "--by", "year", "--constants", write(surveys.CONSTANTS, "list.csv")
    flags += "--gear", "trawl", "--trip-column", "none"
    page = report(write(surveys.survey()), *flags, "--bootstrap", 0, "--tables", tmp_path / "out")
    rows = re.findall(r'<a href="#group-\d+">(.*?)</a></th>\s*<td.*?>(.*?)</td>', page)
    assert rows[0][0] == "scad, 2023" and rows[0][1].endswith("Probably fished too hard")
    assert rows[-1][0] == "squid, 2023" and rows[-1][1].startswith("No verdict")
    assert re.findall(r"Spawning \(SPR\) by [^<]*", page) == ["Spawning (SPR) by year: scad"]
    assert "too many groups" in page and "Cohort table" not in page
    rows = [row for row in table(tmp_path / "out/status.csv") if row["species"] == "scad"]
    truth = {str(year): stock.spr for year, stock in surveys.SCAD_BY_YEAR.items()}
    assert [row["year"] for row in sorted(rows, key=lambda row: -float(row["spr"]))] == [*truth]
    assert all(float(x["spr_low"]) < truth[x["year"]] < float(x["spr_high"]) for x in rows)
