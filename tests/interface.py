"""Lists what a checkout promises: its public names, flags and JSON fields, one to a line.

To freeze a release, run this in its checkout: python -m tests.interface > tests/released/COMMIT.txt
"""

import argparse
import ast
import contextlib
import io
import json
import re
from pathlib import Path

import saurida
from saurida_host import cli

LAYERS = "methods", "storage", "drivers"
LIZARDFISH = "examples/lizardfish.csv --linf 37.07 --k 0.1179 --terminal-f 0.5"
JSON_COMMANDS = (
    "demo --trace",
    "assess " + LIZARDFISH,
    "what-if " + LIZARDFISH,
    "fit examples/f-at-length.csv --trace",
    "tally examples/goatfish.csv",
    "catch-curve examples/goatfish.csv --linf 23.1 --k 0.59",
    "selection catch-curve examples/goatfish.csv --linf 23.1 --k 0.59 --m 1.36",
    "presets",
    "status examples/goatfish.csv --linf 23.1 --k 0.59 --m 1.36",
    "advise examples/goatfish.csv --linf 23.1 --k 0.59 --m 1.36",
    "maturity examples/staged.csv --mature III+",
    "lookup Nemipterus hexodon",
    "growth elefan examples/monthly.csv",
    "growth modes examples/monthly.csv",
)


def names():
    """What each public module lists in its `__all__`, read from the source."""
    package = Path(saurida.__file__).parent
    for layer in LAYERS:
        for path in sorted(package.glob(f"{layer}/[!_]*.py")):
            body = ast.parse(path.read_text(encoding="utf-8")).body
            defined = list(_defined(body, ""))
            for name in exported(body):
                own = [line for line in defined if re.match(rf"{name}\b", line)]
                yield from (f"saurida.{layer}.{path.stem}:{line}" for line in own or [name])


def exported(body):
    (listed,) = [node.value for node in body if ast.unparse(node).startswith("__all__ = ")]
    return ast.literal_eval(listed)


def _defined(body, prefix):
    for node in body:
        if isinstance(node, ast.FunctionDef):
            if node.name == "__init__" or not node.name.startswith("_"):
                yield prefix + node.name + _signature(node)
        elif isinstance(node, ast.ClassDef):
            yield prefix + node.name
            yield from _defined(node.body, f"{prefix}{node.name}.")
        elif isinstance(node, ast.Assign | ast.AnnAssign) and node.value:
            targets = node.targets if isinstance(node, ast.Assign) else [node.target]
            for name in (child for target in targets for child in ast.walk(target)):
                if isinstance(name, ast.Name) and not name.id.startswith("_"):
                    yield prefix + name.id


def _signature(function):
    if "property" in map(ast.unparse, function.decorator_list):
        return ""  # it is read, not called
    for argument in ast.walk(function.args):
        if isinstance(argument, ast.arg):
            argument.annotation = None
    return f"({ast.unparse(function.args)})"


def flags():
    for command in cli.COMMANDS:
        yield from _flags(cli._parser(command), "saurida")


def _flags(parser, words):
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for name, child in action.choices.items():
                yield from _flags(child, f"{words} {name}")
        for flag in action.option_strings:
            yield f"{words} {flag}"
            yield from (f"{words} {flag} {choice}" for choice in action.choices or ())


def fields():
    for command in JSON_COMMANDS:
        with contextlib.redirect_stdout(io.StringIO()) as out:
            cli.main([*command.split(), "--json"])
        yield from _fields(json.loads(out.getvalue()), f"json {command.split()[0]} ")


def _fields(value, path):
    if isinstance(value, list) and value:
        yield from _fields(value[0], path + "[]")
    elif isinstance(value, dict):
        for key, child in value.items():
            yield f"{path}.{key}"
            yield from _fields(child, f"{path}.{key}")


if __name__ == "__main__":
    print(*dict.fromkeys([*names(), *flags(), *fields()]), sep="\n")
