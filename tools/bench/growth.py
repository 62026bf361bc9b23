"""Growth from simulated monthly samples, through the command line: how wrong, and how fast.

As a script it prints tables, for the worlds named or else all. See docs/methods/accuracy.md.
The searches were tuned on the seeds 1 to 3.
"""

import ast
import contextlib
import io
import json
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

from saurida.methods import elefan
from saurida.methods.series import Series
from saurida.methods.status import LIMIT
from saurida_host import cli
from saurida_host.link import firmware
from saurida_host.records import Record

from ..emulators import pico
from ..monthly import GROWING, STILL, WORLDS, Monthly, simulate
from . import ON_BOARD, Rows, at_least, at_most

SEED = 13
PLAIN_STOCKS, OTHER_STOCKS = 40, 15  # ELEFAN is quick, and gets three times as many


class Curves(NamedTuple):
    """In per cent. `k_within` is of all stocks, and the others of those that got an answer."""

    answered: float
    k_within: float  # 25 % of the truth
    linf_error: float  # the median
    linf_held: float  # by its 90 % interval
    k_held: float


class Verdicts(NamedTuple):
    """In per cent of the stocks that got an answer."""

    spr_error: float  # the median, in points
    right_side: float  # of the limit, for the best estimate
    held: float
    firm: float
    firm_and_wrong: float


Answers = list[tuple[Monthly, Record | None]]


def _run(found: Monthly, command: str, *flags: object) -> Record | None:
    out = io.StringIO()
    with tempfile.TemporaryDirectory() as folder:
        path = found.write(Path(folder) / "monthly.csv")
        with contextlib.redirect_stdout(out), contextlib.redirect_stderr(io.StringIO()):
            failed = cli.main([*command.split(), str(path), *map(str, flags), "--json"])
    return None if failed else dict(json.loads(out.getvalue()))


def _count(world: str) -> int:
    return PLAIN_STOCKS if world == "plain" else OTHER_STOCKS


def by_elefan(world: str) -> Curves:
    stocks = simulate(world, 3 * _count(world), SEED)
    return _curves([(found, _run(found, "growth elefan")) for found in stocks])


def by_status(world: str) -> tuple[Curves, Verdicts]:
    """With the true M and maturity, by trawl. It holds the curve of `growth modes` too."""
    answers = []
    for found in simulate(world, _count(world), SEED):
        maturity = f"{found.stock.l50},{found.stock.l95}"
        known = "--m", found.stock.m, "--maturity", maturity, "--gear", "trawl"
        answers.append((found, _run(found, "status", *known)))
    return _curves([(found, got and got["growth"]) for found, got in answers]), _verdicts(answers)


def _curves(answers: Answers) -> Curves:
    given = [(found.stock, got) for found, got in answers if got]

    def held(name: str) -> float:
        bounded = [(getattr(stock, name), got) for stock, got in given if f"{name}_low" in got]
        return _share([got[f"{name}_low"] <= x <= got[f"{name}_high"] for x, got in bounded])

    return Curves(
        answered=100 * len(given) / len(answers),
        k_within=100 * sum(abs(got["k"] / x.k - 1) <= 0.25 for x, got in given) / len(answers),
        linf_error=_median([abs(got["linf"] / stock.linf - 1) for stock, got in given]),
        linf_held=held("linf"),
        k_held=held("k"),
    )


def _verdicts(answers: Answers) -> Verdicts:
    given = [(found.stock.spr, got) for found, got in answers if got]
    return Verdicts(
        spr_error=_median([abs(got["spr"] - spr) for spr, got in given]),
        right_side=_share([(got["spr"] < LIMIT) == (spr < LIMIT) for spr, got in given]),
        held=_share([got["spr_low"] <= spr <= got["spr_high"] for spr, got in given]),
        firm=_share([got["too_heavy"] is not None for _, got in given]),
        firm_and_wrong=_share([got["too_heavy"] == (spr >= LIMIT) for spr, got in given]),
    )


def _share(cases: list[bool]) -> float:
    return 100 * sum(cases) / len(cases) if cases else np.nan


def _median(errors: list[float]) -> float:
    return 100 * float(np.median(errors)) if errors else np.nan


def thirty_classes() -> Monthly:
    return next(found for found in simulate("plain", 1000, SEED) if len(found.limits) == 31)


def _speed() -> Rows:
    found = thirty_classes()
    seven = Series(found.limits, found.times[:7], found.catches[:7])
    linfs, ks = np.linspace(0.8, 1.4, 13) * found.stock.linf, np.linspace(0.1, 1.55, 30)
    start = time.process_time()
    elefan.surface(seven, linfs.tolist(), ks.tolist(), anchors=20)
    name = "ELEFAN, 13 Linf x 30 K x 20 anchors on 7 samples"
    yield at_most(name, time.process_time() - start, 0.5, "s")
    start = time.process_time()
    assert _run(found, "growth modes")
    yield at_most("modes, with SciPy's import", time.process_time() - start, 5, "s")


def _on_the_pico() -> Rows:
    found = thirty_classes()
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        firmware.compile_package(folder)
        firmware.compile_file(ON_BOARD / "elefan.py", folder / "script.mpy")
        samples = f"LIMITS = {found.limits}\nTIMES = {found.times}\nCATCHES = {found.catches}\n"
        (folder / "samples.py").write_text(samples)
        got = ast.literal_eval(pico.Pico(pico.flash_with(folder)).execute("import script"))
    yield at_most("emulated Pico: scan of 12 samples of 30 classes", sum(got["slices"]), 10, "s")
    yield at_most("  its longest slice", max(got["slices"]), 0.25, "s")
    here = elefan.search(Series(found.limits, found.times, found.catches))
    yield at_most("  its K against this computer's", 100 * abs(got["k"] / here.k - 1), 0.1, "%")


def _accuracy() -> Rows:
    yield at_least("ELEFAN: K within 25 %", by_elefan("plain").k_within, 75, "%")
    curves, verdicts = by_status("plain")
    yield at_least("modes: K within 25 %", curves.k_within, 90, "%")
    yield at_most("modes: median error of Linf", curves.linf_error, 4, "%")
    yield at_least("modes: 90 % interval holds Linf", curves.linf_held, 80, "%")
    yield at_least("modes: 90 % interval holds K", curves.k_held, 80, "%")
    yield at_least("file to verdict: 90 % interval holds SPR", verdicts.held, 80, "%")
    yield at_most("file to verdict: firm and wrong", verdicts.firm_and_wrong, 5, "%")
    answered = float(np.mean([by_status(world)[0].answered for world in STILL]))
    yield at_most("modes: a number where no mode moves", answered, 5, "%")
    for world in list(GROWING)[1:]:
        curves, verdicts = by_status(world)
        figures = f"{curves.k_within:.0f} %, {verdicts.held:.0f} %"
        yield f"{world}: K within 25 %, SPR held", figures, ""


def measure() -> Rows:
    yield from _speed()
    yield from _accuracy()
    yield from _on_the_pico()


def _table(worlds: list[str]) -> Iterator[list[str]]:
    yield [
        "world",
        *(f"ELEFAN {x}" for x in Curves._fields[:3]),
        *Curves._fields,
        *Verdicts._fields,
    ]
    for world in worlds:
        curves, verdicts = by_status(world)
        figures = *by_elefan(world)[:3], *curves, *verdicts
        yield [world, *("-" if np.isnan(x) else f"{x:.{1 if x < 10 else 0}f}" for x in figures)]


if __name__ == "__main__":
    for row in _table(sys.argv[1:] or list(WORLDS)):
        print("| " + " | ".join(row) + " |", flush=True)
