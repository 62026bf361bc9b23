"""What `pip install` puts on a machine works away from the checkout."""

import os
import shutil
import subprocess
import sys

from .conftest import ROOT
from .papers import LIZARDFISH_CSV

BUILD_FIRMWARE = """\
import pathlib, saurida_host.link.firmware as firmware
firmware.build("pico-oled", pathlib.Path("board"))
print(firmware.__file__, firmware.PACKAGE)
"""


def test_the_wheel_holds_all_that_the_commands_need(tmp_path):
    def run(*command):
        environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
        return subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)

    python = sys.executable
    run(python, "-m", "build", "--no-isolation", "--outdir", "dist", ROOT)
    (wheel,) = tmp_path.glob("dist/*.whl")
    run(python, "-m", "pip", "install", "--no-deps", "--no-index", "--target", "site", wheel)
    assert run(python, "-c", BUILD_FIRMWARE).count(str(tmp_path / "site")) == 2
    assert {path.name for path in tmp_path.glob("board/*")} == {"main.py", "board.py", "saurida"}

    saurida = tmp_path / "site/bin/saurida"
    assert "8949.5" in run(saurida, "demo")
    (tmp_path / "catch.csv").write_text(LIZARDFISH_CSV)
    run(saurida, "report", "catch.csv")
    assert "6097 fish" in (tmp_path / "report.html").read_text(encoding="utf-8")
    if shutil.which("npm"):  # without it, the page's own tests say what to install
        run(saurida, "page", "--out", "app")
        assert (tmp_path / "app/saurida.html").stat().st_size > 10**7
