"""The handheld's worksheets as commands: each input is a flag, and each figure a line or a key."""

import argparse
import inspect
from importlib import import_module
from typing import Any

from saurida.ui import catalog, glossary

from . import output, reading
from .output import Record
from .worksheet_help import HELP

FLAGS = {"start": "--from", "end": "--to"}
CHOICES = {"unit": ["cm", "mm"], "per": ["year", "month"]}
MEANINGS = {
    "unit": "of the lengths (default: cm)",
    "per": "the time unit of the rates (default: year)",
    "schooling": "multiply M by 0.8, for herrings and their like",
    "uncorrected": "leave out the dt correction, as Pauly's Table 8 does",
    "t0": "the age at length 0 (default: 0)",
    "z": "total mortality",
    "full": "the first fully caught class, by its midpoint (default, as for Z: the catch curve's)",
    "m": "natural mortality",
    "f": "fishing mortality",
    "k": "von Bertalanffy's K",
    "start": "the range's first class, by its midpoint (default: proposed)",
    "end": "and its last",
}
LISTS = {"points": ["at", "y", "fitted", "age"], "capture": ["midpoint", "catch", "available", "p"]}


def add_group(parser: argparse.ArgumentParser, group: str) -> "argparse._SubParsersAction[Any]":
    methods = parser.add_subparsers(title="methods", metavar="METHOD", required=True)
    for command in catalog.sheets(group):
        summary = HELP[group, command][0]
        configure(methods.add_parser(command, help=summary, description=summary), group, command)
    parser.epilog = _example(group, catalog.sheets(group)[0])
    return methods


def _example(group: str, command: str) -> str:
    return f"example:\n  saurida {group} {command} {HELP[group, command][1]}"


def configure(parser: argparse.ArgumentParser, group: str, command: str) -> None:
    _, function, data, inputs, _ = catalog.sheet(group, command)
    parser.epilog = _example(group, command)
    if function == "catch_curve.by_length":
        inputs += " uncorrected"
    if group == "selection":  # a PC has the RAM to fit the catch curve for these as it goes
        inputs = inputs.replace("z full", "z? full?")
    for word in inputs.split():
        name = word.rstrip("?")
        flag = FLAGS.get(name, "--" + name.replace("_", "-"))
        prompt = glossary.prompt(name, "the length unit", "time unit")
        help = MEANINGS.get(name) or "; ".join(prompt).replace("none:", "default:")
        if name in CHOICES:
            parser.add_argument(flag, choices=CHOICES[name], help=help)
        elif name in ("schooling", "uncorrected"):
            parser.add_argument(flag, action="store_true", help=help)
        else:
            parser.add_argument(
                flag, dest=name, type=float, required=name == word, metavar="X", help=help
            )
    if data == "sample":
        reading.add_sample_options(parser)
    elif data:
        reading.add_table_options(parser, data.split())
    output.add_formats(parser)
    parser.set_defaults(run=run, worksheet=(group, command), inputs=inputs.replace("?", "").split())


def compute(group: str, command: str, data: list[list[float]], given: Record) -> Record:
    """The figures, the `inputs` with their defaults, and the `warnings`."""
    _, function, _, _, figures = catalog.sheet(group, command)
    module, name = function.split(".")
    method = getattr(import_module("saurida.methods." + module), name)
    call = inspect.signature(method).bind(
        *data, **{k: v for k, v in given.items() if v is not None}
    )
    result = method(*call.args, **call.kwargs)
    call.apply_defaults()
    record = {
        name: getattr(result, name) for name in (word.split(">")[0] for word in figures.split())
    }
    for name, keys in LISTS.items():
        if hasattr(result, name):
            record[name] = [dict(zip(keys, row, strict=False)) for row in getattr(result, name)]
    inputs = dict(list(call.arguments.items())[len(data) :])
    return record | {"inputs": inputs, "warnings": result.warnings}


def run(args: argparse.Namespace) -> None:
    group, command = args.worksheet
    data = catalog.sheet(group, command)[2]
    given = {name: getattr(args, name) for name in args.inputs}
    if data == "sample":
        sample = reading.read_sample(args)
        sample.check_linf(given.get("linf"))
        record = sample.annotate(compute(group, command, [sample.limits, sample.catches], given))
        output.note(sample.account())
    elif data:
        table = reading.read_table(args, data.split())
        record = compute(group, command, table.values, given)
        record["warnings"] += table.warnings
        output.note(table.account)
    else:
        record = compute(group, command, [], given)
    output.warn(record["warnings"])
    if args.json:
        output.print_json(record)
    else:
        _print(record)


def _print(record: Record) -> None:
    used = [
        f"{glossary.label(k)} {output.figure(v)}"
        for k, v in record["inputs"].items()
        if v is not None
    ]
    if used:
        print("With " + ", ".join(used), end="\n\n")
    output.print_table(
        [glossary.label(k), v] for k, v in record.items() if isinstance(v, int | float)
    )
    for name, value in record.items():
        if isinstance(value, str):
            print(value)
        elif name in LISTS:
            print()
            output.print_table([list(value[0]), *(row.values() for row in value)])
