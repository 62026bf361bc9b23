"""saurida advise, and the same advice in the report and in what-if."""

import re

import pytest

from .conftest import ROOT

GOATFISH = ROOT / "examples/goatfish.csv", "--linf", 23.1, "--k", 0.59, "--m", 1.36
TRAWLED = *GOATFISH, "--gear", "trawl"


def site(write):
    """Eight years of two species. The scad's large fish dwindle, and its name's capitals change."""
    rows = ["year,species,length,count"]
    for year in range(2016, 2024):
        scad = "Scad" if year % 2 else "SCAD"
        for name, fall in (scad, 0.8 - 0.04 * (year - 2016)), ("bream", 0.9):
            counts = [40, 160, *(300 * fall**i for i in range(15))]
            rows += [f"{year},{name},{12 + i},{round(n)}" for i, n in enumerate(counts)]
    listed = write(
        "species,linf,k,m,l50,unit\nscad,28,0.8,1.2,16,cm\nbream,28,0.8,1.2,14,cm\n", "l.csv"
    )
    return write("\n".join(rows)), "--constants", listed, "--gear", "trawl"


def test_the_minimum_size_is_the_least_round_one_that_gives_the_chance(saurida):
    found = saurida.json("advise", *TRAWLED)
    size = found["minimum_size"]
    own = saurida.json("advise", *TRAWLED, "--minimum-size", size, "--minimum-size", size - 0.5)
    at, under = (x["p_above_limit"] for x in own["options"] if x["kind"] == "proposed")
    assert size % 0.5 == 0 and under < 0.8 <= at
    assert saurida.json("advise", *TRAWLED, "--confidence", 0.6)["minimum_size"] < size
    kinds = [option["kind"] for option in found["options"]]
    assert {"no_change", "minimum_size", "maturity", "effort"} <= set(kinds)
    assert found["options"][0]["p_above_limit"] == pytest.approx(1 - found["p_too_heavy"])
    assert f"Land no fish under {size:g} cm" in saurida("advise", *TRAWLED)


def test_a_size_and_an_effort_are_shown_apart_and_together(saurida):
    found = saurida.json("advise", *TRAWLED, "--minimum-size", 14, "--effort", 0.8)
    size, effort, both = (x["spr"] for x in found["options"][-3:])
    assert both > max(size, effort) > found["spr"]
    assert "--confidence" in saurida.refuses("advise", *TRAWLED, "--confidence", 80)
    assert "between 0 and Linf" in saurida.refuses("advise", *TRAWLED, "--minimum-size", 140)


def test_f_max_comes_with_the_spawning_that_it_leaves(saurida, tmp_path):
    found = saurida.json("what-if", *TRAWLED)
    assert found["effort_max"] > 1 and not found["spawning_max"]["advisable"]
    advised = saurida.json("advise", *TRAWLED, "--effort", found["effort_max"])
    assert found["spawning_max"]["spr"] == pytest.approx(advised["options"][-1]["spr"])
    saurida("report", *TRAWLED, "--bootstrap", 0, "-o", tmp_path / "r.html")
    for text in saurida("what-if", *TRAWLED), (tmp_path / "r.html").read_text(encoding="utf-8"):
        assert re.search(r"F-max: .* of the spawning.*not recommended", text)


def test_a_site_has_one_table_with_the_worst_first(saurida, write):
    table = saurida("advise", *site(write)).partition("== Summary ==")[2].splitlines()[1:]
    assert "immature" in table[0] and "minimum size" in table[0]
    assert [row.split()[0].lower() for row in table[1:]] == ["scad", "bream"]
    groups = saurida.json("advise", *site(write))["groups"]
    assert {x["name"].lower(): x["trend"]["direction"] for x in groups} == {"scad": -1, "bream": 0}


def test_a_report_by_year_leads_with_the_last_and_keeps_its_trend(saurida, write, tmp_path):
    by = "--by", "species", "--by", "year"
    saurida("report", *site(write), *by, "-o", tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    leading = re.findall(r'<h2 id="group-\d+">(.*?)</h2>', page)
    assert [name.lower() for name in leading] == ["scad, 2023", "bream, 2023"]
    assert "Large fish are being lost: from 2016 to 2023" in page
    assert "surer than the level" not in page


def test_the_brief_has_the_chance_the_advice_and_no_jargon(saurida, tmp_path):
    saurida("report", *TRAWLED, "--bootstrap", 0, "-o", tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text(encoding="utf-8").partition("</style>")[2]
    brief = page.partition('<div class="page"')[0]
    found = saurida.json("advise", *TRAWLED)
    for sentence in found["lead"], *found["recommendation"]:
        assert sentence.partition(" (--")[0].replace("'", "&#39;") in brief
    assert "Old fish reach about 23.1 cm" in brief and brief.count("<svg") == 2
    assert not re.search(r"--[a-z]|SPR|M/K", brief)
