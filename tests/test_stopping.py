"""D stops every long piece of work, and no slice of it is long."""

import sys

import pytest

from saurida.ui.app import App
from tools.scenarios import TESTS


def press(app, keys):
    for key in keys:
        while app.idle():
            pass
        app.press(key)


def lines_run(action):
    """A measure of time that is the same on every machine."""
    count = 0

    def trace(*_):
        nonlocal count
        count += 1
        return trace

    sys.settrace(trace)
    try:
        action()
    finally:
        sys.settrace(None)
    return count


@pytest.mark.parametrize(
    ("keys", "title"),
    [("D33", "F curve"), ("D871", "Yield by effort"), ("D872", "F-max and F0.1")],
)
def test_with_250_classes(root, keys, title):
    app = App(root)
    press(app, (TESTS / "scenarios/largest.keys").read_text().split()[0] + "15#")
    app = App(root)
    press(app, keys)
    assert app.frame.lines[::3] == [title, "D:stop"]
    slices = [lines_run(app.idle) for _ in range(8)]
    assert 250 < max(slices) < 25_000 and app.frame.lines[0] == title
    app.press("D")
    assert app.frame.lines[3].endswith("#:ok D:back") and not app.idle()
