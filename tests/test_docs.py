"""The docs, followed as a new user would: their commands, keys and links."""

import re
import shlex
import shutil

import pytest

from saurida_host.commands.worksheets import GROUPS
from saurida_host.sim.board import Simulator

from .conftest import ROOT

PAGES = [ROOT / "README.md", *sorted([*ROOT.glob("docs/**/*.md"), *ROOT.glob("boards/*/*.md")])]
NEEDS_A_BOARD_OR_A_PERSON = re.compile(r"saurida (install|pull(?!.*--store)|sim$)")


def blocks(page, language):
    return re.findall(f"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


def commands(page):
    lines = "".join(blocks(page, "sh")).splitlines()
    return [x for x in lines if x.startswith("saurida ") and not NEEDS_A_BOARD_OR_A_PERSON.match(x)]


@pytest.mark.parametrize("page", list(filter(commands, PAGES)), ids=lambda page: page.stem)
def test_commands_print_what_is_quoted(page, saurida, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for line in commands(page):
        command, _, quoted = line.partition("# →")
        printed = saurida(*shlex.split(command)[1:]).replace(",", " ").split()
        assert printed and [word for word in quoted.split() if word not in printed] == [], line


@pytest.mark.parametrize("page", ["README.md", "docs/status.md", "docs/walk-through.md"])
def test_commands_give_the_answers_shown_under_them(page, saurida, monkeypatch):
    monkeypatch.chdir(ROOT)
    text = (ROOT / page).read_text(encoding="utf-8")
    shown = re.findall(
        r"^saurida ([^\n]*)\n```\n\n```text\n(.*?)```", text, re.DOTALL | re.MULTILINE
    )
    assert len(shown) == len(blocks(ROOT / page, "text")) > 0
    for command, answer in shown:
        assert saurida(*shlex.split(command)).startswith(answer)


def test_the_walk_through_goes_from_its_rows_to_a_brief(saurida, tmp_path, monkeypatch):
    page = ROOT / "docs/walk-through.md"
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    assert (tmp_path / "examples/landing-site.csv").read_text().startswith(*blocks(page, "csv"))
    saurida(*shlex.split(commands(page)[-1])[1:])
    recommendation = blocks(page, "text")[-1].splitlines()[2]
    assert recommendation in (tmp_path / "brief.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("page", "figures"),
    [
        ("cohort", pytest.approx([8949.4796, 0.611203, 4.219906, 9.412227])),
        ("verdict", pytest.approx([0.25, 15.5], abs=0.005)),  # as the commands give them
    ],
)
def test_the_python_examples(page, figures, capsys):
    (example,) = blocks(ROOT / f"docs/methods/{page}.md", "python")
    exec(example, {})
    assert [float(word) for word in capsys.readouterr().out.split()] == figures


def test_every_method_has_an_example():
    text = " ".join(commands(ROOT / "docs/methods/simple.md"))
    text = text.replace("saurida catch-curve", "mortality catch-curve")
    names = [f"{group} {sheet.command} " for group in GROUPS for sheet in GROUPS[group]]
    assert [name for name in names if name not in text] == []


def test_the_field_guides_keys_give_its_screens(root):
    board = Simulator(root)
    screens = blocks(ROOT / "docs/field-guide.md", "text")
    assert len(screens) > 5
    for screen in screens:
        top, *lines, _ = screen.splitlines()
        if top.endswith("Switch off and on"):
            board = Simulator(root)
        else:
            board.press(top.split("Press")[1].replace(" ", ""))
        assert [line.strip("│") for line in lines] == board.chip.lines()


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def test_links_lead_somewhere():
    links = [
        (page.parent / (target or page.name), anchor)
        for page in PAGES
        for target, anchor in re.findall(
            r'(?:\]\(|src=")(?!http)([^)"#]*)#?([^)"]*)', page.read_text(encoding="utf-8")
        )
    ]
    assert len(links) > 20
    assert [path for path, _ in links if not path.exists()] == []
    assert [(path, name) for path, name in links if name and name not in anchors(path)] == []
