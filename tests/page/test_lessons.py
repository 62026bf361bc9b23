"""The lessons: what they quote, and how they go on a phone."""

import numpy as np
import pytest

from saurida_host.messages import Message
from saurida_host.page import lessons
from saurida_host.page.in_browser.bridge import Page
from tools import stocks
from tools.browser import PHONE

from .. import keys

LESSONS = lessons.read()


def english(key):
    return str(Message(key)) if key else ""


def steps(lesson):
    """The question is the last. A step of measuring gets the keys of its fish."""
    measuring = "".join(f"{int(length)}#" for length in lesson.get("fish", [])[1:])
    return [{"keys": measuring} | step for step in [*lesson["steps"], lesson["question"]]]


def set_up(root, lesson):
    page = Page()
    page.fill(root, lesson.get("samples", []))
    page.start(root, lesson["setup"].replace(" ", ""))
    return page


def begin(tab, lesson):
    tab.view("lessons")
    tab.click(f"#choices button:has-text('{english(lesson['title'])}')")


@pytest.mark.parametrize("lesson", LESSONS, ids=lambda lesson: lesson["title"])
def test_the_display_shows_what_each_step_quotes(root, lesson):
    page = set_up(root, lesson)
    for step in steps(lesson):
        page.replay(step["keys"])
        shown = " ".join(page.display()["lines"]).split()
        assert [word for word in step["quotes"] if word not in shown] == [], " ".join(shown)


def test_the_second_lessons_truth_is_its_simulated_stocks(root):
    stock = stocks.Stock(linf=40, k=0.5, m=0.75, f=1.5, sl50=14, sl95=17, l50=22, l95=25.3)
    assert f"the truth is {stock.spr:.0%}" in english(LESSONS[1]["question"]["shows"])
    tally = set_up(root, LESSONS[1]).tally()
    lengths = stock.catch(np.random.default_rng(1), 1000)
    assert tally["catches"] == np.histogram(lengths, tally["limits"])[0].tolist()


def test_on_a_phone_each_step_stays_in_view_and_the_keys_stay_put(device):
    tab = device(**PHONE)
    begin(tab, LESSONS[0])
    for lesson in LESSONS:
        keypad = tab.page.locator(".keypad").bounding_box()
        for step in steps(lesson):
            assert english(step["text"]) in tab.text("#coach")
            assert not tab.scrolls("#coach"), step["text"]
            if "until" not in step:
                assert tab.page.get_attribute(".keypad .next", "data-key") == step["keys"][0]
            tab.press(step["keys"])
            assert english(step.get("shows")).replace("`", "") in tab.text("#coach")
        assert not (tab.scrolls("#coach") or tab.scrolls())
        assert tab.page.locator(".keypad").bounding_box() == keypad
        assert all(map(tab.is_whole_on_screen, ["#lesson", "#dots", ".keypad"]))
        if lesson.get("chart") == "growth":
            tab.view("verdict")
            assert "12 samples in time, and curves of L∞ 33 cm" in tab.chart("growth")
            assert tab.is_whole_on_screen("#growth")
        if lesson is not LESSONS[-1]:
            tab.click("#coach button")


def test_a_student_who_slips_or_strays_finds_the_way_back(device):
    tab = device(**PHONE)
    tab.press(keys.NEW + "12#")
    begin(tab, LESSONS[0])
    tab.press("18")
    tab.click("text=Back to the step")
    assert "cm 1_" in tab.display()
    tab.press("7#")
    assert "14.6 cm" in tab.chart("board")
    tab.press("16#")
    assert "was 14 cm, not 16" in tab.text("#coach")
    tab.press("C# 14*6#")
    assert "Fish 3 of 30" in tab.text("#coach")
    assert tab.page.locator("#strip rect").count() == 2
    tab.click("#leave")
    assert "total 1\n" in tab.display()


def test_a_lesson_claims_nothing_once_the_student_has_left_its_step(device):
    tab = device()
    begin(tab, LESSONS[0])
    tab.press("17# D2 10#30#")  # thirty fish, but by class
    assert "left the steps" in tab.text("#coach")
    begin(tab, LESSONS[2])
    tab.press("8")
    tab.view("samples")
    tab.click("#list .open")
    tab.press("8")
    assert "left the steps" in tab.text("#coach")
    begin(tab, LESSONS[3])
    tab.press("".join(step["keys"] for step in steps(LESSONS[3])) + "D")
    assert "left the steps" in tab.text("#coach")


def test_a_lesson_outlasts_a_reload_and_enter_does_not_restart_it(device):
    tab = device()
    begin(tab, LESSONS[0])
    tab.page.press("#again", "Enter")
    tab.page.keyboard.type("17\n14\n")
    assert "Fish 3 of 30" in tab.text("#coach")
    assert "total 2" in tab.reload()
    assert "Fish 3 of 30" in tab.text("#coach")
    tab.click("#leave")
    assert "No sample is open" in tab.reload()
