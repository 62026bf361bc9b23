"""The brief: a report's first page, for a reader who knows no M or L∞.

Its pictures are drawn by the browser, so that it needs no Matplotlib, and shows any script.
"""

from pathlib import Path

import jinja2

from saurida import __version__

from ..language import ENGLISH, Language
from ..messages import Message
from ..output import advice, status
from ..records import Record
from . import overview


def render(record: Record, title: str, language: Language = ENGLISH, evidence: str = "") -> str:
    """`record` is `analysis.brief`'s, or has such `groups`. `evidence` is HTML to follow it."""
    page = environment(title, language).get_template("page.html")
    return page.render(record=record, evidence=evidence)


def environment(title: str, language: Language) -> jinja2.Environment:
    found = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )

    def sentence(message: object) -> str:
        phrase = language.say(message)
        stop = "" if phrase.endswith((".", "?")) else language.full_stop
        return phrase[:1].upper() + phrase[1:] + stop

    found.filters |= {"word": language.say, "sentence": sentence}
    found.globals |= {
        "title": title,
        "language": language,
        "version": __version__,
        "say": lambda key, **figures: language.say(Message(key, (), **figures)),
        "overview": overview,
        "status_text": status,
        "advice_text": advice,
    }
    return found
