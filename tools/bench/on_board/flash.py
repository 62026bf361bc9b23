"""Fills a littlefs of the Pico's size. Arguments: a file of its image, samples, and fish each."""

import sys

import vfs

from saurida.storage import samples
from saurida.storage.sample import Sample

BLOCK = 4096


class Flash:
    def __init__(self, path: str) -> None:
        with open(path, "rb") as file:
            self.data = memoryview(bytearray(file.read()))
        self.erases = [0] * (len(self.data) // BLOCK)

    def readblocks(self, block: int, buffer: bytearray, offset: int = 0) -> None:
        at = block * BLOCK + offset
        buffer[:] = self.data[at : at + len(buffer)]

    def writeblocks(self, block: int, buffer: bytearray, offset: int = 0) -> None:
        at = block * BLOCK + offset
        self.data[at : at + len(buffer)] = buffer

    def ioctl(self, operation: int, block: int) -> int:
        if operation == 6:
            self.erases[block] += 1
            self.writeblocks(block, bytearray(b"\xff" * BLOCK))
        return {4: len(self.erases), 5: BLOCK}.get(operation, 0)


flash = Flash(sys.argv[1])
system = vfs.VfsLfs2(flash, progsize=256)
vfs.mount(system, "/flash")
free = system.statvfs("/")[3]
fish = 0
try:
    for _ in range(int(sys.argv[2])):
        sample = samples.create("/flash", {"date": 20260101, "species": 1, "width": 1000})
        for i in range(int(sys.argv[3])):
            sample.add_fish(10_000 + i * 7919 % 20_000)
            fish += 1
        sample.close()
except ValueError as error:
    assert "full" in str(error)
numbers = samples.numbers("/flash")
assert sum([Sample("/flash", number).total for number in numbers]) == fish
print((free, len(numbers), fish, sum(flash.erases), max(flash.erases)))
