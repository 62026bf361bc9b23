"""Once, at power-on: ready a heap that is too small to hold all the code."""

import gc
import os

from .loader import find, mark, unload

_ASHORE = "exchange", "forward", "jones"  # no screen uses these


def prepare() -> None:
    # Collecting often keeps the heap packed.
    gc.threshold(1024)  # type: ignore[attr-defined]
    # MicroPython keeps every name that it meets, in tables that it needs in one piece.
    # Meeting them all now, while the heap is empty, means that those never grow later.
    keep = mark()
    for layer in "ui", "methods", "storage":
        for name in os.listdir(__file__.rsplit("/", 2)[0] + "/" + layer):
            if name[0] != "_" and name.split(".")[0] not in _ASHORE:
                find(layer, name.split(".")[0] + ".__name__")
                unload(keep)
