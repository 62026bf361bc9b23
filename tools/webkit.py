"""WebKit, the engine of Safari, from the system's packages, driven by WebDriver under Xvfb.

It is the GTK port, so it shows the engine's faults and not those of an iPhone.
"""

import json
import os
import shutil
import signal
import socket
import subprocess
import time
import urllib.error
import urllib.request
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from .emulators import Unavailable

PATIENCE = 120  # seconds
_ELEMENT = "element-6066-11e4-a52e-4f735466cecf"  # WebDriver's name for a reference to one
_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


class WebKit:
    """One window, worked as `firefox.Firefox` is."""

    def __init__(self, port: int) -> None:
        self._address = f"http://127.0.0.1:{port}/session"
        self._address += "/" + self.send("", capabilities={})["sessionId"]

    def send(self, path: str, **params: Any) -> Any:
        request = urllib.request.Request(self._address + path, json.dumps(params).encode())
        try:
            with _DIRECT.open(request, timeout=PATIENCE) as response:
                return json.load(response)["value"]
        except urllib.error.HTTPError as error:
            raise RuntimeError(f"{path}: {error.read().decode()}") from None

    def goto(self, url: str) -> None:
        self.send("/url", url=url)

    def evaluate(self, script: str) -> Any:
        return self.send("/execute/sync", script=f"return {script}", args=[])

    def wait_for(self, selector: str) -> str:
        """The element's path in the protocol."""
        deadline = time.monotonic() + PATIENCE
        while not (found := self.send("/elements", using="css selector", value=selector)):
            if time.monotonic() > deadline:
                raise TimeoutError(selector)
            time.sleep(0.05)
        return f"/element/{found[0][_ELEMENT]}"

    def type(self, keys: str) -> None:
        strokes = [{"type": way, "value": key} for key in keys for way in ("keyDown", "keyUp")]
        self.send("/actions", actions=[{"type": "key", "id": "keyboard", "actions": strokes}])

    def click(self, selector: str) -> None:
        self.send(self.wait_for(selector) + "/click")

    def choose_file(self, selector: str, path: Path) -> None:
        self.send(self.wait_for(selector) + "/value", text=str(path))


@contextmanager
def webkit(folder: Path) -> Iterator[WebKit]:
    """Whatever it writes goes in `folder`."""
    if not (shutil.which("WebKitWebDriver") and shutil.which("xvfb-run")):
        raise Unavailable("install WebKit: apt install webkit2gtk-driver xvfb xauth")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    homes = dict.fromkeys(("XDG_CACHE_HOME", "XDG_DATA_HOME", "XDG_CONFIG_HOME"), str(folder))
    command = ["xvfb-run", "--auto-servernum", "WebKitWebDriver", f"--port={port}"]
    with subprocess.Popen(
        command, env=os.environ | homes, start_new_session=True,
        stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL,
    ) as process:  # fmt: skip
        try:
            _wait_until_it_listens(port, process)
            yield WebKit(port)
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGTERM)  # with its screen and its browser


def _wait_until_it_listens(port: int, process: "subprocess.Popen[bytes]") -> None:
    deadline = time.monotonic() + PATIENCE
    while process.poll() is None and time.monotonic() < deadline:
        with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
            return
        time.sleep(0.1)
    raise RuntimeError("WebKit did not start")
