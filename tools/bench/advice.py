"""How wrong the default answers are, on simulated stocks. As a script, it prints each world's.

The defaults were tuned on the seeds 101 and 102.
"""

from dataclasses import dataclass

import numpy as np

from saurida.methods import defaults, prediction, smooth, status
from saurida.methods.stock import Stock as Given

from ..stocks import WORLDS, Sample, Stock, simulate
from . import Rows, at_most

SEED = 1
STOCKS = 600  # for the targets
OTHER_STOCKS = 100  # in each world
CURVES = 40  # of those, as the F curve takes most of the time
NO_ANSWER = 10.0  # the relative error that a missing answer counts as


@dataclass(frozen=True)
class TableScore:
    """Errors are relative, and in per cent. A pair is the median and the 90th percentile."""

    mean_f: tuple[float, float]
    bias: float
    wrong_side: float
    f_linf: float
    effort_01: float
    one_more_fish: float  # the most that it moved any stock's mean Z


def score_tables(stocks: list[tuple[Stock, Sample]], curves: int) -> TableScore:
    """F(L∞) is scored on the first `curves` stocks."""
    mean_f, wrong, effort_01, moved = [], [], [], []
    f_linf: list[float] = []
    for stock, sample in stocks:
        given = Given(stock.linf, stock.k, m=stock.m)
        solved = defaults.solve(sample.limits, sample.catches, given, sample.measured)
        mean_f.append(_error(solved.mean_f, stock.f))
        wrong.append((solved.mean_e > 0.5) != (stock.f > stock.m))
        if len(f_linf) < curves:
            f_linf.append(_error(smooth.table_curve(solved.table, solved.weights).f_linf, stock.f))
        basis = prediction.basis(solved)
        points = prediction.reference_points(basis, basis.f)
        effort_01.append(_error(points.effort_01, stock.effort_01))
        for length in 0.9 * stock.linf, 3 * stock.linf:
            more = sample.with_a_fish(length)
            z = defaults.solve(more.limits, more.catches, given, more.measured).mean.z
            moved.append(_error(z, solved.mean.z))
    return TableScore(
        mean_f=_typical_and_bad(100 * np.array(mean_f)),
        bias=100 * float(np.median(mean_f)),
        wrong_side=_percent(wrong),
        f_linf=100 * float(np.median(np.abs(f_linf))),
        effort_01=100 * float(np.median(np.abs(effort_01))),
        one_more_fish=100 * float(np.max(np.abs(moved))),
    )


def score_plain(stocks: list[tuple[Stock, Sample]]) -> tuple[float, float, float]:
    """Plain LBSPR with true inputs: the error of SPR, and the per cent that its interval holds."""
    errors, covered = [], []
    for stock, sample in stocks:
        given = Given(stock.linf, stock.k, m=stock.m, l50=stock.l50, l95=stock.l95)
        found = status.estimate(sample.limits, sample.catches, given, sample.measured, plain=True)
        errors.append(found.spr - stock.spr)
        covered.append(found.spr_low <= stock.spr <= found.spr_high)
    return *_typical_and_bad(np.array(errors)), _percent(covered)


def _error(found: float | None, truth: float) -> float:
    return NO_ANSWER if found is None else found / truth - 1


def _typical_and_bad(errors: np.ndarray) -> tuple[float, float]:
    median, ninetieth = np.percentile(np.abs(errors), [50, 90])
    return float(median), float(ninetieth)


def _percent(flags: list[bool]) -> float:
    return 100 * sum(flags) / len(flags)


def measure() -> Rows:
    stocks = list(simulate("steady", STOCKS, SEED))
    table = score_tables(stocks, STOCKS)
    yield at_most("error of mean F, median", table.mean_f[0], 13, "%")
    yield at_most("error of mean F, 90th percentile", table.mean_f[1], 32, "%")
    yield at_most("on the wrong side of E = 0.5", table.wrong_side, 6, "%")
    yield at_most("error of F(Linf), median", table.f_linf, 15, "%")
    yield at_most("error of the F0.1 effort, median", table.effort_01, 15, "%")
    yield at_most("most that one more fish moves the mean Z", table.one_more_fish, 10, "%")
    median, ninetieth, covered = score_plain(stocks)
    yield at_most("error of plain LBSPR's SPR, median", 100 * median, 2, "points")
    yield at_most("error of plain LBSPR's SPR, 90th percentile", 100 * ninetieth, 7, "points")
    yield "its interval holds the truth", f"{covered:.0f} %", ""


def print_worlds() -> None:
    """A row for each world; docs/methods/accuracy.md quotes some."""
    for world in WORLDS:
        stocks = list(simulate(world, OTHER_STOCKS, SEED))
        table = score_tables(stocks, CURVES)
        print(
            f"| {world} | {table.mean_f[0]:.0f} / {table.mean_f[1]:.0f} | {table.bias:+.0f}"
            f" | {table.wrong_side:.0f} | {table.f_linf:.0f} | {table.effort_01:.0f}"
            f" | {table.one_more_fish:.0f} |",
            flush=True,
        )


if __name__ == "__main__":
    print_worlds()
