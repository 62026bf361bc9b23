"""The import rules: between layers, between folders, and no circle anywhere.

An import counts wherever it stands: at the top, in a function, or only for the type checker.
"""

import ast
import graphlib

import pytest

from .conftest import ROOT

TYPING = {"collections.abc", "typing", "typing_extensions"}
LAYERS = {
    "messages": {"sys"},
    "methods": {"math", "saurida.messages"},
    "worksheets": {"saurida.messages", "saurida.methods"},
    "storage": {
        "binascii",
        "hashlib",
        "os",
        "struct",
        "time",
        "sys",
        "saurida.messages",
        "saurida.methods",
    },
    "actions": {"saurida.messages", "saurida.methods", "saurida.storage"},
    "ui": {
        "gc",
        "sys",
        "saurida",
        "saurida.actions",
        "saurida.messages",
        "saurida.methods",
        "saurida.storage",
        "saurida.worksheets",
    },
    "drivers": {"machine", "os", "rp2", "time"},
}
# Each may import only from those after it.
UI = "app home methods_menu help results growth forms entry card samples stock session kit"
HOST = "commands report output analysis reading records"


def modules():
    for top in "firmware/saurida", "host_sim/saurida_host", "tools":
        for path in sorted((ROOT / top).rglob("*.py")):
            parts = path.relative_to((ROOT / top).parent).with_suffix("").parts
            yield ".".join(parts).removesuffix(".__init__"), (path, parts[:-1])


MODULES = dict(modules())


def imports(source, package):
    """The modules that it names. `from a import b` names a.b if that is a module, and else a."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else ()
            parent = ".".join(filter(None, [*base, node.module]))
            for alias in node.names:
                yield f"{parent}.{alias.name}" if f"{parent}.{alias.name}" in MODULES else parent


GRAPH = {
    name: set(imports(path.read_text(encoding="utf-8"), package))
    for name, (path, package) in MODULES.items()
}


def edges(package):
    found = [(name, to) for name in GRAPH if within(name, package) for to in GRAPH[name]]
    assert found
    return found


def within(name, package):
    return f"{name}.".startswith(f"{package}.")


def room(name):
    return ".".join(name.split(".")[:2]) if name.startswith("saurida") else name


def test_imports_are_found_wherever_they_stand():
    source = "import a\nif TYPE_CHECKING:\n from .b import B\ndef f():\n from .. import session"
    found = set(imports(source, ("saurida", "ui", "kit")))
    assert found == {"a", "saurida.ui.kit.b", "saurida.ui.session"}


@pytest.mark.parametrize("layer", LAYERS)
def test_a_layer_imports_only_what_it_may(layer):
    allowed = LAYERS[layer] | TYPING | {"saurida." + layer}
    assert [edge for edge in edges("saurida." + layer) if room(edge[1]) not in allowed] == []


@pytest.mark.parametrize(("package", "order"), [("saurida.ui", UI), ("saurida_host", HOST)])
def test_imports_between_folders_run_one_way(package, order):
    ranks = {f"{package}.{folder}": rank for rank, folder in enumerate(order.split())}

    def rank(name):
        return next((ranks[folder] for folder in ranks if within(name, folder)), None)

    ranked = [(name, to) for name, to in edges(package) if None not in (rank(name), rank(to))]
    assert [(name, to) for name, to in ranked if rank(to) < rank(name)] == []


def test_every_folder_of_screens_has_its_place_in_the_order():
    folders = {name.split(".")[2] for name in GRAPH if name.startswith("saurida.ui.")}
    assert folders == set(UI.split())


def test_the_kit_knows_nothing_of_fish():
    kit = "saurida.ui.kit"
    assert [to for _, to in edges(kit) if within(to, "saurida") and not within(to, kit)] == []


def test_no_files_import_each_other_in_a_circle():
    graphlib.TopologicalSorter(GRAPH).prepare()  # its CycleError names the files


def test_only_the_commands_know_argparse():
    knowing = {room(name) for name, to in edges("saurida_host") if to == "argparse"}
    assert knowing == {"saurida_host.cli", "saurida_host.commands"}


def test_the_command_line_imports_no_screen():
    knowing = {room(name) for name, to in edges("saurida_host") if within(to, "saurida.ui")}
    assert knowing <= {"saurida_host.page", "saurida_host.sim"}
