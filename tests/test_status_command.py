"""`saurida status`, and the defaults as the commands show them."""

import csv
import io
import itertools
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from . import surveys
from .conftest import ROOT
from .surveys import SCAD, SNAPPER

GOATFISH = ROOT / "examples/goatfish.csv", "--linf", 23.1, "--k", 0.59


@pytest.fixture
def scad(write):
    return write(surveys.table(SCAD))


@pytest.mark.parametrize(("stock", "too_heavy"), [(SCAD, True), (SNAPPER, False)])
def test_the_verdict_on_a_known_stock(saurida, write, stock, too_heavy):
    known = "--gear", "trawl", "--linf-source", "measured", "--m-source", "measured"
    result = saurida.json("status", write(surveys.table(stock)), *surveys.flags(stock), *known)
    assert result["spr_low"] < stock.spr < result["spr_high"]
    assert result["p_too_heavy"] == approx(int(too_heavy), abs=0.2)
    plain = saurida.json("status", write(surveys.table(stock)), *surveys.flags(stock), "--plain")
    assert plain["spr"] == approx(stock.spr, abs=0.07)
    assert plain["f_over_m"] == approx(stock.f / stock.m, abs=0.3)
    assert sum(row["expected"] for row in result["classes"]) == approx(3000, rel=0.02)


def test_the_text_leads_with_the_verdict(saurida, scad):
    command = "status", scad, *surveys.flags(SCAD)
    result = saurida.json(*command)
    first, *_ = saurida(*command).splitlines()
    assert first == result["verdict"]
    assert first.startswith(f"{result['p_too_heavy']:.0%} chance that the stock is fished too hard")
    (row,) = csv.DictReader(io.StringIO(saurida(*command, "--csv")))
    assert float(row["spr"]) == result["spr"]


def test_m_comes_from_any_of_three_flags_or_is_a_guess(saurida):
    def m(command, *flags):
        return saurida.json(command, *GOATFISH, *flags)["inputs"]["m"]

    for command in "status", "assess", "what-if":
        assert m(command, "--m-over-k", 2) == approx(1.18)
        assert m(command, "--temperature", 28) == approx(1.36, abs=0.005)  # Pauly's own figure
        assert "guess" not in saurida.err
        assert m(command) == approx(0.885)
        assert ("guess" in saurida.err) == (command != "status")  # its interval allows for it


def test_paulys_m_follows_the_units(saurida):
    flags = "--unit", "mm", "--linf", 231, "--k", 0.59 / 12, "--per", "month", "--temperature", 28
    result = saurida.json("status", GOATFISH[0], *flags)
    assert 12 * result["inputs"]["m"] == approx(1.36, abs=0.005)


def test_what_is_less_sure_widens_the_interval(saurida, scad):
    def width(*flags):
        result = saurida.json("status", scad, "--linf", 28, "--m-over-k", 1.55, *trawl, *flags)
        return result["spr_high"] - result["spr_low"]

    trawl = "--gear", "trawl"
    mature = "--maturity", 16.8
    assert width(*mature, "--linf-error", 0) < width(*mature) < width(*mature, "--m-error", 0.5)
    assert width(*mature) < width() < width("--linf-source", "borrowed")


def test_the_interval_rests_on_the_fish_measured(saurida, write):
    def status(raising, *flags):
        path = write(surveys.table(SCAD, 150, raising))
        sure = "--linf-error", 0, "--m-error", 0
        return saurida.json("status", path, *surveys.flags(SCAD), *sure, *flags)

    plain, raised = status(1), status(1000, "--measured", 150)
    for name in "spr_low", "spr_high", "measured":
        assert raised[name] == approx(plain[name])
    assert status(1000)["effective_fish"] > raised["effective_fish"] == 15


def landings(write, years=(2024,)):
    """Thirty trips a year by each of a seine, which takes small fish, and a line."""
    rng = np.random.default_rng(1)
    rows = ["date,trip,gear,length_cm"]
    for year, trip in itertools.product(years, range(60)):
        gear, sl50 = ("beach seine", 9) if trip % 2 else ("handline", 16)
        fish = replace(SCAD, sl50=sl50, sl95=sl50 + 2).catch(rng, 8)
        rows += [f"{year}-03-{trip % 28 + 1:02},T{year}-{trip},{gear},{x:.1f}" for x in fish]
    return write("\n".join(rows) + "\n")


def test_trips_gears_and_years_are_found_and_told(saurida, write):
    command = "status", landings(write, (2019, 2023, 2024)), *surveys.flags(SCAD)
    result = saurida.json(*command)
    assert (result["trips"], result["years"]) == (120, [2023, 2024])
    assert sum(row["catch"] for row in result["classes"]) == 960
    gears = [(gear["name"], gear["kind"], gear["trips"]) for gear in result["gears"]]
    assert gears == [("handline", "hook", 60), ("beach seine", "seine", 60)]
    text = saurida(*command)
    assert "960 fish from 120 trips" in text and "2019 and before are left out" in text
    assert "Each gear alone" in text and "(--gear-shares)" in saurida.err
    assert "were pooled" not in saurida.err


def test_shares_of_the_landings(saurida, write):
    command = "status", landings(write), *surveys.flags(SCAD), "--gear-shares"
    lines, seines = (
        saurida.json(*command, f"Handline={x},beach seine={100 - x}") for x in (95, 20)
    )
    assert "gear-shares" not in saurida.err
    assert [gear["share"] for gear in seines["gears"]] == approx([0.8, 0.2])
    assert seines["spr"] < lines["spr"]
    assert "beach seine, handline" in saurida.refuses(*command, "handline=1,net=2")


def test_the_limit_and_a_known_curve_are_flags(saurida, scad):
    command = "status", scad, *surveys.flags(SCAD)
    assert "20% is the limit" in saurida(*command, "--spr-limit", 0.2)
    assert saurida.json(*command, "--cv", 0.07, "--plain")["fitted_cv"] == 0.07
    dome = saurida.json(*command, "--selection", f"{SCAD.sl50},{SCAD.sl95},{1.3 * SCAD.sl95}")
    assert dome["spr"] > saurida.json(*command, "--gear", "trawl")["spr"] + 0.1


def test_the_goatfish_is_heavily_fished_unaided(saurida):
    result = saurida.json("assess", *GOATFISH, "--m", 1.36)
    assert result["mean_f"] == approx(2.835, rel=0.2)  # Pauly's catch curve
    assert result["mean_f_over_z"] > 0.6
    text = saurida("assess", *GOATFISH, "--m", 1.36)
    assert all(x in text for x in ("plus group from", "terminal F =", "E=C/N", "E=F/Z"))


def test_a_terminal_f_asks_for_the_papers_procedure(saurida):
    result = saurida.json("assess", *GOATFISH, "--terminal-e", 0.8)
    assert (result["inputs"]["m"], result["inputs"]["terminal_f"]) == approx((0.59, 2.36))
    assert (result["classes"][-1]["lower"], result["fit"]["weights"]) == (23, "relative")
    assert "start it lower (--plus-group)" in saurida.err


def test_a_worksheets_warning_names_its_flag(saurida):
    saurida("catch-curve", *GOATFISH, "--from", 10)
    assert "Z is too low (--from; --to)" in saurida.err


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ((), "--linf"),
        (("--linf", 28, "--m", 1.4), "--k"),
        (("--linf", 28, "--m-over-k", 1.5, "--m", 1), "not allowed with"),
        (("--linf", 28, "--maturity", "16;18"), "13.5,15"),
        (("--linf", 28, "--maturity", "18,16"), "not above"),
        (("--linf", 28, "--maturity", "nan"), "nan"),
        (("--linf", 28, "--linf-error", 5), "0.1 is 10%"),
        (("--linf", 28, "--measured", 0), "number of fish"),
        (("--linf", 28, "--selection", "14,12"), "must rise"),
        (("--linf", 28, "--selection", "14"), "18,22,31"),
        (("--linf", 28, "--gear-shares", "half"), "gillnet=70"),
        (("--linf", 28, "--spr-limit", 30), "limit"),
        (("--linf", 28, "--spr-target", 0.2), "under the limit"),
        (("--linf", 280), "cm or mm"),
    ],
)
def test_bad_flags_get_one_line(saurida, scad, flags, cause):
    assert cause in saurida.refuses("status", scad, *flags)


@pytest.mark.parametrize("command", ["status", "assess", "what-if", "report", "catch-curve"])
def test_help_has_the_stock_before_the_reading(saurida, command):
    text = saurida(command, "--help")
    assert text.index("  --linf") < text.index("  --k ") < text.index("  --where")
    assert text.index("--linf") < text.index("--sheet")
