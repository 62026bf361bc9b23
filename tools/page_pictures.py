"""python -m tools.page_pictures: take the docs' pictures of the page again.

They are set in Android's typeface where it is installed: apt install fonts-roboto-unhinted.
"""

import io
import tempfile
from pathlib import Path
from typing import Any

from PIL import Image, ImageDraw

from saurida.methods.lizardfish import CATCHES
from saurida_host.page import build, icon, lessons

from . import browser

ROOT = Path(__file__).parents[1]
OUT = ROOT / "docs/pictures"
SCALE = 1.5
PATIENCE = 120_000  # milliseconds
# Sommani's lizardfish, class by class, from a trawl, with their preset and his M; and then Status.
COUNTS = "".join(f"{catch:g}#" for catch in CATCHES)
LIZARDFISH = f"#19870101#A11#12#1##2#D210#{COUNTS}D77##3*1179#D*"


def open_page(profile: Any, path: Path) -> Any:
    page = profile.new_page()
    page.goto(path.as_uri())
    page.add_style_tag(content=":root { font-family: Roboto, system-ui }")
    return page


def shoot(page: Any, click: str = "", keys: str = "") -> Image.Image:
    if click:
        page.click(click)
    page.keyboard.type(keys)
    page.wait_for_selector(
        "body[aria-busy=false]:not(:has(.down, [aria-busy=true]))", timeout=PATIENCE
    )
    return Image.open(io.BytesIO(page.screenshot(animations="disabled"))).convert("RGBA")


def on_a_desktop(page: Any) -> Image.Image:
    return shoot(page, keys=LIZARDFISH)


def on_a_phone(page: Any) -> Image.Image:
    """A file's columns, a species' verdict, a tally, and the first lesson."""
    tally = shoot(page, keys=LIZARDFISH + "D1" + "17*5#")
    page.set_input_files("#file", ROOT / "examples/hauls.csv")
    page.wait_for_selector("#read:not(:empty)", timeout=PATIENCE)
    screens = [shoot(page)]
    page.click("[data-step=species]")
    page.click("#species li:last-child button")
    for name, value in ("linf", "40"), ("l50", "22"):
        page.fill(f"[name={name}]", value)
        page.press(f"[name={name}]", "Enter")
    page.wait_for_selector("#proposed dd", timeout=PATIENCE)
    shoot(page)
    page.eval_on_selector(".judged", "card => card.scrollIntoView()")
    screens += [shoot(page), tally]
    page.click("nav [data-view=lessons]")
    measured = "".join(f"{int(length)}#" for length in lessons.read()[0]["fish"][:14])
    screens.append(shoot(page, "#choices button", measured))
    return side_by_side(screens)


def side_by_side(screens: list[Image.Image], gap: int = 30, rim: int = 8) -> Image.Image:
    """Each in a dark rim, so that a white screen shows on a white page."""
    width, height = (side + 2 * rim for side in screens[0].size)
    sheet = Image.new("RGBA", (len(screens) * (width + gap) - gap, height))
    for i, screen in enumerate(screens):
        left = i * (width + gap)
        sheet.paste(icon.SEA, (left, 0), rounded((width, height), 22 + rim))
        sheet.paste(screen, (left + rim, rim), rounded(screen.size, 22))
    return sheet


def rounded(size: tuple[int, int], radius: int) -> Image.Image:
    """A mask, drawn large and then shrunk, which smooths its corners."""
    mask = Image.new("L", (4 * size[0], 4 * size[1]))
    ImageDraw.Draw(mask).rounded_rectangle((0, 0, *mask.size), 4 * radius, 255)
    return mask.resize(size, Image.Resampling.LANCZOS)


if __name__ == "__main__":
    desktop = {"viewport": {"width": 1280, "height": 660}}
    takes = ("classroom", on_a_desktop, desktop), ("phone", on_a_phone, browser.PHONE)
    with tempfile.TemporaryDirectory() as folder, browser.launched() as chromium:
        path = Path(folder, "saurida.html")
        build.build(path)
        for name, take, options in takes:
            profile = browser.profile(chromium, None, device_scale_factor=SCALE, **options)
            take(open_page(profile, path)).save(OUT / f"{name}.png", optimize=True)
            profile.close()
