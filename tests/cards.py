"""Images of a memory card. dosfstools makes and checks each, and mtools reads it."""

import os
import shutil
import struct
import subprocess
from pathlib import Path

from saurida_host.sim import sd
from tools.emulators import Unavailable, unix

from .conftest import ON_BOARD

PARTITION = 2048  # its first block


def tool(name, *arguments):
    path = shutil.which(name, path=os.environ["PATH"] + ":/usr/sbin:/sbin")
    if not path:
        raise Unavailable("apt-get install dosfstools mtools")
    done = subprocess.run([path, *map(str, arguments)], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


class Card:
    """Partitioned, as cards are sold. With `fat` 0 the partition has no file system."""

    def __init__(self, folder, mpy=None, kb=8192, fat=16, kind=sd.SDHC, partition_type=0x0C):
        self.path, self._mpy, self._kind = folder / "card.img", mpy, kind
        with self.path.open("wb") as image:
            entry = struct.pack("<4xB3xII", partition_type, PARTITION, 2 * kb)
            image.write(bytes(446) + entry.ljust(64, b"\0") + b"\x55\xaa")
            image.truncate(512 * PARTITION + 1024 * kb)
        if fat:
            cluster = 64 if kb > 1 << 21 else 1
            tool("mkfs.fat", "-F", fat, "-s", cluster, "--offset", PARTITION, self.path, kb)
        self._drive = "-i", f"{self.path}@@{512 * PARTITION}"

    def run(self, root, *steps, heap=2_000_000):
        """The screens. `writes` is then the number of blocks written."""
        arguments = root, str(self.path), self._kind, *steps
        said = unix.run(ON_BOARD / "card.py", *arguments, folder=self._mpy, heap=heap)
        # MicroPython also prints the errors of files that it closes as garbage.
        *screens, writes = [line[2:] for line in said.splitlines() if line.startswith("> ")]
        self.writes = int(writes)
        log = Path(root, "errors.log")
        assert not log.exists(), log.read_text()
        return screens

    def put(self, path):
        tool("mcopy", "-s", *self._drive, path, "::")

    def free(self):
        return int(tool("mdir", *self._drive).split("\n")[-3].split("bytes")[0].replace(" ", ""))

    def read(self):
        copy = self.path.with_name("read")
        shutil.rmtree(copy, ignore_errors=True)
        copy.mkdir()
        tool("mcopy", "-s", *self._drive, "::saurida", copy)
        return copy / "saurida"

    def check(self):
        volume = self.path.with_name("volume.img")
        volume.write_bytes(self.path.read_bytes()[512 * PARTITION :])
        tool("fsck.fat", "-n", volume)
