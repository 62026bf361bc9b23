import json
import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from saurida_host import cli
from saurida_host.fishbase import folder
from saurida_host.link import firmware
from tools.emulators import Unavailable

from .papers import LIZARDFISH_CSV

ROOT = Path(__file__).parents[1]
ON_BOARD = ROOT / "tests/on_board"

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=HealthCheck
)
settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call():
    """Skip what this machine cannot run. CI may skip only the Pico, whose image it lacks."""
    try:
        return (yield)
    except Unavailable as missing:
        if os.environ.get("SAURIDA_REQUIRE_RUNTIMES") and "SAURIDA_PICO_UF2" not in str(missing):
            raise
        pytest.skip(str(missing))


@pytest.fixture(autouse=True)
def no_installed_tables(tmp_path, monkeypatch):
    """Whoever runs the tests may have installed FishBase's."""
    monkeypatch.setattr(folder, "_data_folder", lambda: tmp_path / "user data")


@pytest.fixture(scope="session")
def mpy(tmp_path_factory):
    """A folder holding the compiled package."""
    compiled = tmp_path_factory.mktemp("mpy")
    firmware.compile_package(compiled)
    return compiled


@pytest.fixture
def root(tmp_path):
    """An empty store."""
    (tmp_path / "store").mkdir()
    return (tmp_path / "store").as_posix()


class Command:
    """Runs `saurida` in this process."""

    def __init__(self, capsys):
        self.capsys = capsys

    def run(self, *args):
        try:
            status = cli.main([str(arg) for arg in args])
        except SystemExit as stop:
            status = stop.code
        self.out, self.err = self.capsys.readouterr()
        return status

    def __call__(self, *args):
        assert self.run(*args) == 0, self.err
        return self.out

    def json(self, *args):
        return json.loads(self(*args, "--json"))

    def refuses(self, *args):
        """The one line that says why."""
        assert self.run(*args) != 0, self.out
        assert self.out == ""
        assert len(self.err.splitlines()) == 1, self.err
        return self.err


@pytest.fixture
def saurida(capsys):
    return Command(capsys)


@pytest.fixture
def write(tmp_path):
    def write(content, name="sample.csv"):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write


@pytest.fixture
def lizardfish(write):
    return write(LIZARDFISH_CSV, "lizardfish.csv")
