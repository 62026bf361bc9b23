"""The app in headless Chromium: what it downloads, and 100,000 fish to their verdicts."""

import gzip
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np

from saurida_host.page import site

from .. import browser, stocks
from . import Rows, at_most

SPECIES, TRIPS, FISH = 5, 400, 50  # fish of each species in a trip
# The longest that the page's own thread is held up, from now on.
WATCH = """() => {
  window.longest = 0;
  let last = performance.now();
  setInterval(() => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }, 10);
}"""


def _write(folder: Path) -> None:
    rng = np.random.default_rng(1)
    stock = stocks.Stock(linf=40, k=0.5, m=0.75, f=1.5, sl50=14, sl95=17, l50=22, l95=25.3)
    lengths = iter(stock.catch(rng, SPECIES * TRIPS * FISH))
    rows = [
        f"T{trip},{species + 1},{('trawl', 'hook')[trip % 2]},{next(lengths):.1f}"
        for trip in range(TRIPS)
        for species in range(SPECIES)
        for _ in range(FISH)
    ]
    (folder / "fish.csv").write_text("\n".join(["trip,species,gear,length_cm", *rows]))
    listed = [f"{species + 1},40,0.5" for species in range(SPECIES)]
    (folder / "species.csv").write_text("\n".join(["code,linf,k", *listed]))


def _processor_seconds(profile: Any) -> float:
    """Of all the browser's processes. Other work on the machine changes it little."""
    found = profile.browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")
    return float(sum(process["cpuTime"] for process in found["processInfo"]))


def measure() -> Rows:
    with tempfile.TemporaryDirectory() as temporary, browser.chromium() as profile:
        folder = Path(temporary)
        site.write(folder)
        keypad = len(gzip.compress((folder / "index.html").read_bytes()))
        yield "Download before the keypad works, gzipped", f"{keypad / 1e6:.2f} MB", ""
        rest = sum(path.stat().st_size for path in folder.glob("*.zip"))
        yield "The rest", f"{rest / 1e6:.1f} MB", ""
        _write(folder)
        page = profile.new_page()
        page.set_default_timeout(120_000)
        page.goto((folder / "saurida.html").as_uri())
        page.set_input_files("#file", folder / "species.csv")
        page.click("#yes")
        page.wait_for_selector("#done:not(:empty)")
        page.reload()  # so that the time includes starting Pyodide
        page.wait_for_selector("body[aria-busy=false]")
        page.evaluate(WATCH)
        start, used = time.perf_counter(), _processor_seconds(profile)
        page.set_input_files("#file", folder / "fish.csv")
        page.click("[data-step=species]:enabled")
        page.locator("#species .lead").nth(SPECIES - 1).wait_for()
        seconds = time.perf_counter() - start
        yield at_most("100,000 fish to five verdicts, from a cold start", seconds, 15, "s")
        used = _processor_seconds(profile) - used
        yield "The browser's processor time for that", f"{used:.1f} s", ""
        yield "The page's longest pause meanwhile", f"{page.evaluate('longest'):.0f} ms", ""
