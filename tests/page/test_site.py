"""What `saurida page` writes, and the site's life on a phone: install, no network, new versions."""

import json
import re

from PIL import Image

from saurida_host.page import build, parts, runtime, site
from tools.browser import PHONE

from .. import keys
from ..conftest import ROOT

LOOK_FOR_A_NEW_VERSION = """async () => {
  const registration = await navigator.serviceWorker.ready;
  const found = new Promise(
    done => registration.onupdatefound = () => done(registration.installing));
  dispatchEvent(new Event("online"));
  const worker = await found;
  while (!["activated", "redundant"].includes(worker.state))
    await new Promise(done => worker.onstatechange = done);
  return worker.state;
}"""


def next_version(folder):
    """The site's files, with another title."""
    names = ["index.html", "manifest.webmanifest", "icon-192.png", "icon-512.png"]
    files = {name: (folder / name).read_bytes() for name in names}
    files["index.html"] = files["index.html"].replace(b"<title>Saurida", b"<title>Saurida 2")
    pyodide = (folder / "pyodide.zip").read_bytes()
    later = [parts.Part("pyodide.zip", pyodide[-16:].decode(), pyodide)]
    later.append(parts.zipped("analysis.zip", {"lib/new.py": b""}))
    old = (folder / "analysis.zip").read_bytes()[-16:]
    files["index.html"] = files["index.html"].replace(old, later[1].stamp.encode())
    return site.with_worker(files, later) | {"analysis.zip": later[1].data}


def test_the_command(built, saurida, tmp_path):
    first = {path.name: path.read_bytes() for path in built().iterdir()}
    assert "index.html" in saurida("page", "--out", tmp_path / "a/b")
    # The same bytes again, or every phone would fetch a version that is not new.
    assert {path.name: path.read_bytes() for path in tmp_path.glob("a/b/*")} == first
    assert b"Permission is hereby granted" in first["saurida.html"]
    for icon in json.loads(first["manifest.webmanifest"])["icons"]:
        with Image.open(built() / icon["src"]) as image:
            assert f"{image.width}x{image.height}" == icon["sizes"]
    assert "is not a folder" in saurida.refuses("page", "--out", built() / "index.html")


def test_without_npm_it_says_what_to_install(saurida, tmp_path, monkeypatch):
    monkeypatch.setattr(runtime, "CACHE", tmp_path / "cache")
    monkeypatch.setenv("PATH", str(tmp_path))
    assert "install npm" in saurida.refuses("page", "--out", tmp_path / "site")
    assert not (tmp_path / "site").exists()


def test_no_script_can_make_markup_of_text():
    sinks = r"[iI]nnerHTML|outerHTML|insertAdjacentHTML|document\.write|DOMParser|srcdoc|eval\("
    scripts = list(build.ASSETS.rglob("*.[jt]s*"))
    assert len(scripts) > 10
    found = [(x.name, y) for x in scripts for y in re.findall(sinks, x.read_text(encoding="utf-8"))]
    assert found == [("brief.tsx", "srcdoc")]  # in a frame that may run no script


def test_it_starts_with_no_network_and_takes_only_a_whole_new_version(device, hosting):
    host = hosting()
    tab = device(host=host, **PHONE)
    tab.page.locator("#offline", has_text=re.compile("^Ready to start")).wait_for(state="attached")
    manifest = tab.profile.new_cdp_session(tab.page).send("Page.getAppManifest")
    assert manifest["errors"] == [] and manifest["url"].endswith(".webmanifest")
    tab.press(keys.NEW + "12#")

    host.cut()
    for address in "", "index.html", "?from=home":
        tab.page.goto(host.url + address)
        tab.press("13#")
    assert "total 4" in tab.display()
    assert "3816 fish were read" in tab.choose(ROOT / "examples/goatfish.csv")
    before = tab.csv(1)

    host.connect()
    files = next_version(host.folder)
    (host.folder / "worker.js").write_bytes(files["worker.js"])  # an upload half done
    assert tab.page.evaluate(LOOK_FOR_A_NEW_VERSION) == "redundant"
    assert not tab.page.is_visible("#update")
    tab.press("1")
    (host.folder / "index.html").write_bytes(files["index.html"])
    assert tab.page.evaluate(LOOK_FOR_A_NEW_VERSION) == "redundant"
    (host.folder / "analysis.zip").write_bytes(files["analysis.zip"])
    (host.folder / "pyodide.zip").unlink()  # it has not changed, and is not fetched again
    assert tab.page.evaluate(LOOK_FOR_A_NEW_VERSION) == "activated"
    assert "cm 1_" in tab.display()  # it did not restart under the user's thumb

    host.cut()
    with tab.page.expect_navigation():
        tab.page.click("#update")
    assert tab.page.title() == "Saurida 2"
    assert tab.csv(1) == before
    assert tab.page.evaluate("async () => (await caches.keys()).length") == 2


def test_the_keypad_works_before_the_rest_arrives_and_a_cut_download_is_not_kept(device, hosting):
    host = hosting()
    whole = (host.folder / "pyodide.zip").read_bytes()
    (host.folder / "pyodide.zip").write_bytes(whole[:100_000])
    tab = device(host=host)
    assert "total 1" in tab.press(keys.NEW + "12#")
    assert "has not arrived" in tab.choose(ROOT / "examples/goatfish.csv")
    (host.folder / "pyodide.zip").write_bytes(whole)
    tab.page.evaluate("dispatchEvent(new Event('online'))")
    tab.page.locator("#offline", has_text=re.compile("^Ready to start")).wait_for(state="attached")


def test_the_lock_file_names_no_registry():
    assert '"resolved"' not in (ROOT / "package-lock.json").read_text()
