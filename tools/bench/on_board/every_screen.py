"""Weighs the heap at each screen of the scenarios in the folder `keys`."""

import gc
import os
import sys

from replay import replay  # type: ignore[import-not-found]


def live() -> int:
    gc.collect()
    return gc.mem_alloc()  # type: ignore[attr-defined, no-any-return]


def most_live(name: str) -> int:
    most = 0

    def weigh(app: object) -> None:
        nonlocal most
        most = max(most, live())

    if name not in os.listdir():
        os.mkdir(name)
    replay(name, "keys/" + name, weigh)
    if "errors.log" in os.listdir(name):
        with open(name + "/errors.log") as log:
            raise RuntimeError(log.read())
    return most


if __name__ == "__main__":
    print(live(), max([most_live(name) for name in sys.argv[1:]]))
