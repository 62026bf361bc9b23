import math
import re

import pytest
from pytest import approx

from saurida.methods import assess, columns, jones, sensitivity
from saurida.methods.cohort import back_calculate
from saurida.methods.errors import InputError
from saurida.methods.forward import forward_calculate
from saurida.methods.mean_z import mean_z

from . import oracle
from .papers import CATCHES, LIZARDFISH, LOWERS, PRAWN_F, PRAWN_N, F

# X, Δt, C/N(i+1), F, Z, S, E, N, as printed, but for the second Z (printed 0.3042).
TABLE_1 = """\
0.9261 0.6510 0.029403 0.0428 0.1607 0.9006 0.0265 8950
0.9202 0.7052 0.146872 0.1867 0.3046 0.8067 0.1185 8060
0.9133 0.7692 0.269713 0.2976 0.4155 0.7265 0.1959 6502
0.9051 0.8459 0.386019 0.3688 0.4867 0.6625 0.2557 4724
0.8951 0.9397 0.399577 0.3402 0.4581 0.6502 0.2598 3129
0.8828 1.0570 0.588557 0.4147 0.5326 0.5695 0.3352 2035
0.8673 1.2077 0.784590 0.4517 0.5696 0.5027 0.3944 1159
0.8470 1.4087 1.123510 0.5001 0.6180 0.4187 0.4704 583
0.8193 1.6901 1.520114 0.5067 0.6246 0.3480 0.5290 244
0.7795 2.1129 1.942062 0.4659 0.5838 0.2913 0.5656 85"""


@pytest.fixture
def table():
    return back_calculate(*LIZARDFISH)


def test_every_column_of_table_1_to_its_last_printed_digit(table):
    for i, line in enumerate(TABLE_1.splitlines()):
        row = columns.row(table, i)
        for name, text in zip(columns.COLUMNS[3:], line.split(), strict=False):
            unit = 10 ** -len(text.partition(".")[2])
            assert getattr(row, name) == approx(float(text), abs=unit), (i, name)
    plus = columns.row(table, -1)
    assert (plus.f, round(plus.z, 4), round(plus.e, 4), round(plus.n)) == (0.5, 0.6179, 0.8092, 25)
    assert plus.upper is plus.x is plus.dt is plus.s is None
    assert table.f[:-1] == approx(F, abs=5e-7)
    assert table.n[0] == approx(8949.4796, abs=5e-5)


def test_mean_z_starts_after_the_largest_catch(table):
    mean = mean_z(table)
    assert (mean.start, mean.classes, round(mean.z, 4), round(mean.sd, 4)) == (
        16,
        7,
        0.5534,
        0.0638,
    )
    assert mean_z(table, 27).sd is None
    with pytest.raises(InputError, match="at or above 29"):
        mean_z(table, 29)


def test_mean_number_is_deaths_over_z(table):
    f, n = oracle.cohort(*LIZARDFISH)
    expected = sum((a - b) / (x + 0.1179) for a, b, x in zip(n, [*n[1:], 0], f, strict=True))
    assert columns.mean_number(table) == approx(expected, rel=1e-10)


def test_sensitivity_gives_figure_3(table):
    runs = [sensitivity.vary(table, factor) for factor in sensitivity.TERMINAL_F_FACTORS]
    assert [run.f[-1] for run in runs] == approx([0.18, 0.5, 0.7, 1.0])
    assert [round(run.f[-2], 4) for run in runs[1:]] == [0.4659, 0.4825, 0.4958]
    doubled = oracle.cohort(LOWERS, CATCHES, 37.07, 0.1179, 0.2358, 0.5)
    assert sensitivity.vary(table, m_factor=2).f == approx(doubled[0], rel=1e-9)


def test_jones_follows_the_textbook_recursion(table):
    rough = jones.approximate(table)
    n = 20 * 0.6179 / 0.5
    for i in range(9, -1, -1):
        h = ((37.07 - LOWERS[i]) / (37.07 - LOWERS[i + 1])) ** 0.5
        above, n = n, (n * h + CATCHES[i]) * h
        share = CATCHES[i] / (n - above)
        assert (rough.n[i], rough.f[i]) == approx((n, 0.1179 * share / (1 - share)))


def test_thapanands_male_prawns_from_44_to_62_mm():
    lowers, f, n = list(range(44, 64, 2)), PRAWN_F[2:12], PRAWN_N[2:13]
    catches = [f[i] / (f[i] + 0.1) * (n[i] - n[i + 1]) for i in range(9)]
    catches.append(n[9] * f[9] / (f[9] + 0.1))
    table = back_calculate(lowers, catches, 77.52, 0.1, 0.1, f[9])
    assert table.f == approx(f, abs=0.001)
    assert table.n == approx(n[:10], rel=0.001)


def test_linf_just_above_the_plus_group():
    assert back_calculate(LOWERS, CATCHES, 31, 0.1179, 0.1179, 0.5).f[-2] == approx(
        0.074594, abs=5e-7
    )
    close = (LOWERS, CATCHES, 30.000001, 0.1179, 0.3, 0.5)
    assert back_calculate(*close).f == approx(oracle.cohort(*close)[0], rel=1e-9)


def test_without_natural_mortality_n_is_the_cumulated_catch():
    assert back_calculate(LOWERS, CATCHES, 37.07, 0.1179, 0, 0.5).n[0] == approx(6097)


def test_newton_descends_from_popes_start():
    trace = []
    table = back_calculate(*LIZARDFISH, trace)
    assert [tried[-1] for tried in trace] == table.f[-2::-1]
    assert trace[0][0] == approx(math.log(1 + 1.942062 * 0.779493**0.5) / 2.11291, rel=1e-5)
    assert all(tried == sorted(tried, reverse=True) and len(tried) > 1 for tried in trace)


@pytest.mark.parametrize("first", [{"first_f": 0.04284377265}, {"first_e": 237 / 8949.4795896}])
def test_forward_from_a_known_first_class(first):
    assert forward_calculate(*LIZARDFISH[:5], **first).f == approx([*F, 0.5], abs=1e-5)


def test_forward_says_when_the_fish_run_out():
    with pytest.raises(InputError, match="first F is too high"):
        forward_calculate(*LIZARDFISH[:5], first_f=0.05)


def test_empty_classes_are_trimmed_at_the_ends_and_have_no_f_inside():
    table = assess.cohort([6, 8, 10, 12, 14, 16, 18], [0, 0, 5, 0, 9, 3, 0], 30, 0.5).table
    assert table.lowers == [10, 12, 14, 16]
    assert table.f[1] == 0
    assert table.f == approx(oracle.cohort(table.lowers, [5, 0, 9, 3], 30, 0.5, 0.5, 2)[0])


@pytest.mark.parametrize(("linf", "plus", "catch"), [(30, 28, 68), (27, 26, 197)])
def test_classes_reaching_linf_are_pooled(linf, plus, catch):
    result = assess.cohort(LOWERS, CATCHES, linf, 0.1179)
    assert (result.table.lowers[-1], result.table.catches[-1]) == (plus, catch)
    assert f"pooled into the plus group, {plus}+" in result.warnings[0]


@pytest.mark.parametrize(
    ("stock", "warning"),
    [
        ((37.07, 1.4148, 0.1179), "per month"),
        ((37.07, 0.1179, 1.4148), "per month"),
        ((37.07, 0.1179, 0.1179, 6), "time unit"),
        ((370.7, 0.1179), "cm and one in mm"),
        ((15, 0.1179), "Linf too small"),
    ],
)
def test_implausible_input_is_warned_of(stock, warning):
    assert any(warning in text for text in assess.cohort(LOWERS, CATCHES, *stock).warnings)
    assert assess.cohort(*LIZARDFISH).warnings == []


@pytest.mark.parametrize(
    ("position", "value", "cause"),
    [
        (0, [10, 14, 12], "length 12 after 14 is out of order"),
        (0, [10, 10, 12], "length 10 after 10"),
        (0, [-1, 10, 12], "length -1 is negative"),
        (1, [5, -3, 1], "catch -3 is negative"),
        (1, [5, math.nan, 1], "catch nan"),
        (1, [5, math.inf, 1], "catch inf"),
        (1, [5, 3, 0], "plus group's catch 0"),
        (1, [5, 3], "one catch for each length"),
        (2, 14, "class 14 is not below Linf 14"),
        (3, 0, "K 0 is not above 0"),
        (4, -0.1, "M -0.1 is negative"),
        (4, 1e4, "class 12 overflows"),
        (5, math.nan, "terminal F nan"),
    ],
)
def test_bad_input_is_named(position, value, cause):
    arguments = [[10, 12, 14], [5, 3, 1], 30, 0.5, 0.5, 1]
    arguments[position] = value
    with pytest.raises(InputError, match=re.escape(cause)):
        back_calculate(*arguments)
