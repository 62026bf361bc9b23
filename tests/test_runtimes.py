"""The papers' tables on real MicroPython: the unix port, the micro:bit and the Pico."""

import ast
import random

import numpy as np
import pytest
from pytest import approx

from tools.emulators import microbit, pico, unix
from tools.flatten import flatten

from . import narrow_floats, oracle
from .conftest import ON_BOARD
from .papers import CATCHES, FITS_1988, LIZARDFISH, LOWERS, MIDPOINTS, noisy_points

FIT = """\
from saurida.methods.fcurve import fit
curve = fit({}, {})
print([curve.a, curve.b, curve.l0, curve.s2, curve.vf, curve.r2, curve.steps])
print(curve.covariance)
"""


@pytest.fixture(params=["unix", "microbit", pytest.param("pico", marks=pytest.mark.pico)])
def runtime(request, mpy, tmp_path):
    """Runs a script on a fresh board, and returns the values that it prints."""

    def run(script):
        if request.param == "unix":
            (tmp_path / "script.py").write_text(script)
            output = unix.run(tmp_path / "script.py", folder=mpy, heap=65536)
        elif request.param == "microbit":
            output = microbit.run(flatten(script))
        else:
            output = pico.Pico(pico.flash_with(mpy)).execute(script)
        return [ast.literal_eval(line) for line in output.splitlines()]

    run.bits = {"unix": 53, "microbit": 22, "pico": 24}[request.param]
    return run


def test_the_paper_tables(runtime):
    misprinted = [1247 if catch == 1274 else catch for catch in CATCHES]
    inputs = [
        LIZARDFISH,
        (LOWERS, CATCHES, 31, 0.1179, 0.1179, 0.5),
        (LOWERS, misprinted, 39.9582, 0.102, 0.102, 0.5),
    ]
    tables = runtime((ON_BOARD / "table_1987.py").read_text())
    for (f, n), arguments in zip(tables, inputs, strict=True):
        exact_f, exact_n = oracle.cohort(*arguments)
        assert f + n == approx(exact_f + exact_n, rel=1e-9 if runtime.bits == 53 else 1e-4)

    # The board's own F go on to the fit. The micro:bit holds one of the two programs at a time.
    figures, covariance = runtime(FIT.format(MIDPOINTS, tables[2][0][:-1]))
    variances = np.array([0.002947, 0.716749, 0.072924])
    assert max(abs(np.array(figures[:3]) - [0.752118, 5.644176, 9.014882]) / variances**0.5) < 0.01
    assert figures[3:6] == approx([0.00637975, 0.71526640, 0.993063], rel=1e-4)
    assert np.diag(covariance) == approx(variances, rel=0.01)
    assert figures[6] < 10


def test_the_emulated_float_rounds_as_the_real_one(runtime):
    """Cancellation lays bare the last bits, so a wrong width or rounding rule cannot pass."""
    script = """\
from saurida.methods._numbers import EPS, exprel
from saurida.methods._cohort.age import growth_time
print([int(1 / EPS + 0.5)])
print([int((exprel(i / 512) - 1) / EPS) for i in range(1, 15)])
print([int(growth_time(i, i + 1, 512, 1 / 1024) / EPS) for i in range(1, 9)])
"""
    printed = runtime(script)
    assert printed[0] == [2 ** (runtime.bits - 1)]
    if runtime.bits == 53:
        return
    methods = narrow_floats.load(runtime.bits)
    eps, exprel = methods("_numbers").EPS, methods("_numbers").exprel
    assert printed[1] == [int((exprel(i / 512) - 1) / eps) for i in range(1, 15)]
    time = methods("_cohort.age").growth_time
    assert printed[2] == [int(time(i, i + 1, 512, 1 / 1024) / eps) for i in range(1, 9)]

    lengths, f = noisy_points(random.Random(3), FITS_1988[7])
    lengths, f = [round(x, 2) for x in lengths], [round(y, 4) for y in f]
    emulated = methods("fcurve").fit(lengths, f)
    real = runtime(FIT.format(lengths, f))[0]
    assert real[:4] == approx([emulated.a, emulated.b, emulated.l0, emulated.s2], rel=1e-4)
