"""Pulled tables count each fish once, however they were saved again, copied or packed."""

import re
import shutil
import zipfile

import pytest

from .stores import haul
from .tallies import FILES, tally_fixture  # noqa: F401

CRUISE = (FILES / "cruises/cruise.csv").read_text()
HEADER, BODY = CRUISE.split("\n", 1)
COUNTED = sum(float(row.split(",")[10]) for row in BODY.splitlines() if row.endswith("yes"))
SAVED_AGAIN = {
    "title": "Cruise 12\n\n" + CRUISE,
    "capitals": CRUISE.upper(),
    "spaces": HEADER.replace("_", " ").title() + "\n" + BODY,
    "sep": "sep=;\n" + re.sub(r"\.(?=\d)", ",", CRUISE.replace(",", ";")),
    "cr": CRUISE.replace("\n", "\r"),
    "dates": CRUISE.replace("2026-12-03", "12/3/2026"),
    "numbered": "".join(f"{i or ''},{row}\n" for i, row in enumerate(CRUISE.splitlines())),
    "sorted": HEADER + "\n" + "\n".join(sorted(BODY.splitlines(), reverse=True)),
}  # fmt: skip
COLUMNS = "sample,date,station,species,sex,unit,lower,upper,catch,measured,catch_kg,sample_kg,id"


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "ashore").mkdir()
    (tmp_path / "ashore/cruise.csv").write_text(CRUISE)
    return tmp_path / "ashore"


def table(path, *samples):
    """Each sample is its number, a digit for its identity, and its fish in classes from 20."""
    rows = [
        f"{number},2026-12-20,1,12,,cm,{20 + i},{21 + i},{n},{n},,,s{str(digit) * 16}"
        for number, digit, *counts in samples
        for i, n in enumerate(counts)
    ]
    path.parent.mkdir(exist_ok=True)
    path.write_text("\n".join([COLUMNS, *rows]))
    return path


@pytest.mark.parametrize("how", SAVED_AGAIN)
def test_a_table_that_was_saved_again_is_known_by_its_columns(tally, folder, tmp_path, how):
    copy = tmp_path / "copy.csv"
    copy.write_bytes(SAVED_AGAIN[how].encode("utf-16" if how == "capitals" else "utf-8"))
    assert tally.total(copy) == pytest.approx(COUNTED)
    assert tally.total(copy, f"'{folder}'") == pytest.approx(COUNTED)
    assert "holds its fish" in tally.warnings


def test_so_is_a_workbook(tally):
    assert tally.total(FILES / "cruises/cruise.xlsx") == pytest.approx(COUNTED)


def test_the_other_files_of_a_pulled_folder_are_named_and_left_out(saurida, tally, folder):
    shutil.copy(FILES / "cruises/cruise.xlsx", folder)
    (folder / "summary.csv").write_text(saurida("tally", folder, "--csv"))
    assert tally.total(folder) == pytest.approx(COUNTED)
    assert "cruise.xlsx, summary.csv" in tally.warnings
    (folder / "cruise.csv").unlink()
    assert tally.total(folder) == pytest.approx(COUNTED)
    (folder / "more.csv").write_text("lower,upper,catch\n20,22,5\n22,24,2\n")
    assert tally.total(folder, f"'{folder}/more.csv'") == pytest.approx(COUNTED + 7)


def test_a_summary_saved_among_ordinary_files_is_refused(saurida, tally, tmp_path):
    for name, step in ("a", 7), ("b", 13):
        lengths = "".join(f"{step + 10 + i * i % 13}.5\n" for i in range(40))
        (tmp_path / f"{name}.csv").write_text("length\n" + lengths)
    (tmp_path / "summary.csv").write_text(saurida("tally", tmp_path, "--width", 2, "--csv"))
    assert "summary.csv holds the same fish as a.csv, b.csv" in tally.refusal(tmp_path)


def test_samples_are_told_apart_by_identity_and_not_by_content(tally, tmp_path):
    one = table(tmp_path / "one/sample-0001.csv", (1, 1, 2, 3))
    table(tmp_path / "one/sample-0001-2.csv", (1, 2, 2, 3))
    table(tmp_path / "one/sample-0002.csv", (2, 3, 4, 6))
    assert tally(one.parent) == {20: 8, 21: 12}
    assert (tally.warnings, tally.reading["trips"]) == ("", 3)


def test_the_fullest_copy_of_each_sample_is_read_under_any_number(tally, tmp_path):
    one = table(tmp_path / "one.csv", (1, 1, 2, 3), (2, 2, 5, 5, 1))
    other = table(tmp_path / "other.csv", (7, 1, 2, 4), (8, 2, 5, 5), (9, 3, 1, 1))
    assert tally(one, f"'{other}'") == {20: 8, 21: 10, 22: 1}
    apart = table(tmp_path / "apart.csv", (1, 1, 3, 3))
    assert "both hold sample" in tally.refusal(other, f"'{apart}'")


@pytest.mark.parametrize("finder", [False, True])
def test_a_zip_is_read_as_its_folder(saurida, root, tmp_path, finder):
    haul(root, *[14 + i * 7 % 17 + i % 3 for i in range(90)])
    (tmp_path / "list.csv").write_text("species,linf,k,m,l50\n12,38,0.5,0.9,20\n")
    saurida("species", tmp_path / "list.csv", "--store", root)
    out, packed = tmp_path / "out", tmp_path / "cruise.zip"
    saurida("pull", "--store", root, "--out", out)
    with zipfile.ZipFile(packed, "w") as archive:
        for path in out.rglob("*"):
            name = path.relative_to(tmp_path if finder else out)
            archive.write(path, name)
            if finder:
                archive.writestr(f"__MACOSX/{name.parent}/._{name.name}", b"\0\5\26\7")
    assert saurida.json("status", packed) == saurida.json("status", out)
    assert "is the file being read" in saurida.refuses("report", packed, "-o", packed)
    packed.write_bytes(packed.read_bytes().replace(b"lower,upper", b"lower;upper"))
    assert "damaged or locked zip" in saurida.refuses("status", packed)


@pytest.mark.parametrize("length", ["26.7*", "~26", "c. 26", "broken", "26..7"])
@pytest.mark.parametrize("labels", ["2024-03-17,Liz", "2024-03-16,Goat"])
def test_a_faulty_first_row_is_no_header(tally, length, labels):
    rest = " / ".join(f"2024-03-17,Liz,{n}" for n in (21, 22, 25.5))
    refusal = tally.refusal(f"date,species,length_cm / {labels},{length} / {rest}")
    assert f"row 2, column 'length_cm': {length!r}" in refusal


def test_a_folder_of_plots_has_its_thai_name_whole(saurida, tmp_path):
    flags = "--linf", 30, "--m-over-k", 1.5, "--maturity", 15, "--where", "species=ปลาทูน่า"
    places = "--plots", tmp_path / "plots", "-o", tmp_path / "report.html"
    saurida("report", FILES / "cruises/thai.csv", "--by", "species", *flags, *places)
    assert (tmp_path / "plots/01-ปลาทูน่า").is_dir()
