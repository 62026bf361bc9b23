"""Landing-site forms, headings that mislead, slips, and refusals whose advice must work."""

import re
import shlex
import zipfile

import pytest
from openpyxl import Workbook

from saurida_host.reading import SampleRequest, read_sample
from saurida_host.reading.preview import preview

from .tallies import FILES, tally_fixture  # noqa: F401

each = pytest.mark.parametrize
FISH = [21.3, 20.1, 24.6, 22.8, 19.4, 23.2]


def workbook(path, **sheets):
    book = Workbook()
    book.remove(book.active)
    for name, text in sheets.items():
        sheet = book.create_sheet(name)
        for row in text.split(" / "):
            sheet.append(row.split(","))
    book.save(path)
    return path


def trips(path, **flags):
    sample = read_sample(SampleRequest(str(path), **flags))
    return [(trip.date, trip.gear, sum(trip.counts.values())) for trip in sample.trips]


@each(
    ("number", "fish", "column"),
    [
        (22, 101, "length_cm"), (23, 90, "length_cm"), (24, 80, "'length_cm"),
        (25, 60, "total_length"), (26, 75, "FLength"), (27, 272, "FMclassMeasured"),
        (28, 2230, "length_cm"), (29, 489, "length_cm"), (30, 1732, "header"),
        (32, 80, "talla"), (33, 2819, "header"),
    ],
)  # fmt: skip
def test_the_case(tally, number, fish, column):
    (path,) = FILES.glob(f"forms/{number}-*")
    assert tally.total(path) == fish
    assert column in tally.reading["length_column"] and "several species" not in tally.warnings


def test_a_year_and_month_is_no_year_and_a_trips_name_is_no_date(tally):
    assert list(tally(FILES / "forms/32-year-month-as-year.csv", "--by year")) == ["2020", "2021"]
    assert list(tally("yearmonth,length / 202001,21.5 / 202102,22", "--by year")) == [
        "2020",
        "2021",
    ]
    assert (
        len(read_sample(SampleRequest(str(FILES / "forms/34-id-as-date.csv"))).dated().dates) == 12
    )


@each(
    "heading",
    ["TLength", "flength", "FISHLength", "LTOTAL", "catch/length", "catch_group-fish-total_length",
     "Details of the catch/Each fish/Length (cm)",
     "Length to the nearest 0.1 cm", "Length from the snout to the end of the tail",
     "What is the total length of this fish as it lies on the board in centimetres?"],
)  # fmt: skip
@each("other", ["trip_length", "boat/length", "group_net-net_length", "Soak length (hours)"])
def test_the_fishs_length_is_told_from_any_other(tally, heading, other):
    rows = " / ".join(f"{7 + i // 2},{length}" for i, length in enumerate(FISH))
    assert tally(f"{other},{heading} / {rows}", "--width 5") == {15: 1, 20: 5}


@each("heading", ["bait_species", "prey species", "mangrove_species", "dolphin species"])
def test_other_species_are_not_the_fishs(tally, heading):
    tally(f"species,{heading},length / scad,red,21.5 / scad,grey,20.2 / scad,red,24")
    assert tally.reading["labels"]["species"] == ["scad"] and "several" not in tally.warnings


@each("other", ["legal length", "Panjang Bagan", "ความยาวเรือ"])
def test_a_length_that_holds_for_a_whole_trip_is_no_fishs(tally, other):
    rows = " / ".join(f"{boat},{x + boat / 100:.2f}" for boat in (10, 5, 15) for x in FISH)
    assert tally(f"{other},my length / {rows}", "--width 10") == {10: 3, 20: 15}
    assert "also holds" not in tally.warnings


@each(("heading", "first"), [("fish/{}/length", 0), ("Fish {}", 1), ("L{}", 1), ("{}", 1)])
def test_a_row_of_numbered_fish_is_no_row_of_counts(tally, heading, first):
    numbered = ",".join(heading.format(first + i) for i in range(18))
    trip = ",".join(map(str, FISH * 3))
    table = f"Date,Boat,{numbered} / 2025-01-13,Ana,{trip} / 2025-01-14,Bo,{trip}"
    assert tally(table, "--width 5") == {15: 6, 20: 30} and tally.reading["trips"] == 2


@each(("under", "over"), [("< 10 cm", "> 20 cm"), ("menos de 10", "más de 20")])
def test_an_open_first_class_is_no_heading(tally, under, over):
    table = f"talla,nfish / {under},1 / 10 - 15 cm,2 / 15 - 20 cm,3 / {over},4"
    assert tally(table) == {5: 1, 10: 2, 15: 3, 20: 4}


def test_a_few_numbered_fish_may_be_months_until_the_user_says(tally):
    table = "Date,Boat,1,2,3,4 / 2025-01-13,Ana,21.5,22,19,24 / 2025-01-14,Bo,20.5,23,18,"
    assert "--shape fish if each cell" in tally.refusal(table)
    assert tally.total(table, "--shape fish") == 7 and tally.reading["trips"] == 2


def test_a_vague_length_with_its_trips_labels_is_no_note(tally):
    table = "length,boat,species / 21.5,Ana,scad / about 20,Ana,scad / 24,Ana,scad / 19,Bo,scad"
    assert "row 3, column 'length': 'about 20' is not a number" in tally.refusal(table)


def test_a_sheet_of_boats_yields_to_one_of_fish(tally, tmp_path):
    boats, fish = "name,length / Ana,7 / Bo,9 / Cy,6", "length / " + " / ".join(map(str, FISH))
    assert tally.total(workbook(tmp_path / "site.xlsx", Boats=boats, Data=fish)) == 6


def test_classes_as_a_form_names_its_choices(tally):
    table = "length_class,count / under_10,1 / 15_20,3 / 10_15,2 / over_20,4 / 10_15,5"
    assert tally(table, "--shape long") == {5: 1, 10: 7, 15: 3, 20: 4}


def test_another_table_under_the_fish_is_named_as_one(tally):
    table = (
        "year,length,number / 2024,10,5 / 2024,12,9 / 2024,14,4 /  / year,age,number / 2024,1,18"
    )
    assert "row 6 starts a table with other columns" in tally.refusal(table)


def test_a_trip_that_is_written_once_holds_for_the_rows_under_it(tally, write, tmp_path):
    table = (
        "Date,Species,Gear,Length / 2025-01-13,scad,line,21.3 / ,,,20.1 / ,,,24.6 / ,bream,,12.8 / "
        ",,,13.1 / 2025-01-14,scad,trap,19.4 / ,,,23.2 / ,,,22.5"
    )
    by_species = {"bream": {10: 2}, "scad": {10: 1, 20: 5}}
    form = tmp_path / "form.toml"
    assert tally(table, f"--by species --width 10 --save-reading {form}") == by_species
    assert "same as the cell above it: if not, give --blanks missing" in tally.warnings
    assert tally(table, f"--by species --reading {form}") == by_species
    assert tally(table, "--by species --width 10 --blanks missing")["(blank)"] == {10: 1, 20: 4}
    assert trips(write(table.replace(" / ", "\n"))) == [
        (20250113, "line", 5),
        (20250114, "trap", 3),
    ]


def test_a_fish_with_no_length_may_head_a_trip_and_a_total_may_not(write):
    table = (
        "Date,Length / 2025-01-13,21.3 / ,20.1 / ,24.6 / Total, / ,22 / 2025-01-14,NA / ,19.4 / ,23"
    )
    assert trips(write(table.replace(" / ", "\n"))) == [(20250113, "", 4), (20250114, "", 2)]


def test_a_gap_in_a_column_that_is_written_on_every_row_stays_a_gap(tally):
    table = "species,length / scad,21.3 / scad,20.1 / ,24.6 / ,22 / ,23.5 / ,21"
    assert tally(table, "--by species --width 10") == {"scad": {20: 2}, "(blank)": {20: 4}}
    assert tally(table, "--by species --width 10 --blanks above") == {"scad": {20: 6}}
    seldom = "gear,length / trap,21.3 / ,20.1 / ,24.6 / ,22 / ,23.5 / ,21"
    assert tally(seldom, "--by gear --width 10") == {"trap": {20: 1}, "(blank)": {20: 5}}


def test_a_sheet_that_gives_no_fish_yields_but_one_with_a_slip_does_not(tally, tmp_path):
    fish = "length_cm / " + " / ".join(map(str, FISH))
    plan = "length,nets,fish / 8,2,4 / 9,5,6"
    assert tally.total(workbook(tmp_path / "a.xlsx", plan=plan, fish=fish)) == 6
    assert "sheet 'plan' was left out" in tally.warnings
    vague = "day,stay_length / 1,14.5 / 2,9.5 / 3,11"
    assert tally.total(workbook(tmp_path / "b.xlsx", stays=vague, fish=fish)) == 6
    assert "row 8" in tally.refusal(workbook(tmp_path / "c.xlsx", new=fish + " / 2o.5", old=fish))


KOBO = {
    "Landings survey": "start,date,gear,boat_length,n_fishers,_id,_submission_time,_index"
    " / 2024-02-28T23:10:00+03:00,2024-03-01,trap,7,2,901,2024-04-02T10:00:00,1"
    " / 2024-03-05T07:10:00+03:00,2024-03-05,handline,9,4,902,2024-04-02T10:01:00,2",
    "catch": "species,number_caught,_index,_parent_table_name,_parent_index"
    " / scad,40,1,Landings survey 2024,1 / snapper,12,2,Landings survey 2024,1"
    " / scad,33,3,Landings survey 2024,2",
    "fish": "length_cm,_index,_parent_table_name,_parent_index / "
    + " / ".join(f"{x},{i + 1},catch,{[1, 1, 2, 3, 3, 3][i]}" for i, x in enumerate(FISH)),
}
ODK = {
    "landings.csv": 'SubmissionDate,trip-landing_date,trip-gear,KEY\n'
    '2024-04-02T10:00:00Z,"Mar 1, 2024",trap,uuid:a\n'
    '2024-04-02T10:01:00Z,"Mar 5, 2024",handline,uuid:b\n',
    "landings-fish.csv": "size-length_cm,PARENT_KEY,KEY\n"
    + "".join(f"{x},uuid:{k},uuid:{k}/fish[{i % 3 + 1}]\n" for i, x in enumerate(FISH)
              for k in "ab"[i // 3]),
    "landings-photos.csv": "photo,PARENT_KEY,KEY\n1.jpg,uuid:a,uuid:a/photos[1]\n",
}  # fmt: skip
TRIPS = [(20240301, "trap", 3), (20240305, "handline", 3)]


def test_a_kobo_workbook_with_nested_repeats(tally, tmp_path):
    path = workbook(tmp_path / "kobo.xlsx", **KOBO)
    assert trips(path) == trips(path, sheet="fish") == TRIPS
    assert tally(path, "--by species --width 5") == {"scad": {15: 1, 20: 4}, "snapper": {20: 1}}
    assert tally.warnings == ""
    tally(workbook(path, **KOBO | {"fish": KOBO["fish"] + " / 20.5,7,catch,9"}))
    assert "from row 8, belong to no row of catch" in tally.warnings


def test_an_odk_export_as_a_zip_a_folder_or_its_fish_alone(tally, tmp_path):
    with zipfile.ZipFile(tmp_path / "landings.zip", "w") as archive:
        for name, text in ODK.items():
            archive.writestr(name, text)
        archive.extractall(tmp_path / "out")
    assert trips(tmp_path / "landings.zip") == trips(tmp_path / "out") == TRIPS
    assert tally.total(tmp_path / "out", "--width 1") == 6 and tally.warnings == ""
    assert tally.total(tmp_path / "out/landings-fish.csv") == 6
    assert "main table was not found" in tally.warnings and tally.reading["trips"] == 2


def test_nested_repeats_that_were_flattened(tally, write):
    fish = [
        f"catch[{i}]/{x}" for i in (1, 2) for x in ("species", "fish[1]/length", "fish[2]/length")
    ]
    rows = "2024-03-01,trap,scad,21.3,20.1,snapper,24.6,n/a\n"
    rows += "2024-03-05,handline,scad,22.8,19.4,scad,23.2,"
    path = write(f"date,gear,{','.join(fish)}\n{rows}")
    assert trips(path) == TRIPS
    assert tally(path, "--by species --width 5") == {"scad": {15: 1, 20: 4}, "snapper": {20: 1}}


@each(
    ("table", "fish"),
    [
        ("length,n / <10,2 / 10,3 / 12,9 / 14,4", {8: 2, 10: 3, 12: 9, 14: 4}),
        ("length,n / under 10,2 / 10-14,3 / 15-19,9 / >19,4", {5: 2, 10: 3, 15: 9, 20: 4}),
        ("haul,<10,10,12,14 / A,1,1,5,3 / B,1,2,4,1", {8: 2, 10: 3, 12: 9, 14: 4}),
    ],
)
def test_a_class_with_no_lower_limit_is_as_wide_as_the_next(tally, table, fish):
    assert tally(table) == fish and "2 fish under 10" in tally.warnings


@each(
    "table",
    [
        "date,length / 2024-03-01,21.5 / 2024-03-01,20.2 / 2024-03-02,24 /  / Linf,45",
        "year,sex,length / 2024,F,21.5 / 2024,M,20.2 / 2024,F,24 / Largest known,,45",
        "length,n / 10,1 / 12,1 / 14,1 /  / Linf,45 / K,0.3",
        "haul,20,22,24 / A,1,0,0 / B,0,1,0 / C,0,0,1 / Linf,45,,",
    ],
)
def test_a_setting_under_the_table_is_no_fish(tally, table):
    assert tally.total(table) == 3


def test_a_sparse_last_row_is_still_of_its_table(tally):
    assert tally.total("haul,20,22,24 / A,1,,2 / B,,1, / C,3,,") == 7
    assert (
        tally.total("species,length,g,sex / a,21.5,90,F / a,20.2,80,M / a,24,99,F /  / b,31,,") == 4
    )


def test_slips_are_listed_with_their_rows_and_left_out_only_when_asked(tally):
    lengths = [*FISH * 5, 215, *FISH * 3, 2.2, 231]
    table = "length_cm / " + " / ".join(map(str, lengths))
    assert tally.total(table, "--width 1") == 51
    assert "231 (row 52), 215 (row 32), 2.2 (row 51)" in tally.warnings
    assert tally.total(table, "--drop-outliers") == 48 and "were left out: 231" in tally.warnings
    assert (
        tally.total("length_cm / " + " / ".join(map(str, FISH * 3 + [61.5, 64.2, 58.8] * 2))) == 24
    )
    assert "mistyped" not in tally.warnings


def test_a_species_spelt_three_ways_is_joined_by_the_flags_that_are_offered(tally):
    spelt = ["Saurida elongata"] * 3 + ["Saurida elongatta", "S. elongata", "Saurida tumbil"]
    table = "species,length / " + " / ".join(f"{x},{n}" for x, n in zip(spelt, FISH, strict=True))
    assert len(tally(table, "--by species")) == 4
    flags = " ".join(re.findall(r"--same '[^']*'", tally.warnings))
    found = tally(table, "--by species " + flags)
    assert {x: sum(own.values()) for x, own in found.items()} == {spelt[0]: 5, spelt[-1]: 1}


@each(
    ("table", "flags", "values"),
    [
        ("length,nets,fish / 8,2,4 / 9,5,6", "", {}),
        ("fork_length,total_length / 8.2,9 / 7.1,8.4", "", {}),
        ("a,b,c / 21.5,3.2,x / 19.2,4.4,y / 24.1,1.5,z", "", {"--length-column": "a"}),
        ("length,n / 10,4", "", {"--width": "2"}),
        ("length,n / 10,4 / 14,9 / 12,3", "", {}),
        ("length,n / 10,4 / 12,9 / 14,3 / 16,2 / 18,1 / 21,1", "", {"--width": "1"}),
        ("length;n / 10;1,234 / 12;9 / 14;3", "", {}),
        ("length,n / 8-Jun,4 / 10-Aug,9 / 12-Oct,3 / 12-14,2", "", {}),
        ("length,n / 10,4 / 12,-7 / 14,3", "", {"--missing": "-7"}),
        ("date,length / 01/02/2024,21.5 / 03/04/2024,20", "--by month", {}),
        ("length / 21.5 / 20.2 / 24.1 / 22.3 / 23.3 / 21500", "--width 1", {}),
        ("s,length,n / M,10,1 / M,11,4 / M,12,2 / F,10,2 / F,11,5 / F,12,2 / All,10,3 / All,11,9"
         " / All,12,4", "", {}),
        ("x,scad_10,scad_11,scad_12,tuna_30,tuna_31,tuna_32 / p,1,4,2,1,6,2 / q,2,5,2,0,1,0",
         "", {"--sample": "scad"}),
        (FILES / "21-widths-by-source.csv", "", {}),
    ],
)  # fmt: skip
def test_a_refusals_own_advice_leads_to_a_result(tally, table, flags, values):
    """Its first flag, with the value that it gives, or else with one of `values`."""
    advice = tally.refusal(table, flags)
    flag, given = re.search(r"(--[a-z-]+) ?('[^']*'|[\w!=.]*)", advice).groups()
    alone = flag in ("--dates-as-ranges", "--drop-outliers")
    assert tally(
        table, f"{flags} {flag} {'' if alone else shlex.quote(values[flag]) if values else given}"
    )


def test_any_role_can_be_set_or_unset(saurida, tally):
    table = "species,kind,a,b / gull,Liz,21.5,2 / tern,Liz,20.2,1 / gull,Goat,24,3"
    roles = "--column a=length --column b=counts --column kind=species --width 5"
    assert tally(table, roles + " --by species").keys() == {"Goat", "Liz"}
    assert tally.total(table, roles) == 6 and tally.reading["labels"]["species"] == ["Goat", "Liz"]
    tally(table, "--length-column a --species-column none --column b=ignored")
    assert (tally.reading["fish"], tally.reading["labels"]["species"]) == (3, [])
    assert "the roles are lengths" in tally.refusal(table, "--column a=colour")


def test_a_preview_shows_a_file_that_is_refused(write, tmp_path):
    found = preview(SampleRequest(str(write("title\nsex,a,b\nF,21.5,3.2\nM,19.2,4.4\nF,24,1.1"))))
    assert (found.header_row, found.headings) == (2, ["sex", "a", "b"])
    assert (found.roles, found.rows[0]) == (["sex", "ignored", "ignored"], ["F", "21.5", "3.2"])
    found = preview(SampleRequest(str(workbook(tmp_path / "kobo.xlsx", **KOBO))))
    assert (found.sheets, found.sheet) == (list(KOBO), "fish")
    assert found.roles[:2] == ["lengths", "species"]


@each("by", ["--by species --by year", "--by year"])
def test_a_species_is_spelt_alike_in_every_year(saurida, write, by):
    path = write("species,year,length\nScad,2022,21.5\nscad,2023,20.2\nSCAD ,2024,24\n")
    groups = saurida.json("tally", path, *by.split())["groups"]
    assert [group["reading"]["labels"]["species"] for group in groups] == [["Scad"]] * 3
    assert {group["values"].get("species", "Scad") for group in groups} == {"Scad"}


@each("heading", ["length_{}", "fish.{}.length", "fish/{}/talla", "TL{}"])
def test_numbered_columns_are_fish_or_classes_by_their_values(tally, heading):
    header = "haul," + ",".join(heading.format(i) for i in (1, 2, 3))
    assert tally(f"{header} / A,21,20,24 / B,22,19,", "--width 5") == {15: 1, 20: 4}
    assert tally(f"{header} / A,1,9,0 / B,0,12,3", "--shape wide") == {1: 1, 2: 21, 3: 3}


def test_a_fragment_of_a_heading_does_not_date_the_fish(write):
    path = write(
        "year_built,day_at_sea,year,month,length\n1990,40,2024,3,21.5\n1995,41,2024,3,20\n"
    )
    assert trips(path) == [(20240300, "", 2)]


def test_a_few_unrounded_lengths_with_counts(tally):
    rows = "18.204,2 / 20.913,5 / 21.377,9 / 24.052,4 / 27.731,1"
    assert tally(f"length,count / {rows}", "--width 5") == {15: 2, 20: 18, 25: 1}


def test_a_form_under_a_title_and_with_a_bad_cell(tally):
    table = "Landings / date,fish[1]/length,fish[1]/g,fish[2]/length,fish[2]/g / 2024-03-01,21,90,"
    assert tally.total(table + "24,99 / 2024-03-02,20,80,,") == 3
    assert "row 3, column 'fish/length'" in tally.refusal(
        table + "about 24,99 / 2024-03-02,20,80,,"
    )


@pytest.mark.parametrize(
    "under", ["Linf,45", " / Linf,45", "L∞ (cm),45 / K,0.3 / M,1.1", " / K,0.3 / t0,0.1", "Linf,21"]
)
@pytest.mark.parametrize("first", ["species / Scad / Scad / Scad", "id / 1 / 2 / 3"])
def test_a_parameter_under_any_first_column_is_no_fish(tally, first, under):
    rows = map(",".join, zip(first.split(" / "), ["length", "21", "24", "21"], strict=True))
    assert tally(" / ".join([*rows, under]), "--width 1") == {21: 2, 24: 1}
    assert tally.reading["rows_skipped"] == {"outside the table": under.count(",")}


def test_a_new_species_or_sex_under_a_blank_row_is_a_fish(tally):
    assert tally.total("species,length / Scad,21 / Scad,24 / Scad,22 /  / Jack,45") == 4
    assert tally.total("sex,length / F,21 / F,24 / F,22 /  / M,23") == 4


def test_a_pulled_list_of_three_fish_in_order_is_no_table_of_classes(tally):
    rows = "sample,species,unit,length,recounted,mature / 1,1,cm,20,, / 1,1,cm,21,, / 2,1,cm,22,,"
    assert tally(rows, "--width 1") == {20: 1, 21: 1, 22: 1}
