"""Headless Chromium, from the system's packages."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from playwright.sync_api import sync_playwright

from .emulators import Unavailable


@contextmanager
def chromium(**options: Any) -> Iterator[Any]:
    """A browser profile with no network. `.faults` lists page errors and attempts to reach it."""
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if not path:
        raise Unavailable("install Chromium: apt install chromium")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path)
        context: Any = browser.new_context(offline=True, **options)
        faults: list[str] = []
        context.faults = faults
        context.on("weberror", lambda error: faults.append(str(error.error)))
        context.on("console", lambda x: faults.append(x.text) if x.type == "error" else None)
        context.on("request", lambda x: faults.append(x.url) if x.url[:4] == "http" else None)
        yield context
        browser.close()
