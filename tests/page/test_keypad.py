"""Keying in on the page, and what is stored."""

import datetime
import json
import zipfile

import pytest

from .. import keys
from ..conftest import ROOT
from ..papers import F
from .tab import Tab

FORMATS = ROOT / "tests/formats"
FILL_DATABASE = """entries => new Promise(done => indexedDB.open("saurida").onsuccess = opened => {
  const store = opened.target.result.transaction("files", "readwrite").objectStore("files");
  store.clear();
  for (const [key, x] of Object.entries(entries)) store.put(x.map ? new Uint8Array(x) : x, key);
  store.transaction.oncomplete = () => done();
})"""
NOTE_DATABASE = """const { transaction } = IDBDatabase.prototype;
IDBDatabase.prototype.transaction = function (...given) {
  return transaction.apply((window.database = this), given);
};"""


def test_table_1_its_charts_and_a_reload(device):
    tab = device()
    assert "N 8949.5" in tab.press(keys.NEW + keys.LIZARDFISH + keys.TABLE)
    assert f"F {F[4]:.4f}" in tab.press("BBBB")
    assert "29 cm: 0.465929" in tab.chart("mortality")
    assert tab.page.locator("#mortality polyline").count() == 1
    tab.press("DD1 29#")
    assert "28 cm: 49" in tab.chart("histogram")
    assert "29 cm: 0.465929" not in tab.chart("mortality")
    assert "C 49" in tab.press("D31AA")
    assert "total 6098" in tab.reload()


def test_the_first_releases_database_still_opens(device):
    """The names of the database, its store and its keys are frozen too."""
    frozen = json.loads((FORMATS / "page-1/database.json").read_text())
    entries = {key: x if key == "revision" else list(bytes.fromhex(x)) for key, x in frozen.items()}
    tab = device()
    tab.page.evaluate(FILL_DATABASE, entries)
    assert "total 31" in tab.reload()
    for number in 1, 2:
        assert tab.csv(number) == (FORMATS / f"page-1/sample-{number:04}.csv").read_bytes()
    assert "total 30" in tab.press("C#")
    tab.click("#list li:last-child .open")
    if tab.page.is_visible("dialog"):
        tab.answer("yes")
    assert "N 8949.5" in tab.press("D31")


def test_two_tabs_keep_each_others_fish(device):
    one = device()
    one.press(keys.NEW + "12#")
    two = Tab(one.profile, one.page.url)
    one.press("1")  # half a length
    two.press("13#")
    assert "14 in 14-16" in one.press("4#")
    # At the same moment, and past a fold of the journal.
    burst = "for (let i = 0; i < 30; i++) document.querySelector('[data-key=\"#\"]').click()"
    for tab in one, two:
        tab.page.evaluate(burst)
    one.display(), two.display()
    assert "total 63" in one.reload()
    assert "12 cm: 32; 14 cm: 31" in one.chart("histogram")

    one.save()
    two.press("15#")
    one.page.locator("#display", has_text="total 64").wait_for()
    assert one.samples()[0].endswith("only here")

    one.press("D661##")
    two.page.get_by_text("deleted in another tab").wait_for()
    assert "No sample is open" in two.display()


@pytest.mark.parametrize("method", ["IDBFactory.prototype.open", "IDBObjectStore.prototype.put"])
def test_it_says_when_it_cannot_store_and_can_still_save(device, method):
    tab = device(method + " = () => { throw new DOMException('', 'QuotaExceededError') }")
    assert "total 2" in tab.press(keys.NEW + "12##")
    assert "will not store your samples" in tab.page.get_by_role("alert").inner_text()
    assert b",12,14,2,2," in zipfile.ZipFile(tab.save()).read("sample-0001.csv")


def test_a_pcs_own_keys_and_a_database_that_was_dropped_in_sleep(device):
    tab = device(NOTE_DATABASE)
    tab.press(keys.NEW)
    tab.page.evaluate("database.close()")
    tab.page.keyboard.type("12.")
    tab.page.click('[data-key="7"]')
    for key in "Backspace", "5", "Enter":
        tab.page.keyboard.press(key)
    assert "12.5 in 12-14" in tab.display()
    tab.page.focus('[data-key="#"]')
    tab.page.keyboard.press("Space")
    assert "total 2" in tab.display()
    assert "total 2" in tab.reload()


def test_a_new_day_offers_the_phones_date_once(device):
    tab = device()
    tab.page.clock.set_fixed_time(datetime.datetime(2027, 3, 4, 12))
    assert "20270304" in tab.press("#")
    tab.press(keys.NEW[1:] + "12#")
    assert "20261221" in tab.press("D4")  # old sheets are being keyed in
    tab.page.clock.set_fixed_time(datetime.datetime(2027, 3, 5, 12))
    assert "20270305" in tab.press("D4")


def test_a_caliper_is_converted_to_the_samples_unit(device):
    tab = device()
    tab.press(keys.NEW)
    for typed, shown in (
        ("125 mm\n", "12.5 in"),
        ("13,5cm\t", "13.5 in"),
        ("+0142.50mm\n", "14.25 in"),
        ("15\t", "15 in"),
        ("5.5 in\n", "NOT SAVED"),
        ("-13.1\n", "NOT SAVED"),
        ("16c7\n", "17 in"),  # a c that begins no unit is the keypad's
    ):
        for key in typed:
            tab.page.keyboard.press({"\n": "Enter", "\t": "Tab"}.get(key, key))
        assert shown in tab.display(), typed
    assert "total 5" in tab.display()
    asked = tab.press("125#")
    tab.page.keyboard.type("14cm\n")  # must not answer the question
    assert tab.display() == asked and tab.page.get_attribute("body", "data-sound") == "refused"


def test_d_stops_long_work(device):
    tab = device()
    tab.view("lessons")
    tab.click("#choices button:has-text('Growth from monthly')")
    tab.press("88")
    # At the moment that it shows, or a quick machine would be done first.
    tab.page.evaluate("""() => new MutationObserver((_, watcher) => {
      if (!display.textContent.includes("D:stop")) return;
      watcher.disconnect();
      document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "D", bubbles: true }));
    }).observe(display, { childList: true })""")
    assert "28.4" not in tab.press("1")
    assert "left the steps" in tab.text("#coach")
