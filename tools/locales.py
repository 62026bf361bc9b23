"""Make a language's gettext file, or bring it up to date with the English.

    python -m tools.locales CODE

A new sentence gets an empty entry. One whose English has changed is marked fuzzy, and is not used
until a translator has cleared that mark.
"""

import pkgutil
import sys
from collections.abc import Iterator
from importlib import import_module

import polib

from saurida_host.language import LOCALES, english

CATALOGUES = "saurida.messages", "saurida_host.messages"
ENGLISH_ONLY = "card", "image"  # the topics that only the handheld, or its installer, says
NEW_HEADER = {
    "Project-Id-Version": "saurida",
    "MIME-Version": "1.0",
    "Content-Type": "text/plain; charset=UTF-8",
    "Content-Transfer-Encoding": "8bit",
    "Plural-Forms": "nplurals=2; plural=(n != 1);",
    "X-Decimal-Mark": ".",
    "X-Full-Stop": ".",
}


def sentences() -> Iterator[tuple[str, tuple[str, ...]]]:
    """Every key, with its English."""
    for catalogue in CATALOGUES:
        for topic in pkgutil.iter_modules(import_module(catalogue).__path__):
            names = import_module(f"{catalogue}.{topic.name}").SENTENCES
            for name in () if topic.name in ENGLISH_ONLY else names:
                yield f"{topic.name}.{name}", english(catalogue, f"{topic.name}.{name}")


def update(file: polib.POFile) -> None:
    known = {entry.msgctxt: entry for entry in file}
    forms = int(file.metadata["Plural-Forms"].partition("nplurals=")[2].partition(";")[0])
    file.clear()
    for key, (singular, *plural) in sorted(sentences()):
        entry = known.get(key) or polib.POEntry(msgctxt=key)
        if entry.msgid and (entry.msgid, entry.msgid_plural) != (singular, "".join(plural)):
            entry.flags = sorted({*entry.flags, "fuzzy"})
        entry.msgid, entry.msgid_plural = singular, "".join(plural)
        if plural and not entry.msgstr_plural:
            entry.msgstr_plural = dict.fromkeys(range(forms), entry.msgstr)
        file.append(entry)


def main(code: str) -> None:
    path = LOCALES / f"{code}.po"
    file = polib.pofile(str(path), wrapwidth=0) if path.exists() else polib.POFile(wrapwidth=0)
    file.metadata = NEW_HEADER | {"Language": code, "X-Language-Name": code} | file.metadata
    update(file)
    file.save(str(path), newline="\n")
    print(f"{path.name}: {len(file) - len(file.translated_entries())} sentences to translate")


if __name__ == "__main__":
    main(*sys.argv[1:]) if len(sys.argv) == 2 else sys.exit(__doc__)
