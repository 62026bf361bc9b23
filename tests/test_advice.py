"""A quick run of the benchmark of the advice, and checks on its simulator."""

import ast

import numpy as np
import pytest
from pytest import approx

from tools import stocks
from tools.bench import advice, landings
from tools.bench.scores import scores
from tools.stocks.landings import FISHERIES, Fishery, land

from .conftest import ROOT


@pytest.fixture(scope="module")
def steady():
    return list(stocks.simulate("steady", 100, seed=2))


def test_the_default_cohort_table(steady):
    score = advice.score_tables(steady, curves=50)
    assert score.mean_f[0] <= 13 and score.mean_f[1] <= 32 and score.wrong_side <= 6
    assert score.f_linf <= 15 and score.effort_01 <= 15 and score.one_more_fish < 10


def test_plain_lbspr_with_true_inputs(steady):
    median, ninetieth, _ = advice.score_plain(steady[:40])
    assert median <= 0.02 and ninetieth <= 0.07


@pytest.mark.parametrize("fishery", FISHERIES)
def test_the_verdict_on_hard_landings(fishery):
    source = "borrowed" if fishery == "borrowed values" else None
    score = scores(landings.verdicts(fishery, 40, source))
    assert score.holds >= 85 and score.firm_and_wrong <= 3 and score.brier < 0.25


def test_half_of_the_variance_is_between_trips():
    ((_, landed),) = land(Fishery(trips=1500), 1, seed=1)
    rows = np.array([row for _, row in landed.trips if sum(row) >= 20])
    classes = np.arange(rows.shape[1])
    means = rows @ classes / rows.sum(axis=1)
    assert np.var(means) / np.var(np.repeat(classes, rows.sum(axis=0))) == approx(0.5, abs=0.12)


def test_the_simulator_against_beverton_and_holt():
    """With one L∞, and selection and maturity that are knife-edged at one length."""
    stock = stocks.Stock(50, 0.4, 0.6, 0.9, 20, 20.01, 20, 20.01, cv=0)

    def biomass(z):
        return sum(u * 0.6**n / (z + n * 0.4) for n, u in enumerate([1, -3, 3, -1]))

    def slope(f):
        return ((f + 1e-6) * biomass(0.6 + f + 1e-6) - f * biomass(0.6 + f)) / 1e-6

    assert stock.spr == approx(biomass(1.5) / biomass(0.6), rel=0.01)
    assert slope(stock.effort_01 * 0.9) == approx(0.1 * slope(0), rel=0.03)
    lengths = stock.catch(np.random.default_rng(1), 100_000)
    assert lengths.mean() == approx(20 + 30 * 0.4 / (1.5 + 0.4), rel=0.01)


@pytest.mark.parametrize("world", stocks.WORLDS)
def test_a_world_is_repeatable(world):
    first, again = (list(stocks.simulate(world, count, seed=1)) for count in (2, 1))
    assert first[0] == again[0] != first[1]


def test_the_simulator_shares_no_code_with_the_methods():
    for path in ROOT.glob("tools/stocks/*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                assert "saurida" not in ast.unparse(node)
