"""An officer's whole job in Chromium, on Pyodide. Each test starts it once, which takes seconds."""

import json
import re
import zipfile

import numpy as np
import pytest

from tools import stocks
from tools.browser import PHONE

from .. import fishbase_tables, keys
from ..conftest import ROOT

GOATFISH = ROOT / "examples/goatfish.csv"
MARKUP = "<img src=x onerror=alert(1)>"
# The worker, for a test to ask it directly, and the words that are printed.
SPIES = """const { postMessage } = Worker.prototype;
Worker.prototype.postMessage = function (message) {
  postMessage.call(window.worker = this, message);
};
window.print = () => (top.printed = document.body.innerText);"""
ASK = """([name, given, files]) => new Promise(done => {
  worker.onmessage = ({ data }) => data.progress ?? done(data.fault ?? data.answer);
  const added = Object.entries(files).map(([name, [path, bytes]]) =>
    ({ name, files: new Map([[path, new Uint8Array(bytes)]]) }));
  worker.postMessage({ request: JSON.stringify([name, given]), added, dropped: [] });
})"""


def landings(path, month):
    """Two species from 20 trips. Nothing says that `kapal` is the gear, or which length to read."""
    rng = np.random.default_rng(month)
    stock = stocks.Stock(linf=40, k=0.5, m=0.75, f=1.5, sl50=14, sl95=17, l50=22, l95=25.3)
    rows = [
        f"2026-{month:02}-{day:02},{species},{'trawl' if day % 2 else 'hook'},{length:.1f}"
        for day in range(1, 21)
        for species, scale in (("Snapper", 1), (MARKUP, 0.5))
        for length in scale * stock.catch(rng, 15)
    ]
    path.write_text("\n".join(["Date,Species,How,Length (cm)", *rows]))
    return path


def test_from_a_spreadsheet_to_a_printed_brief(device, saurida, tmp_path):
    tab = device(SPIES, analysis=True, **PHONE | {"viewport": {"width": 375, "height": 667}})
    march = landings(tmp_path / "march.csv", 3)
    assert "600 fish were read. They are of 2 species." in tab.choose(march)
    tab.page.select_option("[name=How]", "gear")
    tab.settle()
    assert not tab.page.evaluate("document.documentElement.scrollWidth > innerWidth")
    tab.tap("Go on to the species")
    listed = tab.page.inner_text("#species")
    assert listed.count("300 fish · 20 trips") == listed.count("Tap to give its values") == 2
    assert "hook" in listed and MARKUP in listed

    tab.tap("Snapper")
    assert "needs L∞" in tab.text(".problem")
    tab.fill("linf", "4o")
    assert "“4o” is not a number" in tab.text("#done")
    tab.fill("linf", "40,0")
    flags = "--where", "Species=Snapper", "--gear-column", "How", "--linf", 40
    ashore = saurida.json("advise", march, *flags, "--minimum-size", 30)
    assert tab.text(".judged .lead").startswith(f"{ashore['p_too_heavy']:.0%} chance")
    assert ashore["recommendation"][0] in tab.text("#what-to-do")
    tab.page.fill("[name=size]", "30")
    proposed = [ashore["options"][-1][x] for x in ("p_above_limit", "long_run_yield", "first_loss")]
    tab.settle()
    assert tab.page.locator("#proposed dd").all_inner_texts()[:3] == [f"{x:.0%}" for x in proposed]
    assert "--" not in tab.text("#assess") and "saurida " not in tab.text("#assess")

    tab.click("[data-step=brief]")
    tab.page.frame_locator("#brief").get_by_text("What to do").wait_for()
    tab.page.frame_locator("#brief").get_by_role("link", name="Snapper").click()
    tab.tap("Print")
    printed = tab.page.evaluate("printed")
    assert ashore["recommendation"][0] in printed and MARKUP in printed
    assert tab.page.locator("img").count() == tab.page.frames[1].locator("img").count() == 0
    assert b"What to do" in tab.download("text=Share or save").read_bytes()
    assert "status.csv" in zipfile.ZipFile(tab.download("text=Save the tables")).namelist()

    # After a restart the work is there, and next month's file needs neither roles nor values.
    tab.click("[data-step=species]")
    tab.reload()
    assert f"{ashore['p_too_heavy']:.0%} chance" in tab.text("#species")
    assert "the last file of this form" in tab.choose(landings(tmp_path / "april.csv", 4))
    tab.tap("Go on to the species")
    assert "chance that the stock" in tab.text("#species") and "hook" in tab.text("#species")
    assert "was loaded on" in tab.choose(march.rename(tmp_path / "again.csv"))

    tab.tap("Go on to the species")
    tab.tap(MARKUP)
    folder = fishbase_tables.write_tables(tmp_path / "fishbase")
    assert "FishBase’s tables were loaded" in tab.choose(*folder.iterdir())
    tab.fill("name", "Aus bus")
    linf = saurida.json("lookup", "Aus bus", "--fishbase", folder)["linf"]
    assert float(tab.page.get_attribute("[name=linf]", "placeholder")) == linf
    assert "borrowed" in tab.text("#origins") and tab.page.is_visible(".judged")


def test_every_test_file_gives_the_command_lines_figures(device, saurida, capsys):
    tab = device(SPIES, analysis=True)
    tab.choose(GOATFISH)

    def ask(name, files, **given):
        return json.loads(tab.page.evaluate(ASK, [name, given, files]))

    paths = sorted(path for path in (ROOT / "tests/files").rglob("*.*") if path.suffix != ".json")
    read = judged = 0
    for i, path in enumerate(paths):
        job = {"store": "none", "data": f"f{i}", "typed": {}}
        listed = ask("species", {f"f{i}": [path.name, list(path.read_bytes())]}, job=job)
        if "error" in listed:
            assert saurida.refuses("tally", path), path
            continue
        read += 1
        by = ["--by", "species"] * (len(listed["value"]) > 1)
        tally = saurida.json("tally", path, *by)
        groups = [x for x in tally.get("groups", [tally]) if "classes" in x]
        linf = 1.1 * max(group["classes"][-1]["lower"] for group in groups)
        job["typed"] = {species["key"]: {"linf": linf} for species in listed["value"]}
        here = [ask("assess", {}, job=job, species=key)["value"] for key in job["typed"]]
        assert sorted(x["limits"][0] for x in here if x["limits"]) == sorted(
            group["classes"][0]["lower"] for group in groups
        ), path
        measured = sum(group["reading"]["measured"] or 0 for group in groups)
        assert measured in (0, sum(species["fish"] for species in listed["value"])), path
        spr = sorted(x["verdict"]["spr"] for x in here if "verdict" in x)
        if not spr:
            assert saurida.refuses("status", path, *by, "--linf", linf), path
            continue
        judged += 1
        status = saurida.json("status", path, *by, "--linf", linf)
        ashore = sorted(x["spr"] for x in status.get("groups", [status]) if "spr" in x)
        assert spr == pytest.approx(ashore, rel=1e-6), path
    assert read > 35 and judged > 20


def test_pasting_stopping_and_keeping_for_the_keypad(device, tmp_path):
    tab = device(analysis=True, permissions=["clipboard-read", "clipboard-write"])
    tab.press(keys.NEW + "12#")
    lengths = "".join(f"{10 + i % 9 + i % 4}\n" for i in range(300))
    tab.page.evaluate("text => navigator.clipboard.writeText(text)", "length\n" + lengths)
    tab.page.keyboard.press("Control+V")
    tab.page.get_by_role("button", name="Stop").click()
    assert tab.text("#done") == "The work was stopped."
    tab.page.keyboard.press("Control+V")
    assert tab.text("#read").startswith("300 fish were read")

    tab.tap("Go on to the species")
    tab.click("#as-samples summary")
    tab.fill("station", "7")
    tab.tap("Keep as samples")
    tab.answer("yes")
    tab.page.locator("#done", has_text="One sample was kept").wait_for()
    tab.page.keyboard.type("23.1\n")  # as if it asked for L∞
    tab.tap("Keep as samples")
    assert "would double" in tab.page.inner_text("dialog")
    tab.answer("no")
    assert [re.search(r"\w+ fish", row)[0] for row in tab.samples()] == ["One fish", "300 fish"]
    assert "total 1\n" in tab.display()

    # The same forms serve the samples, and what is typed there reaches the keypad.
    tab.view("assess")
    tab.click("[data-step=data]")
    tab.tap("The samples on this device")
    tab.tap("species 9001")
    tab.fill("linf", "25")
    assert "chance that the stock" in tab.text(".judged .lead")
    tab.view("samples")
    tab.click("#list li:last-child .open")
    assert "added to it" in tab.page.inner_text("dialog")
    tab.answer("yes")
    assert "Linf" in tab.press("D7") and "25" in tab.display()


def test_an_oversized_file_is_refused_before_it_is_read(device, tmp_path):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(51_000_000)
    assert "over 50 MB" in device().choose(tmp_path / "huge.csv")


FILL_SHELF = """entries => new Promise(done => {
  const opening = indexedDB.open("saurida-assessments");
  opening.onupgradeneeded = () => opening.result.createObjectStore("shelf");
  opening.onsuccess = () => {
    const change = opening.result.transaction("shelf", "readwrite");
    const bytes = ([path, text]) => [path, new TextEncoder().encode(text)];
    for (const [key, value] of Object.entries(entries)) {
      const stored = key.startsWith("folder ") ? new Map(Object.entries(value).map(bytes)) : value;
      change.objectStore("shelf").put(stored, key);
    }
    change.oncomplete = () => done(opening.result.close());
  };
})"""


def test_the_first_database_of_assessments_still_opens(device, saurida, write):
    frozen = json.loads((ROOT / "tests/formats/assessments-1/database.json").read_text())
    (files,) = (value for key, value in frozen.items() if key.startswith("folder "))
    ashore = saurida.json("status", write(files["march.csv"]), "--gear-column", "How", "--linf", 40)
    tab = device(analysis=True)
    tab.page.evaluate(FILL_SHELF, frozen)
    tab.reload()
    tab.view("assess")
    tab.settle()
    tab.tap("march.csv")
    listed = tab.text("#species")
    assert "100 fish" in listed and "hook" in listed
    assert f"{ashore['p_too_heavy']:.0%} chance" in listed
