"""python -m tools.pictures: take the pictures in docs/pictures again.

Those of the page are taken by page_pictures.py.
"""

import tempfile
from pathlib import Path

import matplotlib.image
import numpy as np

from saurida.methods.lizardfish import CATCHES
from saurida_host import cli
from saurida_host.sim.board import Simulator

from . import handheld_picture
from .browser import chromium
from .landing_site import BREAM

ROOT = Path(__file__).parents[1]
OUT = ROOT / "docs/pictures"
LANDINGS = str(ROOT / "examples/landing-site.csv")
TABLE_1 = "#19870101#1#1#1##2#D210#" + "".join(f"{catch:g}#" for catch in CATCHES) + "D312##"


def report(folder: Path) -> None:
    """The walk-through's brief."""
    out = folder / "brief.html"
    given = ["--maturity", "14", "--maturity-source", "measured", "--title", "Landings of 2025"]
    cli.main(["report", LANDINGS, *given, "--out", str(out)])
    with chromium(viewport={"width": 860, "height": 900}) as browser:
        page = browser.new_page()
        page.goto(out.as_uri())
        page.add_style_tag(content="div.page { display: none }")  # the evidence
        page.screenshot(path=OUT / "report.png", full_page=True)


def handheld(folder: Path) -> None:
    """The walk-through's landings, with their true values: one more fish, and then the verdict."""
    store, listing = (folder / "store").as_posix(), folder / "species.csv"
    listing.write_text(
        "code,name,unit,linf,k,m,l50,linf_source,m_source,l50_source\n"
        f"9001,Bream,cm,{BREAM.linf},{BREAM.k},{BREAM.m},{BREAM.l50},measured,measured,measured\n"
    )
    cli.main(["tally", LANDINGS, "--to-store", store])
    cli.main(["species", str(listing), "--store", store])
    simulator = Simulator(store, "ssd1306")
    steps = (
        ("14*5#", "Key in each fish"),
        ("D3C1#4BBBBBBBB", "See the catch"),
        ("DD*", "Get a verdict"),
    )
    drawings = []
    for keys, caption in steps:
        simulator.press(keys)
        drawings.append(handheld_picture.draw(simulator, caption))
    handheld_picture.side_by_side(drawings).save(OUT / "handheld.png", optimize=True)


def oled(folder: Path) -> None:
    """The table, the histogram and the F curve, from the memory of the display's model."""
    simulator = Simulator(folder.as_posix(), "ssd1306")
    screens = []
    for keys in TABLE_1, "D4BB", "D5BBBB":
        simulator.press(keys)
        dots = [[simulator.chip.pixel(x, y) for x in range(128)] for y in range(64)]
        screens.append(np.pad(np.pad(np.array(dots, float), 3), 2, constant_values=1))
    matplotlib.image.imsave(
        OUT / "oled.png", np.kron(np.hstack(screens), np.ones((2, 2))), cmap="gray"
    )


if __name__ == "__main__":
    OUT.mkdir(exist_ok=True)
    for take in report, handheld, oled:
        with tempfile.TemporaryDirectory() as temporary:
            take(Path(temporary))
