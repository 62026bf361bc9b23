"""Files into and out of the page, in Chromium. test_reading.py has the shapes that it reads."""

import shutil
import zipfile
from pathlib import Path

from tools.browser import PHONE

from .. import keys
from ..conftest import ROOT

TWO_HAULS = keys.NEW + "12*5#14##" + "D4 20261222#4#7#0### 21*7#"
MARKUP = "<img src=x onerror=alert(1)>"
SHARE = """
navigator.canShare = () => true;
navigator.share = async ({ files }) => {
  if (window.refusal) throw new DOMException("", refusal);
  window.shared = files[0].name;
};"""


def contents(folder):
    files = [path for path in folder.rglob("*") if path.is_file()]
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def test_saving_gives_pulls_files_and_they_load_again(device, saurida, root, tmp_path):
    tab = device()
    tab.press(TWO_HAULS)
    assert tab.samples() == [
        "2 Species 7 1 fish 22 Dec 2026, station 4 only here",
        "1 Species 12, males 3 fish 21 Dec 2026, station 3 only here",
    ]
    saved = shutil.copy(tab.download("#save"), tmp_path / "saved.zip")
    zipfile.ZipFile(saved).extractall(tmp_path / "saved")
    shutil.copytree(next(tmp_path.glob("saved/backup-*")), root, dirs_exist_ok=True)
    Path(root, "checksums").unlink()  # so it is a store, with the same identities
    saurida("pull", "--store", root, "--out", tmp_path / "pulled")
    assert contents(tmp_path / "saved") == contents(tmp_path / "pulled")

    assert not tab.page.is_visible("#unsaved")
    tab.press("22#")
    assert [row.endswith("only here") for row in tab.samples()] == [True, False]
    assert tab.text("#unsaved") == "1"
    assert "here already" in tab.choose(saved)
    assert tab.page.is_disabled("#keep")

    # On a new phone, from what a computer makes of a pulled folder: deflated, and one level down.
    # It was pulled into twice, and only the earlier backup has sample 2.
    saurida("sim", "--store", root, "--keys", "D662##")
    saurida("pull", "--store", root, "--out", tmp_path / "pulled")
    new = device(**PHONE)
    zipped = shutil.make_archive(tmp_path / "zipped", "zip", tmp_path, "pulled")
    assert "backup of 1 sample." in new.choose(zipped)
    new.keep()
    assert "backup of 2 samples." in new.text("#read")
    assert "1 sample added" in new.keep()
    assert [row.split()[-1] for row in new.samples()] == ["saved", "saved"]
    assert new.csv(1) == (tmp_path / "pulled/sample-0001.csv").read_bytes()

    whole = saved.read_bytes()
    for spoilt in whole[: len(whole) // 2], whole.replace(b"2026-12-21", b"2026-12-22", 1):
        saved.write_bytes(spoilt)
        assert "damaged" in new.choose(saved)
        new.click("#cancel")


def test_only_a_share_that_was_finished_counts_as_saved(device):
    tab = device(SHARE, **PHONE)
    tab.press(keys.NEW + "12#")
    tab.view("samples")
    tab.page.evaluate("refusal = 'AbortError'")
    tab.click("#save")
    tab.page.get_by_text("Nothing was saved").wait_for()
    assert tab.text("#unsaved") == "1"
    tab.page.evaluate("refusal = ''")
    tab.click("#save")
    tab.page.get_by_text("Shared saurida-").wait_for()
    assert tab.samples()[0].endswith("saved")
    tab.page.evaluate("refusal = 'NotAllowedError'")
    assert zipfile.is_zipfile(tab.download("#save"))


def test_it_shows_what_it_read_before_it_keeps_it(device, write):
    tab = device(**PHONE)
    lizardfish = ROOT / "examples/lizardfish.csv"
    assert "6097 fish, read as classes" in tab.choose(lizardfish)
    assert "10 cm: 237" in tab.chart("shape")
    assert tab.is_whole_on_screen("#keep")
    tab.click("#cancel")
    assert tab.samples() == []
    tab.choose(lizardfish)
    tab.page.get_by_label("Station").press_sequentially("12")
    tab.page.get_by_label("Date").fill("1987-03-04")
    assert tab.keep() == "Kept as sample 1."

    tab.click("#paste")
    tab.page.fill("#pasted", "12,5\n14\n13,5")
    tab.page.get_by_label("Class width").fill("0.5")
    assert "13.5 cm: 1" in tab.chart("shape")
    tab.keep()
    assert "total 3" in tab.reload()
    assert tab.samples()[0] == "1 Species 1 6097 fish 4 Mar 1987, station 12 only here"

    assert "2 fish" in tab.choose(write("ความยาว\r\n12\r\n14\r\n".encode("utf-16")))
    tab.click("#cancel")
    assert "saurida tally" in tab.choose(ROOT / "examples/java.csv")
    assert tab.page.is_disabled("#keep")


def test_markup_stays_text(device, write):
    tab = device()
    assert MARKUP in tab.choose(write(f"lower,catch\n10,{MARKUP}\n12,3\n"))
    tab.click("#cancel")
    shown = tab.choose(write(f"code,name,{MARKUP}\n12,{MARKUP},\n", f"{MARKUP}.csv"))
    assert shown.count(MARKUP) == 3  # the file's name, a column that is not read, and the species
    tab.keep()
    tab.press("#20261221#3#12#### 12#")
    assert MARKUP in tab.samples()[0]
    tab.view("verdict")
    assert MARKUP in tab.text("#subject")
    assert tab.page.locator("img").count() == 0
