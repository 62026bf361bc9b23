"""The page on a phone's screen, by touch."""

from tools.browser import PHONE

from .. import keys
from ..conftest import ROOT

# A headless browser has no motor and no screen, so these stand in for them.
SPIES = """if (isSecureContext) {
localStorage.setItem("saurida-sound", true);
window.buzzes = [];
window.locks = [];
window.asked = 0;
navigator.audioSession = { type: "auto" };
navigator.vibrate = (pattern) => buzzes.push(pattern);
StorageManager.prototype.persist = async () => ++asked > 0;
WakeLock.prototype.request = async () => {
  const lock = Object.assign(new EventTarget(), { held: true });
  lock.release = () => { lock.held = false; lock.dispatchEvent(new Event("release")); };
  locks.push(lock);
  return lock;
}}"""
HIDE = """hidden => {
  Object.defineProperty(document, "hidden", { value: hidden, configurable: true });
  document.dispatchEvent(new Event("visibilitychange"));
}"""


def tap(tab, pressed):
    for key in pressed:
        tab.page.tap(f'[data-key="{key}"]')
    return tab.display()


def is_awake(tab):
    return tab.page.evaluate("locks.filter(lock => lock.held).length") == 1


def test_the_display_and_keys_fill_any_phone(device):
    tab = device(**PHONE)
    for width, height in (390, 664), (320, 520), (412, 840), (750, 340):
        tab.page.set_viewport_size({"width": width, "height": height})
        assert not tab.scrolls()
        assert all(map(tab.is_whole_on_screen, ["nav", "#dots", ".keypad"]))
        last = tab.page.get_by_role("button", name="D back").bounding_box()
        assert min(last["width"], last["height"]) >= 56
        assert last["y"] + last["height"] > height - 16 and last["x"] + last["width"] > width - 16


def test_a_tally_buzzes_stays_awake_and_asks_to_be_kept(device):
    tab = device(SPIES, **PHONE)
    tab.page.clock.install()
    assert not is_awake(tab)
    tab.press(keys.NEW)
    tap(tab, "1")
    tab.page.evaluate("buzzes = []")
    assert "total 2" in tap(tab, "2*5##")
    assert tab.page.evaluate("[buzzes, asked]") == [[[40], [40]], 1]
    assert "Save it?" in tap(tab, "125#")
    assert tab.page.evaluate("buzzes.at(-1)") != [40]

    assert tab.page.evaluate("navigator.audioSession.type") == "playback"

    assert is_awake(tab)
    for hidden in True, False:
        tab.page.evaluate(HIDE, hidden)
        tab.settle()  # a tab that is shown again redraws, which starts its idle time anew
        assert is_awake(tab) != hidden
    tab.page.clock.fast_forward("16:00")
    assert not is_awake(tab)
    tap(tab, "D")
    assert is_awake(tab)


def test_two_thumbs_that_overlap_and_slide_lose_no_digit(device):
    tab = device(**PHONE)
    tab.press(keys.NEW)
    touch = tab.profile.new_cdp_session(tab.page)
    boxes = [tab.page.locator(f'[data-key="{key}"]').bounding_box() for key in "19"]
    one, nine = ({"x": box["x"] + 20, "y": box["y"] + 20, "id": i} for i, box in enumerate(boxes))
    slid = nine | {"y": nine["y"] + 30}
    for kind, points in (
        ("Start", [one]),
        ("Start", [one, nine]),
        ("Move", [one, slid]),
        ("End", []),
    ):
        touch.send("Input.dispatchTouchEvent", {"type": "touch" + kind, "touchPoints": points})
    assert "19 in 18-20" in tap(tab, "#")


def test_the_verdict_is_one_tap_away_and_is_the_command_lines(device, saurida):
    goatfish = ROOT / "examples/goatfish.csv"
    tab = device(**PHONE)
    classes = [row.split(",") for row in goatfish.read_text().splitlines() if row[0].isdigit()]
    tab.press("#19800101#1#5##1#1# D26#" + "".join(f"{catch}#" for _, catch in classes) + "D")
    tab.view("verdict")
    assert "needs this species' L∞" in tab.text("#finding")
    tab.click("#ask")
    assert "Linf" in tab.display()
    tab.press("1 23*1# # #")
    tab.view("verdict")

    ashore = saurida.json("status", goatfish, "--linf", 23.1)
    words = f"{tab.text('#headline')} {tab.text('#finding')}".replace("\u2060–\u2060", "-")
    assert words.startswith(ashore["verdict"])
    assert f"Spawning kept: {100 * ashore['spr']:.0f}%" in tab.chart("gauge")
    assert all(map(tab.is_whole_on_screen, ["#headline", "#gauge", "#advice"]))
