"""A board on USB, through mpremote."""

import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from serial.tools.list_ports import comports

RASPBERRY_PI = 0x2E8A
# Goes with every message that sends a user to the socket.
CELLS_OUT = "On a PicoCalc, take the cells out first: the Pico's micro-USB overcharges them."
# MicroPython stops the USB clock in a sleep that begins with no computer attached.
_WAKE = "If it fell asleep on batteries, press a key and plug it in again."
CAUSES = {
    "failed to access": (
        "no board answers at {port}: is it plugged in, or open in another program? "
        f"{_WAKE} {CELLS_OUT}"
    ),
    "raw repl": (
        "{port} does not answer as MicroPython: replug it, or see micropython.org. " + CELLS_OUT
    ),
    "No space left": "the board's flash is full: pull its samples, then delete some",
    "OSError: 28": "the board's flash is full: pull its samples, then delete some",
}


def find_port() -> str:
    ports = [str(port.device) for port in comports() if port.vid == RASPBERRY_PI]
    if not ports:
        raise ValueError(
            "no board found: plug in a Pico that runs MicroPython, or give --port. "
            f"{_WAKE} {CELLS_OUT}"
        )
    if len(ports) > 1:
        raise ValueError(f"several boards found ({', '.join(ports)}): choose one with --port")
    return ports[0]


def mpremote(port: str, *commands: str, cwd: Path | None = None) -> str:
    done = subprocess.run(
        [sys.executable, "-m", "mpremote", "connect", port, *commands],
        cwd=cwd,
        env=os.environ | {"PYTHONIOENCODING": "utf-8"},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )
    if done.returncode:
        said = (done.stdout + done.stderr).strip()
        if "failed to access" in said and _forbidden(port):
            raise ValueError(_how_to_get_permission(port))
        for sign, cause in CAUSES.items():
            if sign in said:
                raise ValueError(cause.format(port=port))
        last = said.splitlines()[-1] if said else "no answer"
        raise ValueError(
            f"the link to {port} failed ({last}): replug it and run this again. {CELLS_OUT}"
        )
    return done.stdout


def _forbidden(port: str) -> bool:
    """mpremote gives one message for every reason that a port will not open."""
    return os.name == "posix" and os.path.exists(port) and not os.access(port, os.R_OK | os.W_OK)


def _how_to_get_permission(port: str) -> str:
    try:
        group = Path(port).group()
    except KeyError:  # a group with no name
        group = "root"
    remedy = f"run `sudo chmod a+rw {port}`, which lasts until it is unplugged"
    if group not in ("root", "wheel") and os.stat(port).st_mode & 0o060 == 0o060:
        remedy = f"run `sudo usermod -aG {group} $USER`, then log out and in again"
    return f"you have no permission to open {port}: {remedy}"


@contextmanager
def stopped(port: str | None) -> Iterator[str]:
    """Connecting stops the app. It is restarted afterwards, whatever happens."""
    port = port or find_port()
    try:
        yield port
    finally:
        with suppress(ValueError):
            mpremote(port, "reset")
