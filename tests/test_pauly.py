"""Pauly's worked examples on every runtime, and what his methods refuse."""

import ast
import re
from decimal import Decimal
from importlib import import_module

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy import stats

from saurida.messages import Message
from saurida.methods import catch_curve, growth, natural_mortality, presets, regression, selection
from saurida_host.commands.worksheets import GROUPS
from tools.emulators import pico, unix

from . import narrow_floats
from .conftest import ROOT
from .pauly import FORMULAE, GOATFISH, RISING_LIMB, SLIPMOUTH, WORKED

EXAMPLES = WORKED + FORMULAE
ON_MICROPYTHON = """\
def show(module, name, arguments, figures):
    result = getattr(__import__("saurida.methods." + module, None, None, [name]), name)(*arguments)
    print([getattr(result, figure) for figure in figures])
"""


def method(function, bits=53):
    module, name = function.split(".")
    if bits == 53:
        return getattr(import_module("saurida.methods." + module), name)
    narrowed = getattr(narrow_floats.load(bits)(module), name)
    return lambda *arguments: narrowed(*narrow_floats.narrow(arguments, bits))


def rounds_to(figures):
    units = [10.0 ** Decimal(text).as_tuple().exponent for text in figures.values()]
    return [approx(float(x), abs=0.51 * u) for x, u in zip(figures.values(), units, strict=True)]


@pytest.mark.parametrize(("function", "arguments", "figures"), EXAMPLES)
def test_examples_on_cpython(function, arguments, figures):
    result = method(function)(*arguments)
    assert [getattr(result, name) for name in figures] == rounds_to(figures)


@pytest.mark.parametrize("runtime", ["unix", pytest.param("pico", marks=pytest.mark.pico)])
def test_examples_on_micropython(runtime, mpy, tmp_path):
    script = ON_MICROPYTHON + "".join(
        f"show{(*function.split('.'), arguments, list(figures))}\n"
        for function, arguments, figures in EXAMPLES
    )
    if runtime == "pico":
        output = pico.Pico(pico.flash_with(mpy)).execute(script)
    else:
        (tmp_path / "script.py").write_text(script)
        output = unix.run(tmp_path / "script.py", folder=mpy)
    printed = [ast.literal_eval(line) for line in output.splitlines()]
    assert printed == [rounds_to(figures) for _, _, figures in EXAMPLES]


def test_single_precision_agrees_with_double():
    for function, arguments, figures in EXAMPLES:
        single, double = method(function, 24)(*arguments), method(function)(*arguments)
        for name in figures:
            assert getattr(single, name) == approx(getattr(double, name), rel=1e-4), function


def test_numbers_available_1984():
    rows = selection.from_catch_curve(*RISING_LIMB).capture
    assert [row[2] for row in rows] == approx([448, 362, 281, 207, 143], abs=1)
    assert [row[3] for row in rows] == approx([0.0112, 0.0801, 0.4057, 0.7778, 1], rel=0.005)


def test_intervals_and_p_against_scipy():
    ours, theirs = regression.line(*SLIPMOUTH), stats.linregress(*SLIPMOUTH)
    t = stats.t.ppf(0.975, 11)
    assert ours.p == approx(theirs.pvalue)
    assert (ours.a_low, ours.b_high) == approx(
        (theirs.intercept - t * theirs.intercept_stderr, theirs.slope + t * theirs.stderr)
    )
    curve = catch_curve.by_length(*GOATFISH, 23.1, 0.59)
    used = [(age, y) for _, y, fitted, age in curve.points if fitted is not None]
    half = stats.t.ppf(0.975, 5) * stats.linregress(*zip(*used, strict=True)).stderr
    assert (curve.z_low, curve.z_high) == approx((4.195 - half, 4.195 + half), abs=1e-3)


def test_mm_and_months_are_converted():
    monthly = natural_mortality.by_length(231, 0.59 / 12, 28, unit="mm", per="month")
    assert (monthly.m * 12, monthly.warnings) == (approx(1.3603, abs=5e-5), [])
    t0 = growth.t_zero(231, 0.59 / 12, "mm", "month").t0
    assert t0 == approx(12 * growth.t_zero(23.1, 0.59).t0)
    assert "outside" in natural_mortality.by_length(23.1, 0.59, 31).warnings[0]


def test_presets_are_whole_rows():
    rows = [presets.preset(number) for number in range(1, presets.COUNT + 1)]
    assert all(float(row["linf"]) > 0 < float(row["k"]) and row["place"] for row in rows)
    # Stores and users know them by number.
    assert [rows[i]["species"] for i in (0, 11, 60)] == [
        "Saurida elongata",
        "Selaroides leptolepis",
        "Trichiurus lepturus",
    ]
    assert (rows[11]["linf"], rows[11]["k"]) == ("20.0", "1.16")


@pytest.mark.parametrize(
    ("function", "arguments", "cause"),
    [
        ("regression.line", ([1, 2], [1, 2]), "at least 3 points"),
        ("regression.line", ([2, 2, 2], [1, 2, 3]), "same x"),
        ("length_weight.length_weight", ([1, 2, 3], [1, 0, 3]), "weight 0"),
        ("ford_walford.ford_walford", [[10, 20, 31, 43]], "does not slow"),
        ("gulland_holt.from_rates", ([1, 2, 3], [1, 2, 3]), "set Linf"),
        ("gulland_holt.from_rates", ([10], [1], 9), "not below Linf"),
        ("growth.age_at_length", (20, 1, 20), "not below Linf"),
        ("catch_curve.by_length", (*GOATFISH, 23.1, 0.59, 6, 12), "rises"),
        ("catch_curve.by_length", ([1, 2, 3, 4, 5], [1, 5, 9, 30], 20, 1), "no falling limb"),
        ("catch_curve.by_length", (*GOATFISH, 23.1, 0.59, 19, 23), "not 2"),
        ("catch_curve.by_length", (*GOATFISH, 2.31, 0.59), "cm or mm"),
        ("catch_curve.by_age", ([1, 2, 3], [1, 2, 4], 1, 3), "rises"),
        ("mean_size.z_from_mean_length", (20, 1, 10, 9), "not between"),
        ("mean_size.z_from_mean_length", (20, 1, 10, 20), "not between"),
        ("effort.z_on_effort", ([1, 2, 3], [3, 2, 1]), "does not rise"),
        ("effort.z_on_effort", ([2, 3, 4], [1, 3, 5]), "no positive M"),
        ("natural_mortality.by_length", (20, 1, 82), "Celsius"),
        ("natural_mortality.exploitation", (1, 2), "M 2 is above Z 1"),
        ("selection.from_catch_curve", (*RISING_LIMB[:-1], 5), "no rising limb"),
        ("survey.raise_haul", (1, 3, 2, 30), "more than all"),
        ("schaefer.schaefer", ([1, 2, 3], [1, 4, 9]), "does not fall"),
    ],
)
def test_no_answer_gets_the_cause(function, arguments, cause):
    with pytest.raises(ValueError, match=cause):
        method(function)(*arguments)


NUMBERS = st.one_of(
    st.floats(0.1, 40), st.integers(0, 30), st.sampled_from([1e-15, 1e-7, 1e7, 1e15])
)
WILD = st.one_of(NUMBERS, NUMBERS, NUMBERS, st.floats())


def all_finite(value):
    if isinstance(value, list | tuple):
        return all(map(all_finite, value))
    return not isinstance(value, complex) and (not isinstance(value, float) or value * 0 == 0)


SHEETS = {(group, sheet.command): sheet for group in GROUPS for sheet in GROUPS[group]}


@pytest.mark.parametrize("bits", [53, 24])
@pytest.mark.parametrize("key", SHEETS, ids="-".join)
@settings(max_examples=40)
@given(data=st.data())
def test_any_input_gives_finite_figures_or_a_cause(key, bits, data):
    sheet = SHEETS[key]
    numbers = data.draw(st.sampled_from([NUMBERS, NUMBERS, WILD]))
    n = data.draw(st.integers(0, 8))
    arguments = [
        data.draw(st.lists(numbers, min_size=n, max_size=n))
        for _ in range(sheet.sample + len(sheet.columns))
    ]
    if sheet.sample:
        width = data.draw(numbers)
        arguments.insert(0, [width * i for i in range(1, n + data.draw(st.integers(1, 2)))])
    given = {}
    for each in sheet.inputs:
        choices = [False, True] if each.switch else each.choices
        if not each.optional or data.draw(st.booleans()):
            given[each.name] = data.draw(st.sampled_from(choices) if choices else numbers)
    call = sheet.method
    if bits == 24:
        call = getattr(narrow_floats.load(bits)(call.__module__.split(".")[-1]), call.__name__)
        arguments = narrow_floats.narrow(arguments)
        given = {key: narrow_floats.narrow(value) for key, value in given.items()}
    try:
        assert all_finite(list(vars(call(*arguments, **given)).values()))
    except ValueError as error:
        assert type(error).__name__ == "InputError"


@pytest.mark.parametrize("key", SHEETS, ids="-".join)
def test_each_commands_example(key, saurida, monkeypatch):
    monkeypatch.chdir(ROOT)
    command = *key, *SHEETS[key].example.split()
    result = saurida.json(*command)
    first = next(iter(result))
    hides = str(Message("stock.linf_from_sample"))
    assert result["warnings"] == [hides] * (key == ("growth", "powell-wetherall"))
    shown = map(float, re.findall(r"(?<= )-?\d[\d.]*$", saurida(*command), re.MULTILINE))
    assert approx(result[first], rel=1e-5) in list(shown)


def test_the_catch_curve_command(saurida):
    command = "catch-curve", ROOT / "examples/goatfish.csv", "--linf", 23.1, "--k", 0.59
    result = saurida.json(*command, "--from", 13, "--to", 20)
    assert [result[name] for name in ("z", "intercept", "r")] == rounds_to(
        dict(z="4.195", intercept="14.81", r="-0.987")
    )
    assert "rises" in saurida.refuses(*command, "--from", 6, "--to", 12)
    assert "95% of Linf" in saurida.json(*command, "--to", 24)["warnings"][0]
