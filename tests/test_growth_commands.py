"""Growth from dated samples, through the command line, on stocks whose truth is known."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from tools import monthly

from .conftest import ROOT
from .stores import haul
from .test_elefan import JANUARY, JULY

EXAMPLE = ROOT / "examples/monthly.csv"
TRUTH = monthly.EXAMPLE
KNOWN = "--m", TRUTH.m, "--maturity", f"{TRUTH.l50},{TRUTH.l95}"


def simulated(stock=TRUTH, seed=1, **world):
    return monthly.sample(stock, monthly.World(**world), np.random.default_rng(seed))


def cells(found):
    for date, row in zip(found.dates, found.catches, strict=True):
        yield from ((date, lower, n) for lower, n in zip(found.limits, row, strict=False) if n)


def columns(*headings):
    rows = [f"{5 + i},{a},{b}\n" for i, (a, b) in enumerate(zip(JANUARY, JULY, strict=True))]
    return "lower," + ",".join(headings) + "\n" + "".join(rows)


def test_the_example_is_what_the_simulator_makes(tmp_path):
    assert simulated().write(tmp_path / "a.csv").read_text() == EXAMPLE.read_text()


def test_elefan_gives_tropfishrs_scores(saurida, write):
    path = write(columns("2021-01-01", "2021-07-02"))
    found = saurida.json("growth", "elefan", path, "--linf", 20, "--k", 0.5, "--anchor", 0.05)
    expected = approx((3.741843, 2.341051, 0.4223196), abs=1e-6)
    assert (found["asp"], found["esp"], found["rn"]) == expected


def test_elefan_unaided_in_any_shape_and_unit(saurida, write):
    found = saurida.json("growth", "elefan", EXAMPLE)
    assert (found["linf"], found["k"]) == (approx(28, rel=0.1), approx(0.8, rel=0.25))
    rows = [f"{day:%d/%m/%Y},{10 * lower + 5:g}\n" * n for day, lower, n in cells(simulated())]
    fish = write("date,length (mm)\n" + "".join(rows))
    in_mm = saurida.json("growth", "elefan", fish, "--width", 10)
    assert (in_mm["linf"] / 10, in_mm["k"]) == approx((found["linf"], found["k"]))
    assert in_mm["phi"] == approx(np.log10(found["k"] * found["linf"] ** 2))


def test_shares_do_as_well_as_counts(saurida, tmp_path):
    found = simulated()
    shares = [[round(n / sum(row), 4) for n in row] for row in found.catches]
    path = replace(found, catches=shares).write(tmp_path / "shares.csv")
    assert saurida.json("growth", "elefan", path)["k"] == approx(0.8, rel=0.25)
    assert "--measured" in saurida.err


def test_a_single_sample_is_repeated(saurida, write, tmp_path):
    ages = np.arange(4) + 0.6
    lengths = np.random.default_rng(1).normal(40 * -np.expm1(-0.4 * ages), 1, (200, 4))
    path = write("length\n" + "\n".join(f"{length:.1f}" for length in lengths.ravel()))
    found = saurida.json("growth", "elefan", path, "--linf", 40, "--plots", tmp_path / "p")
    assert found["k"] == approx(0.4, rel=0.1)
    assert "no date" in saurida.err and "one time of year" in saurida.err
    assert {x.name for x in (tmp_path / "p").iterdir()} == {
        "growth-curves.png",
        "growth-scores.png",
    }


def test_modes_holds_the_truth(saurida, tmp_path):
    path = simulated(seed=2, season=0.7).write(tmp_path / "a.csv")
    found = saurida.json("growth", "modes", path)
    assert 24 < found["linf_low"] < 28 < found["linf_high"] < 32
    assert 0.6 < found["k_low"] < 0.8 < found["k_high"] < 1.05
    assert found["season"] == approx(0.7, abs=0.2)


@pytest.mark.parametrize("world", monthly.STILL)
@pytest.mark.parametrize("command", ["growth elefan", "growth modes", "status"])
def test_no_progression_gives_no_number(saurida, tmp_path, command, world):
    path = next(monthly.simulate(world, 1, seed=1)).write(tmp_path / "a.csv")
    assert "no progression of modes" in saurida.refuses(*command.split(), path)


@pytest.mark.parametrize(
    "content, method, cause",
    [
        (columns("haul 1", "haul 2"), "elefan", "no dates"),
        ("lower,catch\n5,30\n6,90\n7,60\n8,20\n", "elefan", "one mode"),
        ("lower,catch\n5,30\n6,90\n7,60\n8,20\n", "modes", "no dates"),
        (columns("01/02/2021", "03/07/2021"), "elefan", "--date-order"),
        (columns("2021-01-01", "2021-07-02"), "modes", "too few dates"),
        ("lower,2021-01-01,2021-07-02\n5,1,0\n6,3,1\n7,1,4\n8,0,2\n", "elefan", "too few fish"),
        ("lower,2021-01-01,2021-07-02\n5,0,0\n6,0,0\n7,0,0\n8,0,0\n", "elefan", "no fish"),
    ],
    ids=range(7),
)
def test_a_refusal_names_the_cause(saurida, write, content, method, cause):
    assert cause in saurida.refuses("growth", method, write(content))


def test_a_linf_of_nothing_is_refused(saurida):
    assert "Linf 0" in saurida.refuses("growth", "modes", EXAMPLE, "--linf", 0)


def test_an_empty_sample_is_named_and_left_out(saurida, tmp_path):
    found = simulated()
    found.catches[3][:] = [0] * len(found.catches[3])
    assert saurida.json("growth", "elefan", found.write(tmp_path / "a.csv"))["dates"] == 11
    assert "2024-04-15" in saurida.err.splitlines()[-1]


def test_status_estimates_growth_and_is_less_sure_for_it(saurida):
    found = saurida.json("status", EXAMPLE, *KNOWN)
    inputs = found["inputs"]
    assert found["spr_low"] < TRUTH.spr < found["spr_high"]
    assert inputs["linf_error"] > 0.05 and inputs["m_error"] > 0.2
    assert "estimated from 12 dated samples" in inputs["assumed"][0]
    exact = "--linf", inputs["linf"], "--k", inputs["k"], "--linf-error", 0
    told = saurida.json("status", EXAMPLE, *KNOWN, *exact)
    assert "growth" not in told and told["spr"] == approx(found["spr"], abs=0.05)
    assert told["spr_high"] - told["spr_low"] < found["spr_high"] - found["spr_low"]


def test_equal_samples_of_a_dwindling_brood_are_not_taken_for_light_fishing(saurida, tmp_path):
    stock = replace(TRUTH, k=2, m=3.5, f=5)
    path = simulated(stock).write(tmp_path / "a.csv")
    for growth in (), ("--linf", 28, "--k", 2):
        found = saurida.json("status", path, "--m", stock.m, *KNOWN[2:], *growth, "--gear", "trawl")
        assert found["spr"] == approx(stock.spr, abs=0.07)
        assert "weighted" in " ".join(found["inputs"]["assumed"])


def test_nor_are_they_by_the_table_the_catch_curve_or_the_forecast(saurida, tmp_path):
    stock = replace(TRUTH, k=2, m=3.5, f=5)
    given = simulated(stock).write(tmp_path / "a.csv"), "--linf", 28, "--k", 2
    table = saurida.json("assess", *given, "--m", stock.m)
    assert table["mean_f"] == approx(stock.f, rel=0.3)
    assert saurida.json("catch-curve", *given)["z"] == approx(stock.m + stock.f, rel=0.3)
    assert saurida.json("what-if", *given, "--m", stock.m)["inputs"] == table["inputs"]


@pytest.mark.parametrize("flag", [("--terminal-f", 5), ("--raise-by", "none")])
def test_the_papers_procedure_and_a_flag_keep_the_counts_as_read(saurida, tmp_path, flag):
    found = simulated(replace(TRUTH, k=2, m=3.5, f=5))
    table = saurida.json("assess", found.write(tmp_path / "a.csv"), "--linf", 28, "--k", 2, *flag)
    pooled = dict(zip(found.limits, np.sum(found.catches, axis=0), strict=False))
    assert all(row["catch"] == pooled[row["lower"]] for row in table["classes"][:-1])
    assert ("F is too low" in " ".join(table["warnings"])) == ("--terminal-f" in flag)


def test_a_k_per_month_taken_as_per_year_gives_no_verdict(saurida):
    assert "K 0.067 does not suit the samples" in saurida.refuses("status", EXAMPLE, "--k", 0.067)
    found = saurida.json("status", EXAMPLE, "--k", 0.067, "--per", "month")
    assert found["inputs"]["linf"] == approx(28, rel=0.05)


def test_a_species_years_share_one_curve(saurida, write):
    # Neither year has the dates to give a curve alone.
    rows = [
        f"{day.replace(year=2023 + (day.month > 6))},{lower},{n}\n"
        for day, lower, n in cells(simulated())
        if day.month in (2, 5, 8, 11)
    ]
    path = write("date,lower,catch\n" + "".join(rows))
    first, second = saurida.json("status", path, "--by", "year")["groups"]
    assert first["growth"] == second["growth"] and first["growth"]["dates"] == 4
    assert first["spr"] != second["spr"]


def test_the_report_draws_the_curve_that_it_estimated(saurida, tmp_path):
    saurida("report", EXAMPLE, "--bootstrap", 0, "-o", tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "estimated from 12 dated samples" in page and "Cohort table</h3>" in page
    assert page.count("with the growth curves") == page.count("curve against K") == 1


def test_a_pulled_folder_needs_no_values(saurida, root, tmp_path):
    found = simulated(fish=(120, 150))
    for date, row in list(zip(found.dates, found.catches, strict=True))[::2]:
        haul(root, *np.repeat(found.limits[:-1], row), date=int(f"{date:%Y%m%d}"))
    haul(root, 20, 21, 22, species=7)
    saurida("pull", "--store", root, "--out", tmp_path / "ashore")
    few, many = saurida.json("status", tmp_path / "ashore")["groups"]
    assert many["inputs"]["linf"] == approx(28, rel=0.15)
    assert "--linf" in few["error"] and "too few dates" in few["error"]
    curves = saurida.json("growth", "elefan", tmp_path / "ashore")["groups"]
    assert curves[1]["phi"] == approx(np.log10(0.8 * 28**2), abs=0.15)
