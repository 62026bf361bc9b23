"""`saurida status`, and the defaults as the commands show them."""

import csv
import io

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
    result = saurida.json("status", write(surveys.table(stock)), *surveys.flags(stock))
    assert result["spr"] == approx(stock.spr, abs=0.07)
    assert result["spr_low"] < stock.spr < result["spr_high"]
    assert result["too_heavy"] is too_heavy is (result["p_too_heavy"] > 0.5)
    assert result["f_over_m"] == approx(stock.f / stock.m, abs=0.3)
    assert sum(row["expected"] for row in result["classes"]) == approx(3000, rel=0.02)


def test_the_text_leads_with_the_verdict(saurida, scad):
    command = "status", scad, *surveys.flags(SCAD)
    result = saurida.json(*command)
    first, second, *_ = saurida(*command).splitlines()
    assert first == result["verdict"] and first.startswith("Probably fished too hard")
    assert f"{result['first_capture_40']:.3g} cm" in second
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
        assert "guess" in saurida.err and "--temperature" in saurida.err


def test_paulys_m_follows_the_units(saurida):
    flags = "--unit", "mm", "--linf", 231, "--k", 0.59 / 12, "--per", "month", "--temperature", 28
    result = saurida.json("status", GOATFISH[0], *flags)
    assert 12 * result["inputs"]["m"] == approx(1.36, abs=0.005)


def test_what_is_less_sure_widens_the_interval(saurida, scad):
    def width(*flags):
        result = saurida.json("status", scad, "--linf", 28, "--m-over-k", 1.55, *flags)
        return result["spr_high"] - result["spr_low"]

    mature = "--maturity", 16.8
    assert width(*mature, "--linf-error", 0) < width(*mature) < width(*mature, "--m-error", 0.5)
    assert width(*mature) < width() and "--maturity" in saurida.err


def test_the_interval_rests_on_the_fish_measured(saurida, write):
    def status(raising, *flags):
        path = write(surveys.table(SCAD, 150, raising))
        sure = "--linf-error", 0, "--m-error", 0
        return saurida.json("status", path, *surveys.flags(SCAD), *sure, *flags)

    plain, raised = status(1), status(1000, "--measured", 150)
    for name in "spr_low", "spr_high", "measured":
        assert raised[name] == approx(plain[name])
    assert "150 were measured" in saurida.err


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
