"""Starts the app on the installed board."""

import os

import board

from saurida.drivers.pico import Pico
from saurida.handheld import Handheld

try:
    os.mkdir("/data")
except OSError:
    pass  # it is there already
Handheld(Pico(board), "/data").run()
