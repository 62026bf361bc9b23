"""Intervals for F and N from resampling the fish that were measured: sampling error alone."""

from copy import copy

import numpy as np

from saurida.methods import defaults
from saurida.methods.cohort import Table, back_calculate
from saurida.methods.errors import InputError

from ..analysis.assessment import Assessment
from ..messages import Message, Refusal
from ..records import Record


def intervals(assessment: Assessment, draws: int, seed: int) -> Record:
    """Percentile limits by class. A terminal F from the sample is found anew each time."""
    table, fish = assessment.table, assessment.case.measured
    if not draws:
        raise Refusal(Message("report.no_draws", about=("bootstrap",)))
    if assessment.forward:
        raise Refusal(Message("report.needs_backward", about=("first_f", "first_e")))
    if fish is None:
        raise Refusal(Message("report.needs_measured", about=("measured",)))
    lowers, catches, measured = _classes(assessment)
    if np.any((np.array(measured) > 0) != (np.array(catches) > 0)):
        raise Refusal(Message("report.columns_disagree"))
    shares = np.array(measured, float) / sum(measured)
    raising = np.divide(catches, shares * fish, out=np.zeros(len(shares)), where=shares > 0)
    runs = np.full((2, draws, len(table.f)), np.nan)
    for i, draw in enumerate(np.random.default_rng(seed).multinomial(fish, shares, draws)):
        # Where the largest classes come up empty the plus group moves down, as in a real sample.
        end = np.flatnonzero(draw)[-1] + 1
        try:
            run = _solve_again(assessment, lowers[:end], (draw * raising)[:end].tolist(), fish)
        except InputError:
            continue
        first = table.lowers.index(run.lowers[0])
        runs[0, i, :first] = 0  # the smallest classes came up empty
        runs[:, i, first : first + len(run.f)] = run.f, run.n
    record: Record = {"fish": fish, "draws": draws, "seed": seed}
    for name, values in zip("fn", runs, strict=True):
        columns = [column[~np.isnan(column)] for column in values.T]
        record[name] = [
            np.percentile(c, [2.5, 97.5]).tolist() if len(c) > draws / 2 else [None, None]
            for c in columns
        ]
    if assessment.stock.gives_f():
        record["f"][-1] = [None, None]  # assumed, not estimated
    return record


def _classes(assessment: Assessment) -> tuple[list[float], list[float], list[float]]:
    """The lower limits, catches and fish measured of the classes that the table depends on."""
    sample, table = assessment.case.sample, assessment.table
    if not assessment.stock.gives_f():
        return sample.lowers, sample.catches, sample.measured
    first = sample.lowers.index(table.lowers[0])
    plus = first + len(table.lowers) - 1
    return table.lowers, table.catches, [*sample.measured[first:plus], sum(sample.measured[plus:])]


def _solve_again(
    assessment: Assessment, lowers: list[float], catches: list[float], fish: int
) -> Table:
    table = assessment.table
    if assessment.stock.gives_f():
        return back_calculate(lowers, catches, table.linf, table.k, table.m, table.f[-1])
    stock = copy(assessment.stock)
    stock.plus_group, stock.mean_z_from = table.lowers[-1], None
    return defaults.solve(lowers, catches, stock, fish).table
