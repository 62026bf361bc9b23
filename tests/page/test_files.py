"""Backups into and out of the page, in Chromium."""

import shutil
import zipfile
from pathlib import Path

from saurida_host.sim.board import Simulator
from tools.browser import PHONE

from .. import keys

TWO_HAULS = keys.NEW + "12*5#14##" + "D4 20261222#4#7#0### 21*7#"
CLEAR, CLOSE = "D5C", "65"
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
        "2 Species 7 One fish Dec 22, 2026 · station 4 · open only here",
        "1 Species 12, males 3 fish Dec 21, 2026 · station 3 · open only here",
    ]
    saved = shutil.copy(tab.save(), tmp_path / "saved.zip")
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
    assert not tab.page.is_visible("#yes")

    # On a new phone, from what a computer makes of a pulled folder: deflated, and one level down.
    # It was pulled into twice, and only the earlier backup has sample 2.
    saurida("sim", "--store", root, "--keys", "D662##")
    saurida("pull", "--store", root, "--out", tmp_path / "pulled")
    new = device(**PHONE)
    zipped = shutil.make_archive(tmp_path / "zipped", "zip", tmp_path, "pulled")
    assert "backup of one sample." in new.choose(zipped)
    new.answer("yes")
    assert "backup of 2 samples." in new.page.inner_text("dialog")
    new.answer("yes")
    assert "1 sample added" in new.text("#said")
    assert [row.split()[-1] for row in new.samples()] == ["saved", "saved"]
    assert new.csv(1) == (tmp_path / "pulled/sample-0001.csv").read_bytes()

    saved.write_bytes(saved.read_bytes()[:2000])
    assert "damaged" in new.choose(saved)


def test_a_handhelds_card_opens(device, root, tmp_path):
    card = tmp_path / "card"
    card.mkdir()
    Simulator(root, card=card.as_posix()).press(keys.NEW.replace(" ", "") + "12#14#15#DC1")
    tab = device(**PHONE)
    assert "backup of one sample." in tab.choose(shutil.make_archive(card, "zip", card))
    tab.answer("yes")
    assert "3 fish" in tab.samples()[0]


def test_only_the_users_word_marks_a_sample_as_saved(device):
    tab = device(SHARE, **PHONE)
    tab.press(keys.NEW + "12#")
    tab.view("samples")
    tab.page.evaluate("refusal = 'AbortError'")
    tab.click("#save")
    tab.page.get_by_text("Nothing was marked as saved").wait_for()
    tab.page.evaluate("refusal = 'NotAllowedError'")  # so it is downloaded, or so the page thinks
    assert zipfile.is_zipfile(tab.save("no"))
    assert tab.text("#unsaved") == "1"
    assert "Delete" not in tab.press(CLEAR) and "saurida" not in tab.display()

    tab.page.evaluate("refusal = ''")
    tab.click("#save")
    tab.answer("yes")
    assert tab.page.evaluate("shared").startswith("saurida-")
    assert tab.samples()[0].endswith("saved")
    assert "Delete ALL copied" in tab.reload() + tab.press(CLEAR)


def test_a_raised_sample_says_so_and_a_closed_one_asks_before_it_opens(device):
    tab = device(**PHONE)
    tab.press(keys.NEW + "12#13# D63 40#2##" + CLOSE)
    assert tab.samples() == [
        "1 Species 12, males 2 fish Dec 21, 2026 · station 3 · raised from 2 kg to 40 kg only here"
    ]
    tab.click("#list .open")
    tab.answer("no")
    assert "total" not in tab.display()
    tab.click("#list .open")
    tab.answer("yes")
    assert "total 2" in tab.display()
