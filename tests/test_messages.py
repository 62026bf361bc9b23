"""Every message has a sentence that its figures fill, and every sentence has a message."""

import ast
import importlib
import re

import pytest

from saurida.messages import Message, Refusal

from .conftest import ROOT

PACKAGES = {"saurida": "firmware/saurida", "saurida_host": "host_sim/saurida_host"}


def sentences():
    return {
        f"{path.stem}.{name}": sentence
        for package, folder in PACKAGES.items()
        for path in ROOT.glob(f"{folder}/messages/[!_]*.py")
        for name, sentence in importlib.import_module(
            f"{package}.messages.{path.stem}"
        ).SENTENCES.items()
    }


def uses():
    """Each key that a `Message(...)` may be given, with the names of its figures."""
    for folder in PACKAGES.values():
        for path in ROOT.glob(f"{folder}/**/*.py"):
            for call in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
                if isinstance(call, ast.Call) and ast.unparse(call.func) == "Message":
                    figures = {keyword.arg for keyword in call.keywords} - {"about"}
                    yield from ((key, figures) for key in keys(call.args[0]))


def keys(node):
    """A key is written out, so that it can be searched for."""
    if isinstance(node, ast.IfExp):
        return keys(node.body) + keys(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) else []


def test_every_message_has_its_sentence_and_its_figures():
    catalogue = sentences()
    for key, figures in uses():
        named = set(re.findall(r"%\((\w+)\)", str(catalogue[key])))
        assert None in figures or named <= figures, key  # None is **figures


def test_every_sentence_is_said():
    source = "".join(
        path.read_text(encoding="utf-8")
        for folder in PACKAGES.values()
        for kind in ("py", "html", "js", "ts", "tsx", "json")
        for path in ROOT.glob(f"{folder}/**/*.{kind}")
    )
    assert [key for key in sentences() if f'"{key}"' not in source] == []


def test_every_key_in_the_apps_files_has_its_sentence():
    page = ROOT / "host_sim/saurida_host/page"
    files = [page / "lessons.json", page / "assets/page.html", *page.glob("assets/scripts/**/*.*")]
    source = "".join(path.read_text(encoding="utf-8") for path in files)
    named = set(re.findall(r'"((?:app|lessons|reading)\.\w+)"', source))
    assert len(named) > 200 and named - sentences().keys() == set()


def test_no_sentence_names_a_flag():
    assert [key for key, text in sentences().items() if re.search(r"--[a-z]", str(text))] == []


def test_a_refusal_is_still_a_value_error_with_text():
    with pytest.raises(ValueError, match=r"^plain words$") as caught:
        raise Refusal("plain words")
    assert caught.value.message is None
    assert Message("topic.key", ("linf",), fish=3).figures == {"fish": 3}
