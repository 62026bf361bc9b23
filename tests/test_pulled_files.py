"""Pulled tables count each fish once, however they were saved again, copied or packed."""

import re
import shutil
import zipfile
from collections import Counter

import pytest

from saurida.storage import samples

from .conftest import ROOT
from .stores import haul, old_haul, old_pool, rows
from .tallies import FILES, tally_fixture  # noqa: F401
from .test_maturity import opened, regression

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


def pulled_again(saurida, tmp_path, *arguments):
    saurida("tally", *arguments, "--to-store", tmp_path / "store")
    saurida("pull", "--store", tmp_path / "store", "--out", tmp_path / "again")
    return [row for row in rows(tmp_path / "again/cruise.csv") if row["counted"] == "yes"]


def test_to_store_keeps_names_dates_and_gears(saurida, tmp_path):
    file = FILES / "cruises/two-species.csv"
    stored = Counter()
    for row in pulled_again(saurida, tmp_path, file, "--by", "species", "--width", 2):
        stored[row["name"], row["date"], row["gear"], float(row["lower"])] += int(row["catch"])
    assert +stored == Counter(
        (
            row["species"],
            row["date"],
            row["gear"].replace(" ", ""),
            float(row["length_cm"]) // 2 * 2,
        )
        for row in rows(file)
    )


def test_to_store_keeps_each_month_and_every_small_station(saurida, tmp_path):
    months = pulled_again(saurida, tmp_path / "a", ROOT / "examples/monthly.csv", "--by", "month")
    assert len({row["date"][:7] for row in months} - {""}) == 12
    rare = pulled_again(
        saurida, tmp_path, FILES / "cruises/rare.csv", "--by", "station", "--width", 2
    )
    assert sum(int(row["catch"]) for row in rare) == 109


def test_to_store_keeps_each_trip_with_its_name_and_raising(saurida, write, tmp_path):
    text = "trip,sex,catch_kg,sample_kg,length,n\nA 1,f,7,5,20,2\nA 1,f,7,5,21,3\nB 2,m,9,3,21,1\n"
    stored = pulled_again(saurida, tmp_path, write(text))
    names = "trip", "sex", "catch_kg", "catch", "measured"
    assert [" ".join(row[name] for name in names) for row in stored] == [
        "A 1 F 7 2.8 2", "A 1 F 7 4.2 3", "B 2 M 9 3 1",
    ]  # fmt: skip


def test_a_pulled_table_that_is_stored_twice_is_there_once(saurida, root, tmp_path):
    haul(root, 20.5, 21.5, catch_weight=10_000, sample_weight=2_500, sex=2)
    haul(root, 21.2, 21.4, 22.3, station=2, gear=1)
    saurida("pull", "--store", root, "--out", tmp_path / "out")
    for _ in range(2):
        assert pulled_again(saurida, tmp_path, tmp_path / "out") == rows(
            tmp_path / "out/cruise.csv"
        )


def test_pulls_of_format_1_go_by_their_content(saurida, tally, root, tmp_path):
    old_haul(root, 20.5, 21.5)
    old_haul(root, 21.2, 21.4, 22.3, station=2)
    old_pool(root, [1, 2], {20: 1, 21: 3, 22: 1})
    saurida("pull", "--store", root, "--out", tmp_path / "first")
    old_haul(root, 25.5, station=3)
    saurida("pull", "--store", root, "--out", tmp_path / "later")
    assert tally.total(tmp_path / "first", f"'{tmp_path}/later'") == 6
    for number in 1, 4:
        samples.delete(root, number)
    old_haul(root, 27.5, station=4)
    saurida("pull", "--store", root, "--out", tmp_path / "last")
    assert "both hold sample" in tally.refusal(tmp_path / "first", f"'{tmp_path}/last'")
    (tmp_path / "later/cruise.csv").unlink()
    assert tally.total(tmp_path / "later") == 6


def test_staged_fish_come_ashore_from_a_pulled_folder(saurida, root, tmp_path):
    lengths, mature = opened(3, 80)
    sample = haul(root, 15, 31)
    for length, is_mature in zip(lengths, mature.tolist(), strict=True):
        sample.add_fish(round(1000 * length), is_mature)
    saurida("pull", "--store", root, "--out", tmp_path / "out")
    for path in tmp_path / "out", tmp_path / "out/fish.csv":
        found = saurida.json("maturity", path)
        assert found["l50"] == pytest.approx(regression(lengths, mature)[0], rel=1e-3)
        assert (found["staged"], found["reading"]["fish"]) == (80, 82)


def test_to_store_keeps_which_fish_were_mature(saurida, tmp_path):
    file, young = ROOT / "examples/staged.csv", ("I", "II")
    assert "--mature" in saurida.json("tally", file, "--to-store", tmp_path / "x")["warnings"][-1]
    classes = pulled_again(saurida, tmp_path, file, "--mature", "III+")
    assert sum(int(row["catch"]) for row in classes) == 400
    expected = Counter(
        (row["date"], float(row["total_length_cm"]), "no" if row["stage"] in young else "yes")
        for row in rows(file)
        if row["stage"]
    )
    for _ in range(2):  # and the same once more, from that pull into a second store
        fish = rows(tmp_path / "again/fish.csv")
        assert Counter((x["date"], float(x["length"]), x["mature"]) for x in fish) == expected
        pulled, tmp_path = tmp_path / "again", tmp_path / "next"
        tmp_path.mkdir()
        for _ in range(2):
            assert len(pulled_again(saurida, tmp_path, pulled)) == len(classes)


def test_a_pool_and_its_members_are_never_both_stored(saurida, root, tmp_path):
    samples.pool(root, [haul(root, 20.5, 21.5).number, haul(root, 21.2, 22.3, station=2).number])
    saurida("pull", "--store", root, "--out", tmp_path / "out")
    member, pool = (tmp_path / f"out/sample-000{n}.csv" for n in (1, 3))
    for store, first, second in (tmp_path / "a", member, pool), (tmp_path / "b", pool, member):
        for _ in range(2):
            saurida("tally", first, "--to-store", store)
        assert "sample 1" in saurida.refuses("tally", second, "--to-store", store).lower()
        assert samples.numbers(store.as_posix()) == [1]


def test_an_unmarked_pool_of_format_1_is_known_by_its_sum(saurida, tally, root, tmp_path):
    old_haul(root, counts={20: 3, 21: 4, 22: 1})
    old_haul(root, counts={21: 2, 22: 5}, station=2)
    old_haul(root, counts={20: 3, 21: 6, 22: 6}, station=0)
    saurida("pull", "--store", root, "--out", tmp_path / "out")
    (tmp_path / "out/cruise.csv").unlink()
    (tmp_path / "out/fish.csv").unlink()
    assert tally(tmp_path / "out") == {20: 3, 21: 6, 22: 6}
    assert "sample-0003.csv" in tally.warnings
