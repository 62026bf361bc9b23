"""Whatever a release promised is still there. `released/` is only ever added to."""

import importlib
import inspect
import sys

import pytest

from saurida.methods.stock import Stock

from . import fake_rp2, interface
from .conftest import ROOT

PROMISED = sorted(
    {line for path in ROOT.glob("tests/released/*.txt") for line in path.read_text().splitlines()}
)


def promised(start):
    found = [line for line in PROMISED if line.startswith(start)]
    assert len(found) > 100
    return found


@pytest.fixture
def board(monkeypatch):
    """Enough of a Pico for the drivers to be imported."""
    for name, module in fake_rp2.MODULES.items():
        monkeypatch.setitem(sys.modules, name, module)
    for name in "sleep_ms", "sleep_us", "ticks_add", "ticks_diff", "ticks_ms":
        monkeypatch.setattr(f"time.{name}", None, raising=False)
    for name in "PWM", "Timer":
        monkeypatch.setattr(sys.modules["machine"], name, None, raising=False)
    loaded = set(sys.modules)
    yield
    for name in set(sys.modules) - loaded:
        if name.startswith("saurida.drivers."):
            del sys.modules[name]


def test_names_keep_their_paths_and_signatures(board):
    for line in promised("saurida."):
        path, _, rest = line.partition(":")
        dotted, bracket, arguments = rest.partition("(")
        found = module = importlib.import_module(path)
        assert dotted.split(".")[0] in getattr(module, "__all__", dir(module)), line
        for name in dotted.split("."):
            assert hasattr(found, name), line
            found = getattr(found, name)
        if bracket:
            scope = dict(vars(module))
            exec(f"def released({arguments}: pass", scope)
            assert accepts(found, scope["released"]), line


def accepts(today, released):
    """Every call of the released function is a call of today's, with the same defaults."""
    old, new = (
        [(p.name, p.kind, p.default) for p in inspect.signature(f).parameters.values()]
        for f in (released, today)
    )
    if today is Stock.__init__:  # it takes its keywords from a table, and has a test of its own
        old, new = old[:3], new[:3]
    added = new[len(old) :]
    return new[: len(old)] == old and all(p[2] is not inspect.Parameter.empty for p in added)


def test_a_stock_takes_and_keeps_each_released_keyword():
    (line,) = [
        x
        for x in PROMISED
        if x.startswith("saurida.methods.stock:Stock.__init__(self, linf, k=None, *,")
    ]
    scope = {}
    exec(f"def released({line.partition('(')[2]}: pass", scope)
    for name, default in scope["released"].__kwdefaults__.items():
        assert getattr(Stock(20), name) == default
        assert getattr(Stock(20, **{name: "given"}), name) == "given"
    with pytest.raises(TypeError, match="linf_eror"):
        Stock(20, linf_eror=0.1)


def test_a_changed_signature_is_noticed():
    def released(a, b=1): ...

    assert accepts(lambda a, b=1, c=2: 0, released)
    for changed in lambda a, b=2: 0, lambda x, b=1: 0, lambda a: 0, lambda a, b=1, *, c: 0:
        assert not accepts(changed, released)


def test_commands_keep_their_flags():
    assert set(promised("saurida ")) - set(interface.flags()) == set()


def test_json_keeps_its_fields(monkeypatch):
    monkeypatch.chdir(ROOT)
    assert set(promised("json ")) - set(interface.fields()) == set()


def test_every_public_module_lists_its_promises():
    listed = {line.partition("(")[0] for line in interface.names()}
    assert "saurida.methods.cohort:back_calculate" in listed
    assert not any(line.startswith("saurida.methods.values:") for line in listed)
