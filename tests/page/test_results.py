"""What the verdict view is given. This Python runs under CPython too, which is quicker."""

import numpy as np
import pytest

from saurida.storage import stocks
from saurida_host.page import lessons
from saurida_host.page.in_browser.bridge import Page

from .. import keys
from ..conftest import ROOT

MONTHLY = ROOT / "examples/monthly.csv"


@pytest.fixture
def page(root):
    page = Page()
    page.start(root)
    return page


def results(page):
    while "growth" not in page.results():
        page.work_on_results()
    return page.results()


def test_results_are_worked_out_again_only_when_what_they_rest_on_changes(page):
    page.replay(keys.NEW + keys.LIZARDFISH + keys.TABLE + "DD1")
    first = results(page)
    page.replay("17")
    assert page.results() is first
    for change in "#", "D7136#", "D63100#10#":  # a fish, Linf, and the weights
        page.replay(change)
        assert page.results() == {}
        assert results(page)["verdict"]["headline"]


@pytest.mark.parametrize(
    ("stock", "lacking", "asked"),
    [
        ({}, "Linf", "Status needs Linf"),
        ({"linf": "37", "m": "0.5"}, "without K", "K per year"),
        ({"linf": "37", "k": "1", "m": "0.5"}, "damaged", "A stock value was"),
    ],
)
def test_the_keypad_asks_for_what_the_verdict_lacks(page, root, tmp_path, stock, lacking, asked):
    page.replay(keys.NEW + keys.LIZARDFISH)
    stocks.save(root, 12, 1, stock)
    if lacking == "damaged":
        (path,) = tmp_path.rglob("stocks/12-*")
        path.write_bytes(path.read_bytes().replace(b"m=0.5", b"m=0.6"))
    page.start(root)
    verdict = results(page)["verdict"]
    assert lacking in str(verdict["lacking"]) and verdict["askable"]
    page.open_screen("status")
    assert page.display()["lines"][0].startswith(asked)


@pytest.mark.parametrize("rates", [{"k": "0.8"}, {"k": "0.0667", "per": "month"}])
def test_the_true_growth_curve_is_drawn_through_each_months_peak(page, root, rates):
    page.fill(root, lessons.read()[2]["samples"])
    page.start(root)
    assert "cohorts" not in results(page)["growth"]
    stocks.save(root, 1, 0, {"linf": "28", "unit": "cm"} | rates)
    page.start(root)
    growth = results(page)["growth"]
    lower, *months = np.loadtxt(MONTHLY, int, delimiter=",", skiprows=2).T
    for time, catches in zip(growth["times"], months, strict=True):
        lengths = [np.interp(time, *np.transpose(cohort)) for cohort in growth["cohorts"]]
        assert min(abs(np.array(lengths) - (lower[catches.argmax()] + 0.5))) < 2.5
