"""A reading that was saved is obeyed: on its own file, and on the next month's."""

import pytest

from .conftest import ROOT
from .survey_files import written
from .tallies import FILES, tally_fixture  # noqa: F401

KEPT = "unit", "trips", "gears", "measured", "labels", "length_types"


@pytest.fixture
def toml(tmp_path):
    return tmp_path / "form.toml"


def test_every_file_reads_the_same_by_its_own_reading(saurida, write, toml):
    def jobs():
        paths = [*FILES.rglob("*.*"), *ROOT.glob("examples/*.csv")]
        yield from ((path, []) for path in sorted(paths))
        for file in map(written, range(150)):
            yield write(file.text), file.flags

    read = 0
    for path, flags in jobs():
        if not saurida.run("tally", path, *flags, "--save-reading", toml):
            first, again = (saurida.json("tally", path, *x) for x in (flags, ["--reading", toml]))
            assert first["classes"] == again["classes"], path
            assert [first["reading"][x] for x in KEPT] == [again["reading"][x] for x in KEPT], path
            read += 1
    assert read > 160


def test_next_months_file_is_read_with_no_guessing(tally, toml):
    march = "kind,day,q7,bait / Liz,13/03/2024,215,sardine / Lizz,14/03/2024,192,squid"
    march += " / Goat,14/03/2024,99,x"
    flags = "--column kind=species --column q7=lengths --file-unit mm --unit cm --width 2"
    tally(march, f"{flags} --same Lizz=Liz --where kind=Liz --save-reading '{toml}'")
    assert '"q7" = "lengths"' in toml.read_text() and '"Lizz" = "Liz"' in toml.read_text()
    april = "length,n,q7,kind,day / 5,9,233,lizz,01/04/2024 / 6,4,201,Liz,02/04/2024"
    assert tally(april, f"--reading '{toml}' --by month") == {"2024-04": {20: 1, 22: 1}}
    assert tally(april, f"--reading '{toml}' --width 5") == {20: 2}
    assert "'q7'" in tally.refusal("kind,day,q8 / Liz,01/04/2024,233", f"--reading '{toml}'")


def test_samples_across_the_top_are_found_anew(tally, toml):
    tally("length,Jan,Feb,Total / 10,1,2,3 / 12,4,5,9 / 14,2,2,4", f"--save-reading '{toml}'")
    later = "length,Mar,Apr,May,Total / 10,1,1,1,3 / 12,4,5,1,10 / 14,2,2,0,4"
    assert tally(later, f"--reading '{toml}'") == {10: 3, 12: 10, 14: 4}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("width = ", "no saved reading"),
        ("widht = 2", "'widht' is no setting"),
        ("width = nan", "width cannot be nan"),
        ("header_row = 1.5", "header_row cannot be 1.5"),
        ('where = "sex=F"', "where cannot be"),
        ('shape = ["fish"]', "shape cannot be"),
        ('[columns]\nlength = "colour"', "'colour' is no role"),
    ],
)
def test_a_faulty_reading_is_refused_with_its_cause(tally, toml, text, cause):
    toml.write_text(text)
    refusal = tally.refusal("length / 21.5 / 20", f"--reading '{toml}'")
    assert cause in refusal and "form.toml" in refusal
