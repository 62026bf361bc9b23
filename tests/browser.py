"""Headless Chromium, from the system's packages."""

import shutil
from contextlib import contextmanager

from playwright.sync_api import sync_playwright

from tools.emulators import Unavailable


@contextmanager
def chromium(**options):
    """A browser profile with no network. `.faults` lists page errors and attempts to reach it."""
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if not path:
        raise Unavailable("install Chromium: apt install chromium")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path)
        context = browser.new_context(offline=True, **options)
        faults = context.faults = []
        context.on("weberror", lambda error: faults.append(str(error.error)))
        context.on("console", lambda line: line.type == "error" and faults.append(line.text))
        context.on("request", lambda r: r.url.startswith(("http", "ws")) and faults.append(r.url))
        yield context
        browser.close()
