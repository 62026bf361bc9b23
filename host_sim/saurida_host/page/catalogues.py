"""Every sentence, in each language, as the page takes them."""

import importlib
import pkgutil

import saurida.messages

from .. import language, messages


def read() -> dict[str, dict[str, object]]:
    sentences = {
        f"{topic.name}.{name}": sentence
        for package in (saurida.messages, messages)
        for topic in pkgutil.iter_modules(package.__path__)
        for name, sentence in importlib.import_module(
            f"{package.__name__}.{topic.name}"
        ).SENTENCES.items()
    }
    found = {code: language.Language(code).catalogue() for code in language.codes()}
    found["en"]["sentences"] = sentences
    return found
