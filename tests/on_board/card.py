"""The app, the card's driver and MicroPython's FAT code, over the model of a card.

Arguments: a store, the card's image, its kind, then steps. A step is keys, after which the screen
is printed, or a fault such as `pull=30`: the card comes out at its 30th write from now.
"""

import sys

from saurida.ui.app import App
from saurida_host.sim import sd


class Pin:
    IN = OUT = PULL_UP = 0

    def __init__(self, *_, **__):
        pass

    def __call__(self, level):
        chip.cs(level)


class SPI:
    def __init__(self, *_, **__):
        pass

    def init(self, baudrate):
        chip.hertz = baudrate

    def write(self, data):
        chip.exchange(bytes(data))

    def read(self, size, filler):
        return chip.exchange(bytes([filler]) * size)

    def readinto(self, buffer, filler):
        buffer[:] = self.read(len(buffer), filler)


def slot():
    from saurida.drivers._slot import Slot

    return Slot(0, 18, 19, 16, 17)


def fault(name, count):
    def before_write(block, data):
        if name == "pull" and chip.writes >= at:
            chip.inserted = False
        elif name == "garble" and data.find(b",yes,") >= 0:
            data[40] ^= 1

    at = chip.writes + count
    chip.inserted, chip.worn, chip.before_write = name != "out", name == "worn", before_write


def press(keys):
    for key in keys:
        app.press(key)
        while app.idle():
            pass


sys.modules["machine"] = sys.modules[__name__]
with open(sys.argv[2], "r+b") as image:
    chip = sd.Chip(image, sys.argv[3])
    app = App(sys.argv[1], card=slot)
    for step in sys.argv[4:]:
        if "=" in step:
            fault(step.split("=")[0], int(step.split("=")[1]))
            continue
        press(step)
        lines = app.frame.lines[:3]
        while app.frame.lines[3].startswith("B:more"):
            press("B")
            lines += app.frame.lines[:3]
        print(">", *" ".join(lines).split())
    print(">", chip.writes)
