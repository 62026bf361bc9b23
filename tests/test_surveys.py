"""What a whole survey needs of the reader: raising, groups, filters, units and many files."""

import zipfile

import pytest

from saurida.storage import samples
from saurida.storage.sample import Sample
from saurida_host.reading import workbook

from .stores import haul
from .tallies import FILES, tally_fixture  # noqa: F401
from .test_reading import workbook as xlsx

each = pytest.mark.parametrize
MEASURED, RAISED = {10: 7, 11: 7, 12: 10}, {10: 121, 11: 64, 12: 29}


def hauls(heading, first, second):
    """Ten fish from a twentieth of one haul, and all fourteen of another."""
    rows = [f"1,{x},{n},{first}" for x, n in ((10, 6), (11, 3), (12, 1))]
    rows += [f"2,{x},{n},{second}" for x, n in ((10, 1), (11, 4), (12, 9))]
    return " / ".join([f"haul,length,count,{heading}", *rows])


@each(
    "columns",
    [
        ("SubFactor", 20, 1),
        ("coefficient", 20, 1),
        ("fraction", 0.05, 1),
        ("% sampled", 5, 100),
        ("catch_t,sample_kg", "0.2,10", "0.008,8"),
        ("weight.caught,weight.sampled", "200,10", "8,8"),
        ("Peso captura,Peso muestra", "200,10", "8,8"),
    ],
)
def test_hauls_are_raised_before_they_are_pooled(tally, columns):
    assert tally(hauls(*columns)) == RAISED
    assert tally.reading["measured"] == 24 and "--raise-by none" in tally.warnings
    assert tally(hauls(*columns), "--raise-by none") == MEASURED


@each(
    ("columns", "flag"),
    [(("bump", 20, 1), "bump"), (("Wc,Ws", "200,10", "8,8"), "Wc/Ws")],
)
def test_what_may_be_a_factor_is_told_and_can_be_named(tally, columns, flag):
    assert tally(hauls(*columns)) == MEASURED and "--raise-by" in tally.warnings
    assert tally(hauls(*columns), f"--raise-by {flag}") == RAISED


def test_counts_that_are_raised_already_are_not_raised_again(tally):
    rows = "1,10,120,20 / 1,11,60,20 / 1,12,20,20 / 2,10,1,1 / 2,11,4,1 / 2,12,9,1"
    assert tally(f"haul,length,count,raising / {rows}") == RAISED
    assert tally.reading["measured"] == 24


def test_single_fish_are_raised(tally):
    table = "trip,TL,raising / 1,10.2,10 / 1,11.4,10 / 1,10.2,10 / 2,12.2,2 / 2,10.2,2"
    assert tally(table, "--width 1") == {10: 22, 11: 10, 12: 2}


def test_an_ices_exchange_file(tally):
    table = (
        "RecordType,Year,HaulNo,HaulDur / HH,2020,1,30 / HH,2020,2,30"
        " / RecordType,Year,HaulNo,SpecCode,TotalNo,NoMeas,SubFactor,LngtCode,LngtClass,HLNoAtLngt"
        ",DateofCalculation / HL,2020,1,126436,80,8,10,1,31,2,20240115"
        " / HL,2020,1,126436,80,8,10,1,32,6,20240115 / HL,2020,2,126436,4,4,1,.,310,3,20240115"
        " / HL,2020,2,126436,4,4,1,.,330,1,20240115 / HL,2020,2,126417,9,-9,1,-9,-9,-9,20240115"
    )
    assert tally(table, "--by year") == {"2020": {31: 23, 32: 60, 33: 1}}
    assert "-9 (1)" in tally.warnings
    assert tally(table, "--by date").keys() == {"2020"}


FISH = (
    "id,date,species,sex,depth,length_mm / 1,2023-12-08,A,M,20,95 / 2,2024-01-08,A,F,20,100"
    " / 3,2024-03-01,A,F,50,110 / 4,2024-03-15,B,F,80,131 / 5,2025-01-02,B,U,NA,140"
)


@each(
    ("conditions", "lengths"),
    [
        ("depth=10..50", [95, 100, 110]),
        ("depth>20", [110, 131]),
        ("date=2024-03", [110, 131]),
        ("date=2024-02..2025", [110, 131, 140]),
        ("year>=2024 sex!=U", [100, 110, 131]),
        ("month=1", [100, 140]),
        ("sex=male sex=U", [95, 140]),
        ("length<100", [95]),
    ],
)
def test_where(tally, conditions, lengths):
    flags = " ".join(f"--where '{condition}'" for condition in conditions.split())
    assert tally(FISH, flags + " --width 1") == dict.fromkeys(lengths, 1)


def test_groups_and_one_that_fails(tally):
    found = tally(FISH.replace(",140", ",l40"), "--by species --by year --width 50")
    assert "row 6" in found.pop("B, 2025")
    assert found == {"A, 2023": {50: 1}, "A, 2024": {100: 2}, "B, 2024": {100: 1}}


def test_fish_that_are_alike_keep_their_labels(tally):
    table = "id,sex,length / 1,F,12.5 / 2,M,12.5 / 3,F,12.5 / 4,F,10.1 / Mean,F,12.5"
    assert tally(table, "--by sex --width 1") == {"F": {10: 1, 12: 2}, "M": {12: 1}}


def test_missing_values_are_counted_and_told(tally):
    assert tally("length,n / 10,5 / 11,-9 / 12,NA / 13,4 / -9,40") == {10: 5, 13: 4}
    assert "-9 (2), NA (1)" in tally.warnings and "40 fish" in tally.warnings
    assert tally.total("length / 10.5 / 9999 / 12 / 11 / 999 / 13") == 4
    assert tally("length,n / 10,5 / 11,77 / 12,3", "--missing 77") == {10: 5, 12: 3}


@each(
    "table",
    [
        "length_mm,n / 120,4 / 130,9 / 140,3",
        "Lengths in mm / length,n / 120,4 / 130,9 / 140,3",
        "length,n / (mm), / 120,4 / 130,9 / 140,3",
        "Length (mm),120,130,140 / n,4,9,3",
        "unit,length,n / mm,120,4 / mm,130,5 / cm,13,4 / cm,14,3",
    ],
)
def test_lengths_are_converted(tally, table):
    assert tally(table, "--unit cm") == {12: 4, 13: 9, 14: 3}
    assert "mm" in tally.warnings


@each(
    ("table", "flags", "cause"),
    [
        ("length (in),n / 10,2 / 11,5", "--unit cm", "inches"),
        (FISH, "--date-column species", "no dates"),
        (FISH, "--where species=C", "A, B"),
        (FISH, "--where 'sex=not U'", "!="),
        (FISH, "--by gear", "--by gear"),
        (FISH, "--sample north", "--sample north"),
        (FISH, "--sheet 2", "--sheet"),
        (FISH, "--lengths midpoints", "single fish"),
        (FISH, "--shape fish --count-column depth", "--count-column"),
        (FISH, "--raise-by length_mm", "--raise-by"),
        ("lower,catch / 10,5 / 12,9", "--measured-column lower", "--measured-column"),
        ("lower,catch / 10,5 / 12,9", "--origin 1", "--origin"),
        ("lower,catch / 10,5 / 12,9", "--header-row=-1", "--header-row"),
    ],
)
def test_a_flag_that_cannot_be_obeyed_is_refused(tally, table, flags, cause):
    assert cause in tally.refusal(table, flags)


def test_tally_shows_each_columns_role(saurida):
    lines = saurida("tally", FILES / "05-raising-ignored.csv").splitlines()
    shown = [" ".join(line.split()) for line in lines]
    roles = (
        "haul station: 1, 2",
        "length_cm lengths",
        "count counts",
        "raising_factor raising factor",
    )
    assert set(roles) <= set(shown)


def test_several_files_and_a_copy(tally, write, tmp_path):
    write("length_mm,n\n100,2\n110,5\n120,1\n", "a.csv")
    write("length_mm,n\n100,2\n110,5\n120,1\n", "a - Copy.csv")
    write("TL (cm)\n10.5\n12.9\n11.2\n10.1\n", "b.csv")
    write("Notes on the cruise\n", "notes.txt")
    assert tally(tmp_path) == {10: 4, 11: 6, 12: 2}
    assert "is the same as" in tally.warnings and "notes.txt" in tally.warnings
    assert tally(tmp_path / "b.csv", f"'{tmp_path}/a.csv' --by file").keys() == {"a.csv", "b.csv"}


@pytest.fixture
def pulled(saurida, root, tmp_path):
    """Two fish of a quarter of one haul, a whole haul of three, and the pool of both."""
    haul(root, 20.5, 21.5, catch_weight=10_000, sample_weight=2_500)
    haul(root, 21.2, 21.4, 22.3, station=2)
    samples.pool(root, [1, 2])
    saurida("pull", "--store", root, "--out", tmp_path / "out")
    return tmp_path / "out"


def test_a_pulled_folder_counts_each_fish_once(tally, pulled):
    every = " ".join(f"'{path}'" for path in pulled.glob("*.csv"))
    assert tally(pulled) == tally(pulled, every) == {20: 4, 21: 6, 22: 1}
    assert [kind[:8] for kind in tally.reading["rows_skipped"]] == ["of pools"]
    (pulled / "cruise.csv").unlink()
    assert tally(pulled) == {20: 4, 21: 6, 22: 1}
    assert tally.reading["measured"] == 5


def test_two_pulls_of_one_board_count_each_fish_once(saurida, tally, root, pulled, tmp_path):
    haul(root, 25.5, station=3)
    saurida("pull", "--store", root, "--out", tmp_path / "later")
    assert tally(pulled, f"'{tmp_path}/later'") == {20: 4, 21: 6, 22: 1, 25: 1}
    assert "holds their fish" in tally.warnings
    samples.delete(root, 3)
    samples.delete(root, 1)
    saurida("pull", "--store", root, "--out", tmp_path / "last")
    assert tally(pulled, f"'{tmp_path}/last'") == {20: 4, 21: 6, 22: 1, 25: 1}


@each(("number", "weights", "measured"), [(1, (10_000, 2_500), 2), (3, (0, 0), 5)])
def test_a_pulled_sample_is_stored_as_it_was(saurida, pulled, tmp_path, number, weights, measured):
    file, copy = pulled / f"sample-000{number}.csv", tmp_path / "copy"
    saurida("tally", file, "--to-store", copy)
    stored = Sample(copy.as_posix(), 1)
    assert (stored.catch_weight, stored.sample_weight, stored.measured) == (*weights, measured)
    saurida("pull", "--store", copy, "--out", tmp_path / "again")
    again = saurida.json("tally", tmp_path / "again")
    assert again["classes"] == saurida.json("tally", file)["classes"]


def test_an_xls_with_dates(tally):
    found = tally(FILES / "excel-97.xls", "--by month")
    assert found == {"2024-01": {10: 3, 11: 9}, "2024-02": {10: 1, 11: 4, 12: 2}}


def test_a_workbook_past_a_limit_is_not_loaded(tally, write, monkeypatch):
    path = write(xlsx(one=[["lower", "catch"], [10, 1], *[[]] * 99_997, {"ZZ": "stray"}]))
    assert "20,000,000 cells" in tally.refusal(path)
    with zipfile.ZipFile(path) as archive:
        monkeypatch.setattr(workbook, "MAX_UNPACKED", archive.infolist()[0].file_size)
    assert "unpacks to over the limit" in tally.refusal(path)


@each(("value", "fits"), [(b"", True), (b' office:value-type="float" office:value="1"', False)])
def test_an_ods_spans_as_far_as_its_last_filled_cell(tally, tmp_path, value, fits):
    far = (
        b'<table:table-row table:number-rows-repeated="200000">'
        b'<table:table-cell table:number-columns-repeated="150"/>'
        b"<table:table-cell%s/></table:table-row></table:table>" % value
    )
    path = tmp_path / "far.ods"
    with zipfile.ZipFile(FILES / "18-libreoffice.ods") as old, zipfile.ZipFile(path, "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"</table:table>", far))
    assert tally.total(path) == 16 if fits else "20,000,000 cells" in tally.refusal(path)


def test_an_error_in_a_workbook_is_no_blank(tally, write):
    path = write(xlsx(one=[["lower", "catch"], [10, 1], [12, "#REF!"], [14, 2]]))
    assert "#REF!" in tally.refusal(path)


@each("flags", [[], ["--json"], ["--csv"], ["--by", "species"], ["--where", "species=x"]])
def test_no_control_character_is_shown(saurida, write, flags):
    text = "species,length,n,no\x07te\n\x1b[31mscad,10,2,\x9b2J\n\x1b]0;x\x07goat\u202e,11,5,a\n"
    saurida.run("tally", write(text, "a\u202eb.csv"), *flags)
    shown = saurida.out + saurida.err
    assert "scad" in shown and "\\u00" not in shown and shown.replace("\n", "").isprintable()


SEXES = "length,males,females / 10,1,2 / 12,5,7 / 14,2,3"
HAULS = "haul,10,12,14,16,18 / A,1,9,20,9,1 / B,2,8,12,4,0"


@pytest.mark.parametrize(
    ("table", "flags", "totals"),
    [
        (SEXES, "--by sample", {"females": 12, "males": 8}),
        (SEXES, "--by sex", {"F": 12, "M": 8}),
        (
            "yr,month,length / 24,3,20 / 24,3,22 / 24,4,21",
            "--by date",
            {"2024-03": 2, "2024-04": 1},
        ),
        ("month,length / 3,20 / 3,22 / 4,21", "--by month --where month=Mar", {"3": 2}),
    ],
)
def test_groups_that_no_one_column_names(tally, table, flags, totals):
    assert {name: sum(own.values()) for name, own in tally(table, flags).items()} == totals


@pytest.mark.parametrize(
    ("table", "flags", "fish", "warning"),
    [
        (",2023,,2024, / length,M,F,M,F / 10,1,2,3,4 / 12,5,6,7,8", "--sample 2024", 22, ""),
        ("length,measured,raised / 10,1,4 / 12,5,20", "--count-column measured", 6, "'raised'"),
        ("length,n,raising / 10,1,4 / 12,5,4 / 14,2,", "", 26, "row 4"),
        ("length,n,raising / 10,20,20 / 12,100,20 / 14,40,20", "", 160, "already"),
        ("length,factor / 21.3,1.2 / 18.2,1.1 / 25.1,1.4 / 20.4,1.3", "", 4, "'factor'"),
        ("length,n,cumulative / 10,1,1 / 12,5,6 / 14,2,8", "", 8, ""),
        ("sex,length,n / F,10,1 / M,10,2 / Total,10,4 / F,12,4 / Total,12,4", "", 7, "row 4"),
        (HAULS + " / ,3,17,32,13,1", "", 66, ""),
        (HAULS + " / Zusammen,3,17,32,13,1", "", 66, "Zusammen"),
        ("length,n / 0,3 / 20,1 / 21,5 / 22,2", "", 8, "length 0"),
    ],
)
def test_rarer_tables(tally, table, flags, fish, warning):
    assert tally.total(table, flags) == fish
    assert warning in tally.warnings


def test_fish_measured_to_5_cm_among_finer_ones_are_named(tally):
    fine = [f"a,{20 + 7 * i % 23}" for i in range(40)]
    coarse = [f"b,{20 + 5 * (i * i % 7)}" for i in range(40)]
    assert tally.total(" / ".join(["fleet,length", *fine, *coarse]), "--width 2") == 80
    assert "b: 5" in tally.warnings
