"""A day's use in Firefox and in WebKit."""

import time
import zipfile

from tools.firefox import PATIENCE, firefox
from tools.webkit import webkit

from .. import keys
from ..conftest import ROOT

IDLE = "body[aria-busy=false]"


def text(tab, selector):
    tab.wait_for(IDLE)
    tab.wait_for(selector)
    return tab.evaluate(f"document.querySelector('{selector}').textContent")


def downloaded(folder):
    deadline = time.monotonic() + PATIENCE
    while not any(map(zipfile.is_zipfile, folder.glob("*.zip"))):
        assert time.monotonic() < deadline
        time.sleep(0.1)
    return next(folder.glob("*.zip"))


def key_in(tab):
    tab.wait_for(IDLE)
    tab.type(keys.NEW + keys.LIZARDFISH + keys.TABLE)
    assert "N 8949.5" in text(tab, "#display")
    tab.wait_for("#gauge svg")


def assess_a_workbook(tab):
    tab.choose_file("#file", ROOT / "tests/files/20-cover-sheet.xlsx")
    assert "16 fish were read" in text(tab, "#read:not(:empty)")
    tab.click("[data-step=data]")
    tab.click("#datasets .row")  # the samples that were keyed in
    assert "chance that the stock" in text(tab, "#species .lead")


def test_firefox_keys_in_goes_offline_assesses_saves_and_restores(built, hosting, tmp_path):
    host = hosting()
    with firefox(tmp_path / "profile") as tab:
        tab.goto(host.url)
        key_in(tab)
        tab.wait_for("#offline[data-say='app.all_offline']")

        host.cut()
        tab.goto(host.url + "index.html")
        assert "total 6097" in text(tab, "#display")
        assess_a_workbook(tab)
        tab.click("nav [data-view=samples]")
        tab.click("#save:enabled")
        saved = downloaded(tmp_path / "profile/downloads")

        tab.goto((built() / "saurida.html").as_uri())
        assert "No sample is open" in text(tab, "#display")
        tab.choose_file("#file", saved)
        tab.click("#yes")
        assert "6097 fish" in text(tab, "#list li")
        assert tab.faults == []


def test_webkit_keys_in_and_assesses(hosting, tmp_path):
    host = hosting()
    with webkit(tmp_path / "profile") as tab:
        tab.goto(host.url + "saurida.html")
        key_in(tab)
        tab.goto(host.url + "saurida.html")
        assert "total 6097" in text(tab, "#display")
        assess_a_workbook(tab)
