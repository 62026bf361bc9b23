"""Files as people save them. Most hold the lizardfish, so the right reading is known."""

import datetime
import io
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

from saurida_host.reading.rows import MAX_BYTES

from .papers import CATCHES, LIZARDFISH_CSV, LOWERS

CLASSES = list(zip(LOWERS, CATCHES, strict=True))
HALVES = [(lower, catch // 3, catch - catch // 3) for lower, catch in CLASSES]


def lines(pattern, header, footer=""):
    rows = [
        pattern.format(lower=x, upper=x + 2, mid=x + 1, n=a + b, a=a, b=b) for x, a, b in HALVES
    ]
    return "\n".join([header, *rows, footer])


def across(*rows):
    return "\n".join(",".join(map(str, row)) for row in rows)


@pytest.fixture
def read(saurida, write):
    def read(content, *flags):
        read.result = saurida.json("tally", write(content), *flags)
        read.warnings = " ".join(read.result["warnings"])
        return [(row["lower"], row["catch"]) for row in read.result["classes"]]

    return read


WIDE = [
    ["station", "longitude", *LOWERS, "total"],
    ["N", 99.5, *(a for _, a, _ in HALVES), sum(a for _, a, _ in HALVES)],
    ["S", 99.7, *(b for _, _, b in HALVES), sum(b for _, _, b in HALVES)],
]
LIZARDFISH_FILES = {
    "plain": LIZARDFISH_CSV,
    "no header": lines("{lower},{n}", ""),
    "capitals and quotes": lines('"{lower}","{n}"', '"LOWER","Catch"'),
    "tabs": lines("{lower}\t{n}", "lower\tcatch"),
    "text columns": lines("  {lower:4}   {n:6}", "  lower    catch"),
    "windows": ("\ufeff" + LIZARDFISH_CSV).replace("\n", "\r\n"),
    "old mac": LIZARDFISH_CSV.replace("\n", "\r"),
    "utf-16": lines("{lower}\t{n}", "lower\tcatch").encode("utf-16"),
    "utf-16 without a mark": LIZARDFISH_CSV.encode("utf-16-le"),
    "french": lines("{mid},0;{n}", "Longueur moyenne (cm);Fréquence").encode("cp1252"),
    "thai": lines("{lower}-{upper},{n}", "ความยาว (ซม.),จำนวน", "รวม,6097").encode("cp874"),
    "thousands": lines('{lower}.0,"{n:,}"', "lower,catch"),
    "spaced thousands": lines("{lower};{n:,}", "lower;catch").replace(",", "\u00a0"),
    "titles, notes, total": lines(
        "{lower}–{upper},{n}", "Trawl survey 3\n\nLength (cm),Number", "\nTotal,6097\nSource: log"
    ),
    "inclusive ranges": lines("{lower}.0-{mid}.9,{n}", "class,frequency"),
    "two limits": lines("{lower},{upper},{n}", "lower,upper,catch"),
    "largest first": "lower,catch\n" + across(*CLASSES[::-1]),
    "R's row names": lines('"{n}x",{mid},{n}', '"","midLengths","catch"'),
    "samples in columns": lines("{mid},{a},{b}", "midlength,2024-01-15,2024-02-15"),
    "samples and their total": lines("{lower},{a},{b},{n}", "lower,north,south,total"),
    "lengths in columns": across(*WIDE),
    "long": lines("1,{lower},{a}\n2,{lower},{b}", "station,lower,count"),
}


@pytest.mark.parametrize("kind", LIZARDFISH_FILES)
def test_the_lizardfish_however_saved(read, kind):
    assert read(LIZARDFISH_FILES[kind]) == CLASSES


def test_standard_input(saurida, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(LIZARDFISH_CSV.encode("utf-16"))))
    assert "6097 fish in 11 classes 2 wide" in saurida("tally", "-")


def workbook(**sheets):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def test_a_workbook_and_its_sheets(read, saurida, write):
    males = [["Males"], [], ["lower", "catch"], *CLASSES]
    assert read(workbook(males=males)) == CLASSES
    both = workbook(males=males, females=[["lower", "catch"], [10, 1.234], [12, 5]])
    assert read(both) == CLASSES
    assert "--sheet" in read.warnings
    assert read(both, "--sheet", "females") == [(10, 1.234), (12, 5)]
    assert "males" in saurida.refuses("tally", write(both), "--sheet", "young")
    assert "workbook" in saurida.refuses("tally", write(both[:500]))


def test_a_range_that_became_a_date(read, saurida, write):
    rows = [["length", "n"], [datetime.date(2024, 12, 10), 5], ["12-14", 7], ["14-16", 2]]
    for content in workbook(one=rows), "length,n\n10-Dec,5\n12-14,7\n14-16,2\n":
        assert "--dates-as-ranges" in saurida.refuses("tally", write(content))
        assert read(content, "--dates-as-ranges") == [(10, 5), (12, 7), (14, 2)]


def test_it_says_how_it_read(saurida, write):
    text = saurida("tally", write(LIZARDFISH_FILES["titles, notes, total"]))
    for fact in "'Length (cm)'", "ranges", "in cm", "'Number'", "6097 fish", "2 wide", "1 total":
        assert fact in text


def test_missing_classes_are_filled(read):
    gappy = "lower,catch\n20,3\n23,9\n24,4\n26,1\n"
    assert read(gappy) == [(20, 3), (21, 0), (22, 0), (23, 9), (24, 4), (25, 0), (26, 1)]
    assert "21-22" in read.warnings
    assert read(gappy, "--unequal") == [(20, 3), (23, 9), (24, 4), (26, 1)]
    assert read("lower,upper,n\n10,14,3\n14,15,9\n15,,2\n") == [(10, 3), (14, 9), (15, 2)]
    assert read.result["classes"][-1]["upper"] is None


FISH = "id,species,sex,length_mm,weight_g\n1,A,M,95,9\n2,A,F,100,11\n3,A,F,NA,7\n4,B,F,131,25\n"


def test_single_fish_and_filters(read, saurida, write):
    assert read(FISH, "--width", 10) == [(90, 1), (100, 1), (110, 0), (120, 0), (130, 1)]
    assert "no length" in read.warnings and "species" in read.warnings
    assert read(FISH, "--width", 10, "--where", "species=a", "--where", "Sex=F") == [(100, 1)]
    assert read("length\n12.3\n12.4\n12.3\n", "--width", 0.1) == [(12.3, 2), (12.4, 1)]
    assert "which has A, B" in saurida.refuses("tally", write(FISH), "--where", "species=C")


def test_picking_samples_and_regrouping(read):
    firsts = [(lower, a) for lower, a, _ in HALVES]
    assert read(LIZARDFISH_FILES["samples in columns"], "--sample", "2024-01-15") == firsts
    assert read(LIZARDFISH_FILES["lengths in columns"], "--sample", "N") == firsts
    assert read(LIZARDFISH_FILES["long"], "--where", "station=1") == firsts
    assert read(LIZARDFISH_CSV, "--width", 4)[:2] == [(8, 237), (12, 955 + 1274)]
    assert read(LIZARDFISH_CSV, "--width", 4, "--origin", 10)[0] == (10, 237 + 955)


def test_flags_override_the_guesses(read):
    assert read("length,n\n11,5\n13,7\n", "--lengths", "midpoints") == [(10, 5), (12, 7)]
    either = 'lower;catch\n10;"1,234"\n12;"2,500"\n'
    assert read(either, "--decimal", "comma") == [(10, 1.234), (12, 2.5)]
    assert read(either, "--decimal", "point") == [(10, 1234), (12, 2500)]
    assert read("length,nets,fish\n8,2,4\n9,5,6\n", "--count-column", "fish") == [(8, 4), (9, 6)]
    assert read("x,y\n4,8\n6,9\n", "--length-column", "y", "--count-column", 1) == [(8, 4), (9, 6)]


@pytest.mark.parametrize(
    ("content", "causes"),
    [
        ('lower;catch\n10;"1,234"\n12;"2,500"\n', ["1,234", "--decimal"]),
        ("length,nets,fish\n8,2,4\n9,5,6\n", ["'nets'", "'fish'", "--count-column"]),
        ("fork_length,total_length\n8,9\n7,8\n", ["--length-column"]),
        ("lower,catch\n10,5\n12,l7\n14,2\n", ["row 3", "'catch'", "'l7'"]),
        ("lower,catch\n10,5\nabout 12,7\n14,2\n", ["row 3", "'lower'"]),
        ("lower,catch\n10,5\n12,-7\n", ["row 3", "negative"]),
        ("lower,catch\n10,5\n12,nan\n", ["row 3"]),
        ("lower,catch\n10,5\n14,7\n12,2\n", ["row 4", "out of order"]),
        ("haul,10,12,#REF!,16,18\nA,1,2,3,4,5\n", ["row 1", "#REF!"]),
        ("length\n12\n1e9\n13\n", ["row 3", "1e9"]),
        ("lower,catch\n1,1\n2,1\n9000,1\n", ["2000"]),
        ("lower,catch\n10,0\n12,0\n", ["no fish"]),
        ("", ["empty"]),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), ["neither text"]),
    ],
)
def test_a_doubt_is_refused_with_its_cause(saurida, write, content, causes):
    message = saurida.refuses("tally", write(content))
    assert [cause for cause in causes if cause not in message] == []


def test_what_is_left_out_is_said(read):
    read(across(["station", "longitude", "ca. 10", *WIDE[0][3:]], *WIDE[1:]))
    assert "'ca. 10'" in read.warnings
    read(LIZARDFISH_CSV + "Total,6070\n")
    assert "6070" in read.warnings
    assert read("Males\nlower,n\n8,1\n9,2\nFemales\nlower,n\n8,4\n") == [(8, 5), (9, 2)]
    assert "row 6, repeated the header" in read.warnings
    read("length\n12.5\n13\n125\n14\n", "--width", 1)
    assert "125 (row 4)" in read.warnings
    read(across(*WIDE))
    assert "left out" not in read.warnings


def test_a_file_past_the_limit(saurida, write):
    path = write("")
    with path.open("wb") as file:
        file.truncate(MAX_BYTES + 1)
    assert "250 MB" in saurida.refuses("tally", path)


def test_mm_against_cm_is_named(saurida, write):
    path = write(lines("{lower}0,{n}", "lower,catch"))
    assert "--linf 370.7" in saurida.refuses("assess", path, "--linf", 37.07, "--k", 0.1179)


def test_a_file_becomes_an_exercise(saurida, lizardfish, root):
    saurida("tally", lizardfish, "--unit", "cm", "--to-store", root)
    assert "total 6097" in saurida("sim", "--store", root, "--keys", "")
    assert "N 8949.5" in saurida("sim", "--store", root, "--keys", "D312##")


CELLS = st.sampled_from(
    ["", "lower", "length", "catch", "n", "total", "10", "12", "14", "7", "1,5", "1.234", "10-12",
     "30+", "NA", "-1", "1e400", '"', "sex", "2024-01-15", "upper", "0", "ปลา", "12 mm"]
)  # fmt: skip


@settings(max_examples=300)
@given(st.lists(st.lists(CELLS, max_size=4), max_size=6), st.sampled_from(",;\t "))
def test_any_text_is_read_or_refused(saurida, write, rows, delimiter):
    if saurida.run("tally", write("\n".join(map(delimiter.join, rows))), "--json"):
        assert len(saurida.err.splitlines()) == 1 and "sample.csv: " in saurida.err
    else:
        assert "NaN" not in saurida.out and "Infinity" not in saurida.out
