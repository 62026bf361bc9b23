"""What must hold for any stock, in double and in emulated single precision."""

import importlib
import math

import pytest
from hypothesis import assume, example, given
from hypothesis import strategies as st
from pytest import approx

from . import narrow_floats, oracle
from .narrow_floats import narrow
from .papers import FITS_1988, noisy_points

both = pytest.mark.parametrize(
    ("methods", "tolerance"),
    [
        pytest.param(lambda x: importlib.import_module(f"saurida.methods.{x}"), 1e-9, id="double"),
        pytest.param(narrow_floats.load(), 1e-4, id="single"),
    ],
)


@st.composite
def stocks(draw):
    """Arguments for back_calculate, exact in a single float, and the F that made the catches."""
    widths = draw(st.lists(st.floats(0.05, 5), min_size=1, max_size=25))
    lowers = [draw(st.floats(1, 40))]
    for width in widths:
        lowers.append(lowers[-1] + width)
    lowers = narrow(lowers)
    linf = narrow(lowers[-1] * draw(st.floats(1.02, 2)))
    k = narrow(draw(st.floats(0.05, 3)))
    m = narrow(k * draw(st.floats(0.3, 3)))
    f = narrow([k * draw(st.floats(1e-4, 5)) for _ in lowers])
    catches = narrow(oracle.catches_of(lowers, f, linf, k, m, 1e9))
    assume(min(catches) > 1e-6)
    return (lowers, catches, linf, k, m, f[-1]), f


@both
@given(stock=stocks())
def test_a_simulated_cohort_gives_back_its_f(methods, tolerance, stock):
    arguments, true_f = stock
    table = methods("cohort").back_calculate(*arguments)
    f, n = oracle.cohort(*arguments)
    assert table.f == approx(f, rel=tolerance, abs=0)
    assert table.n == approx(n, rel=tolerance, abs=0)
    assert table.f == approx(true_f, rel=1e-4)


@both
@given(stock=stocks())
def test_backward_then_forward_returns(methods, tolerance, stock):
    table = methods("cohort").back_calculate(*stock[0])
    # Going forward, an error grows as the fish dwindle, and as the plus group's F/M.
    growth = table.n[0] / table.n[-1] * table.z[-1] / table.m
    assume(growth < 1000)
    forward = methods("forward").forward_calculate(*stock[0][:5], first_f=table.f[0])
    assert forward.f == approx(table.f, rel=tolerance * max(1, growth / 20))


@both
@given(stock=stocks(), fish=st.floats(0.01, 1e4), length=st.sampled_from([0.1, 10, 25.4]))
def test_units_change_only_what_they_should(methods, tolerance, stock, fish, length):
    lowers, catches, linf, k, m, terminal_f = stock[0]
    solve = methods("cohort").back_calculate
    table = solve(*stock[0])
    raised = solve(lowers, [c * fish for c in catches], linf, k, m, terminal_f)
    assert raised.f == approx(table.f, rel=tolerance)
    assert raised.n == approx([n * fish for n in table.n], rel=tolerance)
    yearly = solve(lowers, catches, linf, 12 * k, 12 * m, 12 * terminal_f)
    assert yearly.f == approx([12 * f for f in table.f], rel=tolerance)
    assert yearly.n == approx(table.n, rel=tolerance)
    # Rounding a length of 100 moves a class 0.05 wide by 2e-4, before any arithmetic.
    rescaled = solve([x * length for x in lowers], catches, linf * length, k, m, terminal_f)
    assert rescaled.f == approx(table.f, rel=5 * tolerance)


@both
@given(parameters=st.sampled_from(FITS_1988[:12]), rng=st.randoms(use_true_random=True))
def test_the_curve_follows_a_change_of_units(methods, tolerance, parameters, rng):
    lengths, f = noisy_points(rng, (*parameters[:3], 0.003, *parameters[4:]))
    one = methods("fcurve").fit(lengths, f)
    other = methods("fcurve").fit([10 * x for x in lengths], [12 * y for y in f])
    expected = 12 * one.a, 10 * one.b, 10 * one.l0, one.s2, one.r2
    assert (other.a, other.b, other.l0, other.s2, other.r2) == approx(expected, rel=10 * tolerance)


anything = st.one_of(st.floats(), st.floats(0, 50), st.floats(0, 1e15), st.floats(0, 1e-9))


def finite(value):
    if isinstance(value, list | tuple):
        return all(map(finite, value))
    if hasattr(value, "__dict__"):
        return finite(list(vars(value).values()))
    return not isinstance(value, float) or math.isfinite(value)


@st.composite
def series(draw):
    lengths = draw(st.lists(st.floats(0, 50) | st.floats(0, 1e15), max_size=8, unique=True))
    values = draw(st.sampled_from([anything, st.floats(0, 50), st.floats(0, 1e15)]))
    return sorted(lengths), [draw(values) for _ in lengths]


@both
@given(points=series(), above=anything, rates=st.tuples(anything, anything, anything))
def test_any_input_gives_a_finite_table_or_a_named_error(methods, tolerance, points, above, rates):
    arguments = (*points, max(points[0], default=0) + above, *rates)
    arguments = narrow(arguments) if tolerance > 1e-9 else arguments
    for solve in methods("cohort").back_calculate, methods("forward").forward_calculate:
        try:
            table = solve(*arguments)
            assert finite(table)
            assert finite([methods("columns").row(table, i) for i in range(len(table.f))])
            assert finite(methods("mean_z").mean_z(table))
            assert finite(methods("jones").approximate(table))
        except methods("errors").InputError as error:
            assert str(error)


@both
@given(points=series(), weights=st.sampled_from(["relative", "equal"]))
@example(points=([0, 0.5, 1, 2, 3, 139932318], [0, 1, 1, 1, 1, 0]), weights="equal")
def test_any_input_gives_a_finite_curve_or_a_named_error(methods, tolerance, points, weights):
    try:
        curve = methods("fcurve").fit(*(narrow(points) if tolerance > 1e-9 else points), weights)
        assert finite([curve, methods("fstats").statistics(curve)])
    except methods("errors").InputError as error:
        assert str(error)
