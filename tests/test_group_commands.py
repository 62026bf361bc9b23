"""A result for each group: --by, --constants, and a pulled cruise."""

import csv
import io
import re

import pytest
from pytest import approx

from saurida.storage import samples, stocks

from . import surveys
from .surveys import SCAD, SCAD_BY_YEAR, SNAPPER

CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")


@pytest.fixture
def survey(write):
    constants = write(surveys.CONSTANTS, "growth.csv")
    return write(surveys.survey()), "--constants", constants, "--by", "species", "--by", "year"


def by_name(result):
    return {group["name"]: group for group in result["groups"]}


def test_each_species_has_its_own_constants(saurida, survey):
    groups = by_name(saurida.json("status", *survey, "--plain"))
    truths = {f"scad, {year}": stock for year, stock in SCAD_BY_YEAR.items()}
    for name, stock in (truths | {"snapper, 2023": SNAPPER}).items():
        assert groups[name]["spr"] == approx(stock.spr, abs=0.08)
    assert "growth.csv has no row for squid" in groups["squid, 2023"]["error"]


@pytest.mark.parametrize("command", ["status", "assess", "catch-curve"])
def test_a_group_is_as_it_would_be_alone(saurida, survey, command):
    group = by_name(saurida.json(command, *survey))["snapper, 2023"]
    flags = surveys.flags(SNAPPER)[: {"status": 8, "assess": 6, "catch-curve": 4}[command]]
    alone = saurida.json(command, survey[0], "--where", "species=snapper", *flags)
    figures = set(alone) - {"reading", "warnings", "inputs"}
    assert len(figures) > 5 and all(group[name] == alone[name] for name in figures)

    summary = saurida(command, *survey).split("== Summary ==\n")[1].splitlines()
    assert [line.split(",")[0] for line in summary[1:]] == [*["scad"] * 3, "snapper", "squid"]
    assert summary[-1].endswith("no result") and "squid, 2023 has no result" in saurida.err


def test_csv_has_a_row_for_each_group(saurida, survey):
    rows = list(csv.DictReader(io.StringIO(saurida("status", *survey, "--csv"))))
    assert [(row["species"], row["year"], row["linf"]) for row in rows[2:]] == [
        ("scad", "2023", "28.0"),
        ("snapper", "2023", "70.0"),
    ]


def test_a_flag_overrules_the_list(saurida, survey):
    inputs = saurida.json("status", *survey, "--m-over-k", 2)["groups"][0]["inputs"]
    assert (inputs["linf"], inputs["m"], inputs["l50"]) == approx((28, 1.8, 16))


def test_the_list_is_converted_to_the_files_unit(saurida, write):
    constants = write("species,unit,linf,k,l50\nscad,mm,280,0.9,160\n", "growth.csv")
    inputs = saurida.json("status", write(surveys.table(SCAD)), "--constants", constants)["inputs"]
    assert (inputs["linf"], inputs["l50"]) == approx((28, 16))


def test_what_groups_cannot_share(saurida, survey):
    assert saurida.json("status", *survey[:3])["by"] == ["species"]
    assert "--by species" in saurida.refuses("assess", *survey[:3])
    assert "--measured" in saurida.refuses("status", *survey, "--measured", 100)
    assert "no group gives" in saurida.refuses("assess", survey[0], "--by", "species")
    saurida("status", survey[0], "--by", "species", "--linf", 70, "--m-over-k", 6)
    assert "one Linf is used for every species" in saurida.err
    assert saurida.err.count("M/K is 6") == 1


def test_no_control_code_gets_out(saurida, write, tmp_path):
    path = write(surveys.survey("=sc\x1b[2J\x07a\x9bd"), "su\x1b[31mrvey.csv")
    flags = "--by", "species", "--where", "species!=snapper", "--linf", 28
    page, tables, outputs = tmp_path / "r\x1b.html", tmp_path / "tables", []
    for command in (
        ("status", path, *flags),
        ("status", path, *flags, "--csv"),
        ("status", tmp_path / "no\x1b[2Jfile"),
        ("status", path, "--\x1b[2J"),
        ("report", path, *flags, "--title", "a\x1bb", "-o", page, "--tables", tables),
    ):
        saurida.run(*command)
        outputs += [saurida.out + saurida.err]
    outputs += [p.read_text("utf-8") for p in [page, *tables.iterdir()]]
    assert len(outputs) > 8 and [text for text in outputs if CONTROL.search(text)] == []
    assert "\n'=sc" in outputs[1] and "\n'=sc" in (tables / "status.csv").read_text("utf-8")


def keyed(root, species, stock, seed, sex=0):
    fields = {"date": 20261220, "station": seed, "species": species, "sex": sex, "width": 1000}
    return samples.create(root, fields, surveys.counts(stock, 1500, seed))


def kept(root, species, stock, sex=0, **more):
    values = {name: str(getattr(stock, name)) for name in ("linf", "k", "m", "l50", "l95")}
    stocks.save(root, species, sex, values | {"unit": "cm", "per": "year"} | more)


def test_a_pulled_cruise_needs_no_flags(saurida, root, tmp_path):
    for seed, sex in enumerate([1, 2, 0], 1):
        keyed(root, 12, SCAD, seed, sex)
    kept(root, 12, SCAD, name="Scad")
    for sex, stock in (1, SCAD), (2, SNAPPER):
        keyed(root, 30, stock, 4, sex)
        stocks.save(root, 30, sex, {"linf": str(stock.linf), "unit": "cm", "sex": str(sex)})
    keyed(root, 44, SCAD, 5)
    folder = tmp_path / "cruise"
    saurida("pull", "--store", root, "--out", folder)

    groups = by_name(saurida.json("status", folder, "--gear", "trawl"))
    assert list(groups) == ["Scad (12)", "species 30, F", "species 30, M", "species 44"]
    scad = groups["Scad (12)"]
    assert scad["measured"] == 4500 and scad["spr_low"] < SCAD.spr < scad["spr_high"] < 0.7
    assert [groups[name]["inputs"]["linf"] for name in list(groups)[1:3]] == [70, 28]
    assert "--linf" in groups["species 44"]["error"]
    assert saurida.json("status", folder / "sample-0001.csv")["inputs"]["l50"] == 16

    saurida("report", folder, "--gear", "trawl", "--bootstrap", 0, "-o", tmp_path / "cruise.html")
    assert scad["lead"] in (tmp_path / "cruise.html").read_text("utf-8")
    for name in "cruise.csv", "species.csv":
        assert "being read" in saurida.refuses("report", folder, "-o", folder / name)
