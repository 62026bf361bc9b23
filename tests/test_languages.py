"""Each language has every sentence with its figures, and speaks wherever it is promised."""

import re
import shutil
import unicodedata

import polib
import pytest

from saurida.messages import Message
from saurida.ui.kit.accents import unaccented
from saurida_host import language
from saurida_host.language import FIGURE, LOCALES, Language, codes
from saurida_host.messages import Message as HostMessage
from saurida_host.sim.board import Simulator
from tools import locales

from .conftest import ROOT

GOATFISH = (
    ROOT / "examples/goatfish.csv",
    "--linf",
    23.1,
    "--k",
    0.59,
    "--m",
    1.36,
    "--gear",
    "trawl",
)
OTHERS = codes()[1:]
ENGLISH_WORDS = re.compile(r"\b(the|that|of|and|is|fish|chance|size|catch|years?)\b")


def figures(sentence):
    return {found[0] for found in FIGURE.finditer(sentence) if found[1]}


def faults(file):
    entries = {entry.msgctxt: entry for entry in file.translated_entries()}
    for key, english in locales.sentences():
        entry = entries.get(key)
        if not entry or (entry.msgid, entry.msgid_plural) != (*english, "")[:2]:
            yield f"{key} is missing, or its English has changed"
            continue
        *singular, last = [*entry.msgstr_plural.values()] or [entry.msgstr]
        wanted = figures(english[-1])
        if figures(last) != wanted or any(figures(form) - wanted for form in singular):
            yield f"{key} has other figures"
        if any("%" in FIGURE.sub("", form) for form in (*singular, last)):
            yield f"{key} has a lone %"


@pytest.fixture
def spanish(tmp_path, monkeypatch):
    """A copy to spoil, which is then the only language."""
    for module in language, locales:
        monkeypatch.setattr(module, "LOCALES", tmp_path)
    return polib.pofile(str(shutil.copy(LOCALES / "es.po", tmp_path)))


@pytest.mark.parametrize("code", OTHERS)
def test_no_key_or_figure_is_missing(code):
    assert {"th", "id", "es"} <= set(OTHERS)
    assert list(faults(polib.pofile(str(LOCALES / f"{code}.po")))) == []


def test_a_missing_key_or_figure_is_noticed_and_english_stands_in(spanish):
    spanish.remove(spanish.find("Cannot tell", msgctxt="verdict.cannot_tell"))
    by_key = {entry.msgctxt: entry for entry in spanish}
    by_key["verdict.of_year"].msgstr = "Sin cifra."
    by_key["verdict.too_hard"].msgid = "Older words"
    assert {fault.split()[0] for fault in faults(spanish)} >= {
        "verdict.cannot_tell", "verdict.of_year", "verdict.too_hard",
    }  # fmt: skip
    spanish.save()
    for key in "verdict.cannot_tell", "verdict.too_hard":
        assert Language("es").say(Message(key)) == str(Message(key))


def test_a_new_language_is_one_file(spanish, saurida, tmp_path):
    locales.main("sw")
    file = polib.pofile(str(tmp_path / "sw.po"))
    (entry,) = (each for each in file if each.msgctxt == "verdict.hold_effort")
    entry.msgstr = "Usiongeze juhudi."
    file.save()
    printed = saurida("status", *GOATFISH, "--language", "sw")
    assert "Usiongeze juhudi." in printed and "chance that the stock" in printed


def test_plurals_and_numbers_follow_the_language_but_names_do_not():
    spanish = Language("es")
    named = {"name": "K", "species": "A. bus"}
    one, many = (
        spanish.say(HostMessage("fishbase.from_the_genus", count=n, **named)) for n in (1, 5)
    )
    assert "estudios" in many and "estudios" not in one and "A. bus" in one
    assert "23,1" in spanish.say(Message("stock.linf_too_small", linf=23.1))
    assert "23.1" in Language("th").say(Message("stock.linf_too_small", linf=23.1))
    assert [spanish.say(x) for x in ("15.5 cm", "2024.csv", "0.1.0")] == [
        "15,5 cm",
        "2024.csv",
        "0.1.0",
    ]


@pytest.mark.parametrize("code", OTHERS)
@pytest.mark.parametrize("command", ["status", "advise"])
def test_the_text_is_translated_and_json_and_csv_are_not(saurida, command, code):
    text = saurida(command, *GOATFISH, "--language", code)
    assert ENGLISH_WORDS.findall(re.sub(r"\(--.*?\)", "", text)) == []
    for form in "--json", "--csv":
        assert saurida(command, *GOATFISH, form, "--language", code) == saurida(
            command, *GOATFISH, form
        )
    refusal = saurida.refuses(command, GOATFISH[0], "--linf", 2, "--language", code)
    assert refusal != saurida.refuses(command, GOATFISH[0], "--linf", 2)


def test_the_brief_is_translated_and_keeps_the_english_verdict(saurida, tmp_path):
    saurida("report", *GOATFISH, "--language", "th", "--bootstrap", 0, "-o", tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    brief = re.sub("<.*?>", " ", page.partition("</style>")[2].partition('<div class="page"')[0])
    verdict = saurida.json("status", *GOATFISH)["verdict"]
    assert '<html lang="th">' in page and verdict in brief
    assert ENGLISH_WORDS.findall(brief.replace(verdict, "")) == []


def test_accented_names_show_as_plain_letters(saurida, write, root):
    for letter in map(chr, [*range(0xC0, 0x180), 0x1A1, 0x1B0, *range(0x1EA0, 0x1EFA)]):
        bare, *accents = unicodedata.normalize("NFD", letter)
        assert unaccented(letter) == bare if accents else unaccented(letter).isascii()
    saurida("species", write("code,name\n1,Ñandú ce\u0301\n"), "--store", root)
    board = Simulator(root)
    board.press("#20261221#1#1##1#1#")
    assert "Nandu ce" in board.chip.lines()[0]
