"""A species list, from a spreadsheet to the stocks on flash and ashore again."""

import pytest

from saurida.methods.values import read, resolve
from saurida.storage import stocks
from saurida.storage.shore.species import split
from saurida_host.analysis.species_list import SpeciesList

from .stores import files, haul

LIST = """\
Code;Name;Length type;Class width (mm);Plausible range (mm);L∞ (mm);K (per year);Maturity;Notes
12;S.elongata;TL;20;80-450;370,7;1,41;220;common
007;Scad;FL;;;;;;
"""


@pytest.fixture
def load(saurida, write, root):
    return lambda text: saurida("species", write(text), "--store", root)


def test_a_list_as_a_spreadsheet_saves_it(load, saurida, root):
    assert "2 species loaded" in load(LIST.encode("utf-16"))
    assert "not read: the column(s) Notes" in saurida.err
    assert stocks.load(root, 12, 1) == {
        "name": "S.elongata", "length_type": "TL", "unit": "mm", "width": "20", "smallest": "80",
        "largest": "450", "linf": "370.7", "k": "1.41", "per": "year", "l50": "220",
    }  # fmt: skip
    assert stocks.load(root, 7, 0) == {"name": "Scad", "length_type": "FL"}


def test_values_typed_on_deck_stay_unless_the_list_has_them(load, root):
    typed = {"linf": "37.07", "unit": "cm", "k": "0.1", "m": "0.2", "per": "month"}
    stocks.save(root, 12, 0, typed)
    stocks.save(root, 12, 1, typed | {"sex": "own"})
    load("code,name,unit,width,k\n12,Lizard,mm,20,1.4\n")
    shared = {"name": "Lizard", "unit": "mm", "width": "20", "linf": "370.7"}
    assert stocks.load(root, 12, 2) == shared | {"k": "1.4", "m": "2.4", "per": "year"}
    assert stocks.load(root, 12, 1) == typed | shared | {"sex": "own"}


def test_the_pulled_list_loads_again(load, saurida, root, tmp_path):
    load('code,name,sex,linf,k\n12,"ปลาปากคม, long",,40,1.2\n12,,F,44,\n')
    assert "plain Latin letters" in saurida.err and "taken as cm" in saurida.err
    haul(root, 20)
    saurida("pull", "--store", root, "--out", tmp_path / "out")
    saurida("species", tmp_path / "out/species.csv", "--store", tmp_path / "new")
    assert files(tmp_path / "new/stocks") == files(tmp_path / "store/stocks")
    listed = SpeciesList(tmp_path / "out/species.csv")
    female = resolve([read(listed.find("12", "F"))], "mm")
    assert (female.get("linf"), female.get("k")) == (440, 1.2)
    assert listed.find("12", "F")["name"] == "ปลาปากคม, long"
    assert (listed.find("12", "M")["linf"], listed.find("13")) == ("40", None)


def test_decimal_commas_and_codes_saved_as_floats(write):
    listed = SpeciesList(write("code;linf;k;l50\n12.0;37,075;1,415;22,5\n")).find("12")
    assert (listed["linf"], listed["k"], listed["l50"]) == ("37.075", "1.415", "22.5")


def test_growth_constants_may_go_by_name(write):
    assert SpeciesList(write("species,linf,k\nScad,25,1\n")).find("SCAD")["linf"] == "25"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("lower,catch\n10,4", "needs a row of headings"),
        ("code,name\n", "has no species"),
        ("code,name\n1,a\n01,b", "row 3: species 1 is listed twice"),
        ("code,name\n1,a\n,b", "row 3: it has no code"),
        ("code,name\n1,a\nLIZ,b", "LIZ needs a code"),
        ("code,name,linf\n1,a,big", "row 2: linf is big, not a number"),
        ("code,name,k\n1,a,inf", "row 2: k is inf"),
        ("code,name,k\n1,a,-1", "row 2: k is -1"),
        ("code,name,min,max\n1,a,40,8", "smallest (40) must be under largest (8)"),
        ("code,name,linf,l50\n1,a,40,220", "l50 (220) must be under linf (40)"),
        ("code,name,unit\n1,a,inch", "not cm or mm"),
        ("code,name,linf (cm),l50 (mm)\n1,a,40,22", "mixes cm and mm"),
        ("code,name,width\n1,a,0.0005", "3 decimals"),
        ("code,name,linf,k\n1,a,37,07,1", "more cells"),
        ('code,name,linf (mm)\n1,a,"1,250"', "write 1250 or 1.250"),
        ('code,name,maturity\n1,a,"22,25"', "write 22.25, or put 25 in a column l95"),
    ],
)
def test_a_fault_is_named_and_nothing_is_loaded(saurida, write, root, text, cause):
    assert cause in saurida.refuses("species", write(text), "--store", root)
    assert files(root) == {}


def test_pasted_cells_are_split_as_csv():
    assert split('a;"b;""c""";""\r\n1,5;;x') == [["a", 'b;"c"', ""], ["1,5", "", "x"]]
