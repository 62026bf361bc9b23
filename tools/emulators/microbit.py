"""The BBC micro:bit v1 under QEMU: MicroPython 1.9.2, 30-bit floats and a 9 KB heap."""

import os
import select
import shutil
import subprocess
from pathlib import Path

from . import BoardError, Unavailable

FIRMWARE = Path("/usr/share/firmware-microbit-micropython/firmware.hex")


def run(statements: list[str]) -> str:
    """Run top-level statements one by one (the heap cannot parse more), and return their output."""
    qemu = shutil.which("qemu-system-arm")
    if not qemu or not FIRMWARE.exists():
        raise Unavailable("apt-get install qemu-system-arm firmware-microbit-micropython")
    command = [qemu, "-M", "microbit", "-device", f"loader,file={FIRMWARE}"]
    command += ["-serial", "stdio", "-display", "none", "-monitor", "none"]
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, bufsize=0) as process:
        assert process.stdin and process.stdout
        to_board, from_board = process.stdin.fileno(), process.stdout.fileno()
        try:
            _read_until(from_board, b">>> ")
            _send(to_board, from_board, "import gc")
            output = ""
            for statement in statements:
                output += _send(to_board, from_board, statement)
                _send(
                    to_board, from_board, "gc.collect()"
                )  # or the parser's litter splits the heap
            return output
        finally:
            process.kill()


def _send(to_board: int, from_board: int, statement: str) -> str:
    """Use paste mode: its echo paces us, so the 64-byte receive buffer never overflows."""
    os.write(to_board, b"\x05")
    _read_until(from_board, b"=== ")
    for line in statement.encode().split(b"\n"):
        for i in range(0, len(line), 32):
            os.write(to_board, line[i : i + 32])
            _read_until(from_board, line[i : i + 32])
        os.write(to_board, b"\r")
        _read_until(from_board, b"=== ")
    os.write(to_board, b"\x04")
    output = _read_until(from_board, b">>> ")[2:-4].decode().replace("\r", "")
    if "Traceback" in output or "MemoryError" in output:
        raise BoardError(f"{output}in:\n{statement}")
    return output


def _read_until(fd: int, end: bytes) -> bytes:
    data = b""
    while not data.endswith(end):
        if not select.select([fd], [], [], 60)[0]:
            raise BoardError(f"the micro:bit stopped answering after {data!r}")
        chunk = os.read(fd, 4096)
        if not chunk:
            raise BoardError("QEMU exited")
        data += chunk
    return data
