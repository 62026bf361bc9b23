"""Messages in the user's language. Each language is one gettext file in `locales/`.

An entry's context is its message's key, and its source is the English sentence. Where there is no
entry, or the English has changed since it was translated, the English is said.
"""

import gettext
import re
from importlib import import_module
from pathlib import Path
from typing import cast

from saurida.messages import Message

from .records import Record

LOCALES = Path(__file__).with_name("locales")
FIGURE = re.compile(r"%%|%\((\w+)\)[-+0-9.]*[sdfgr]")
# Text that is only a figure, with any unit: "12.5 cm", "0.3-0.9". A version or a name is not.
_NUMERIC = re.compile(r"(?!\d+\.\d+\.)[-+<>0-9.%=/ ]+(cm|mm|K)?( ?[A-Z]L)?")
# The few English words that a message takes as a figure.
_WORDS = {"year": "label.year", "month": "label.month", "maturity": "label.l50"}


def codes() -> list[str]:
    return ["en", *sorted(path.stem for path in LOCALES.glob("*.po"))]


def english(catalogue: str, key: str) -> tuple[str, ...]:
    """Its sentence, or its singular and plural."""
    topic, _, name = key.partition(".")
    sentence = import_module(f"{catalogue}.{topic}").SENTENCES[name]
    return (sentence,) if isinstance(sentence, str) else tuple(sentence)


class Language:
    def __init__(self, code: str = "en") -> None:
        self.code = code
        self._entries: dict[str, tuple[tuple[str, ...], list[str]]] = {}
        header: dict[str, str] = {}
        if code != "en":
            import polib

            file = polib.pofile(str(LOCALES / f"{code}.po"))
            header = file.metadata
            for entry in file.translated_entries():
                source = (entry.msgid, entry.msgid_plural) if entry.msgid_plural else (entry.msgid,)
                forms = [form for _, form in sorted(entry.msgstr_plural.items())]
                self._entries[entry.msgctxt or ""] = source, forms or [entry.msgstr]
        self.name = header.get("X-Language-Name", "English")
        self.decimal_mark = header.get("X-Decimal-Mark", ".")
        self.full_stop = header.get("X-Full-Stop", ".").replace("none", "")
        self._plural = header.get("Plural-Forms", "plural=n != 1").split("plural=")[1].strip("; ")

    def say(self, message: object) -> str:
        """A message, or a figure as text. Any other text is left as it is."""
        if not isinstance(message, Message):
            text = str(message)
            return text.replace(".", self.decimal_mark) if _NUMERIC.fullmatch(text) else text
        source, forms = self._entries.get(message.key, ((), []))
        if not forms or source != english(message.catalogue, message.key):
            return str(message)
        figures = message.figures
        form = gettext.c2py(self._plural)(cast(int, figures["count"])) if source[1:] else 0
        return FIGURE.sub(lambda found: self._figure(found, figures), forms[form])

    def _figure(self, found: re.Match[str], figures: dict[str, object]) -> str:
        if not found[1]:
            return "%"
        figure = figures[found[1]]
        if isinstance(figure, str) and _WORDS.get(figure) in self._entries:
            return self._entries[_WORDS[figure]][1][0]
        return self.say(figure if isinstance(figure, Message) else found[0] % figures)

    def catalogue(self) -> Record:
        """As plain data, for the app. `plural` is gettext's expression in n."""
        sentences = {key: forms for key, (_, forms) in self._entries.items()}
        about = {"code": self.code, "name": self.name, "decimal_mark": self.decimal_mark}
        return about | {"plural": self._plural, "sentences": sentences}


ENGLISH = Language()
