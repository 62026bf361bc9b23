"""A status and its advice on the emulated Pico."""

import ast
import tempfile
from pathlib import Path

import numpy as np

from saurida.methods import status
from saurida.methods.stock import Stock as Given
from saurida_host.link import firmware

from ..emulators import pico
from ..stocks import Stock
from . import ON_BOARD, Rows, at_most

STOCK = Stock(linf=40, k=0.5, m=0.75, f=0.9, sl50=16, sl95=20, l50=24, l95=28)


def measure() -> Rows:
    counts, edges = np.histogram(STOCK.catch(np.random.default_rng(1), 2000), 25)
    limits, catches = edges.round(3).tolist(), counts.tolist()
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        firmware.compile_package(folder)
        firmware.compile_file(ON_BOARD / "status.py", folder / "script.mpy")
        (folder / "sample.py").write_text(f"SAMPLE = {limits, catches, STOCK.linf}\n")
        found = ast.literal_eval(pico.Pico(pico.flash_with(folder)).execute("import script"))
    yield at_most("25 classes, with loading", found["loading"] + found["work"], 5, "s")
    yield at_most(f"its advice (a size of {found['size']}), with loading", found["advice"], 10, "s")
    yield "their longest slice", f"{1000 * found['slice']:.0f} ms", ""
    yield "its code, loaded", f"{found['code'] / 1024:.1f} KB", ""
    yield "its live data", f"{found['data'] / 1024:.1f} KB", ""
    yield "code and data of both", f"{found['with_advice'] / 1024:.1f} KB", ""
    here = status.estimate(limits, catches, Given(STOCK.linf))
    apart = max(abs(value / getattr(here, name) - 1) for name, value in found["figures"].items())
    yield at_most("its figures against double precision", 100 * apart, 1, "%")
