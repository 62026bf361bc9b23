"""The app in each language, on a small phone."""

import pytest

from saurida_host import language
from saurida_host.messages import Message
from saurida_host.page import lessons
from tools.browser import PHONE

from .. import keys

SMALL = PHONE | {"viewport": {"width": 375, "height": 667}}
LOCALES = {"th": "th-TH", "id": "id-ID", "es": "es-ES"}
TOO_WIDE = "nodes => nodes.filter(x => x.scrollWidth > x.clientWidth + 1).map(x => x.textContent)"


@pytest.mark.parametrize("code", language.codes()[1:])
def test_it_follows_the_phone_and_keeps_the_english_within_a_tap(device, code):
    def said(key, **figures):
        return language.Language(code).say(Message(key, **figures))

    tab = device(locale=LOCALES.get(code, code), **SMALL)
    assert tab.page.get_attribute("html", "lang") == code
    assert tab.text("nav [data-view=lessons]") == said("app.lessons") != "Lessons"
    assert "No sample is open" in tab.display()
    tab.press(keys.NEW + keys.LIZARDFISH + keys.TABLE)
    for view in "keypad", "samples", "assess", "lessons", "verdict":
        tab.view(view)
        assert tab.page.eval_on_selector_all("html, nav, .view", TOO_WIDE) == [], view
    translated = tab.text("#headline")
    tab.click("#verdict .translated summary")
    english = tab.page.inner_text("#english")
    assert "chance that the stock" in english and translated not in english
    assert said("app.translated_by_a_model") in tab.page.inner_text("#verdict")
    stored = tab.csv(1)

    tab.page.select_option("#language", "en")
    tab.reload()
    tab.view("verdict")
    assert english.startswith(tab.text("#headline")) and tab.csv(1) == stored


def test_numbers_and_dates_follow_the_region(device):
    for locale, date, weight in ("en-GB", "21 Dec 2026", "2.5"), ("en-DK", "21 Dec 2026", "2,5"):
        tab = device(locale=locale)
        tab.press(keys.NEW + "12# D63 40#2*5##")
        assert f"{date} · station 3 · raised from {weight} kg" in tab.samples()[0]


@pytest.mark.parametrize("code", language.codes()[1:])
def test_lessons_quote_the_handhelds_english(code):
    for lesson in lessons.read():
        for step in *lesson["steps"], lesson["question"]:
            shows = language.Language(code).say(Message(step["shows"])) if step["quotes"] else ""
            assert sorted(" ".join(shows.split("`")[1::2]).split()) == sorted(step["quotes"])
