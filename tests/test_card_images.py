"""The card under MicroPython's own FAT code, in the unix port."""

import shutil
from pathlib import Path

import pytest

from saurida.storage import pulled, samples
from saurida.storage.shore import backup
from saurida_host.link import firmware
from saurida_host.sim import sd
from saurida_host.sim.board import Simulator
from tools.scenarios import PICO_HEAP

from . import keys
from .cards import Card
from .stores import files, held

SAVE, RESTORE, SPECIES = "DC1", "DC2", "DC3"
HEAP = PICO_HEAP + 20_000  # bytes: with room for the model of the card


@pytest.fixture(scope="module")
def code(mpy, tmp_path_factory):
    folder = shutil.copytree(mpy, tmp_path_factory.mktemp("card") / "mpy")
    firmware.compile_file(Path(sd.__file__), folder / "saurida_host/sim/sd.mpy")
    return folder


@pytest.fixture
def make(tmp_path, code):
    return lambda **options: Card(tmp_path, code, **options)


@pytest.fixture
def deck(root):
    Simulator(root).press((keys.NEW + keys.LIZARDFISH + "D12*5##").replace(" ", ""))
    return root


def test_the_models_checksum_is_the_specifications():
    assert [sd.crc7(bytes.fromhex(each)) for each in ("4000000000", "5100000000")] == [0x95, 0x55]


@pytest.mark.parametrize(
    ("kind", "fat", "kb"), [(sd.SDSC_1, 12, 1024), (sd.SDSC_2, 16, 8192), (sd.SDHC, 32, 40_000)]
)
def test_the_card_holds_what_pull_writes_and_opens_in_the_report(
    make, deck, saurida, tmp_path, kind, fat, kb
):
    card = make(kind=kind, fat=fat, kb=kb)
    assert card.run(deck, SAVE) == ["1 sample(s) saved and checked. The card may come out."]
    assert pulled.unchanged(deck) == [1]
    card.check()
    saurida("pull", "--store", deck, "--out", tmp_path / "pulled")
    (made,) = (tmp_path / "pulled").glob("backup-*")
    made.rename(made.with_name("backup-2026-12-21"))
    assert files(card.read()) == files(tmp_path / "pulled")
    saurida("report", card.read().parent, "--linf", 37.07, "--out", tmp_path / "report.html")
    assert "6099 fish" in (tmp_path / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("options", "fault", "words"),
    [
        ({}, "out=0", "No card answers"),
        ({"fat": 0}, "none=0", "not formatted"),
        ({"fat": 0, "partition_type": 7}, "none=0", "exFAT"),
        ({}, "worn=0", "pulled out, or has failed"),
        ({}, "garble=0", "did not read back the same"),
    ],
)
def test_a_bad_card_gets_plain_words_and_marks_nothing(make, deck, options, fault, words):
    before = held(deck)
    assert words in make(**options).run(deck, fault, SAVE)[0]
    assert (pulled.unchanged(deck), held(deck)) == ([], before)


def test_a_card_that_fills_at_any_point_keeps_its_last_backup(make, deck, tmp_path):
    card = make(kb=200, fat=12)
    card.run(deck, SAVE)
    good, image = files(card.read()), card.path.read_bytes()
    Simulator(deck).press("14#")
    for room in range(13):  # sectors: this save needs more
        card.path.write_bytes(image)
        (tmp_path / "film").write_bytes(bytes(card.free() - 512 * room))
        card.put(tmp_path / "film")
        assert "card is full" in card.run(deck, SAVE)[0]
        assert good.items() <= files(card.read()).items() and pulled.unchanged(deck) == []
        card.check()


def test_wherever_the_power_goes_or_the_card_comes_out_no_backup_is_harmed(make, deck):
    """For the card the two are the same: it gets no more writes."""
    card = make(kb=1024, fat=12)
    card.run(deck, SAVE)
    first = files(card.read() / "backup-2026-12-21")
    Simulator(deck).press("14#")
    image, marks = card.path.read_bytes(), Path(deck, "pulled").read_bytes()
    card.run(deck, SAVE)
    for cut in range(card.writes):
        card.path.write_bytes(image)
        Path(deck, "pulled").write_bytes(marks)
        said = card.run(deck, f"pull={cut}", SAVE)[0]
        assert "pulled out" in said and pulled.unchanged(deck) == [], cut
        assert "saved and checked" in card.run(deck, SAVE)[0], cut
        folder = card.read()
        assert files(folder / "backup-2026-12-21") == first, cut
        assert backup.within(folder.as_posix()) == ["backup-2026-12-21-2", "backup-2026-12-21"]
        assert backup.check((folder / "backup-2026-12-21-2").as_posix()) == []
        assert (folder / "fish.csv").read_text().count("\n") == 4


def test_200_samples_and_a_long_list_go_both_ways_in_a_picos_heap(make, root, tmp_path):
    for number in range(200):
        fields = {"date": 20261221, "station": number // 10, "species": number % 10, "width": 1000}
        sample = samples.create(root, fields, dict.fromkeys(range(250 * (number == 7)), 5))
        sample._save(*[(1, 0, 10_000 + 10 * fish) for fish in range(20 if number else 12_000)])
        sample.close()
    listed = tmp_path / "list.csv"
    rows = [f"{code},Name {code},TL,cm,1,5,60,50,0.5,0.9,20,24\r\n" for code in range(150)]
    header = "\ufeffcode,name,length_type,unit,width,smallest,largest,linf,k,m,l50,l95\r\n"
    listed.write_text(header + "".join(rows), encoding="utf-8")
    card = make(kb=1 << 22, fat=32)
    card.put(listed)
    said = card.run(root, SPECIES + "##", "#C1", "#C2#", heap=HEAP)
    assert [text.split()[0] for text in said] == ["150", "200", "0"], said

    (new := tmp_path / "new").mkdir()
    assert "200 sample(s) added" in card.run(str(new), RESTORE + "##", heap=HEAP)[0]
    assert held(new) == held(root) and files(new / "stocks") == files(Path(root, "stocks"))

    for number in range(1, 200):
        samples.delete(root, number)
    assert "1 sample(s) saved" in card.run(root, SAVE, heap=HEAP)[0]
    assert (card.read() / "fish.csv").read_text().count("\n") == 1 + 12_000 + 199 * 20
