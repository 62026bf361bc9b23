"""The reader's entry points for fish by length."""

import re
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from ..messages import Message, Refusal, cause_of
from . import cells, names
from .counting.routes import BLANK_GROUP, Accumulator
from .counting.tally import Tally, merged
from .detection.columns import Role
from .files import check_flags, read_files
from .paths import File, files_of
from .pooling import slips
from .pooling.assemble import Assembler
from .request import SampleRequest
from .sample import Group, Groups, Sample
from .sheet import in_file


def read_sample(request: SampleRequest) -> Sample:
    """Every fish that the request keeps, pooled."""
    sample = _read(replace(request, by=()), False).groups[0].sample
    assert sample
    return sample


def read_groups(request: SampleRequest) -> Groups:
    """A sample or an error for each group of `request.by`, and for each species of a pull."""
    return _read(request, True)


def _read(request: SampleRequest, species_apart: bool) -> Groups:
    warnings: list[Message] = []
    files = files_of(request, warnings)
    is_pulled = all(file.pulled for file in files)
    asked = list(dict.fromkeys(map(cells.label, request.by)))
    implied = species_apart and is_pulled and not {"species", "name"} & {*map(str.lower, asked)}
    by = ["species"] * implied + asked
    accumulator, reading = read_files(files, replace(request, by=by), warnings)
    _add_staged_fish(files, replace(request, by=by), accumulator)
    tallies = sorted(accumulator.tallies.values(), key=_natural_order)
    if implied and len({tally.values[0] for tally in tallies}) < 2:
        implied, by = False, asked
        accumulator.roles = accumulator.roles[1:]
        for tally in tallies:
            tally.values = tally.values[1:]
    of_a_species = Role.SPECIES in accumulator.roles
    assembler = Assembler(tallies, reading, request, apart=is_pulled and of_a_species)
    try:
        check_flags(accumulator, warnings)
        if not tallies:
            raise Refusal(
                "no row meets every --where" if request.where else Message("reading.no_fish")
            )
        whole = None if by else assembler.sample(tallies[0])
    except ValueError as error:
        name = reading["file"] if request.more_files or request.file == "-" else request.file
        raise Refusal(in_file(name, error)) from None
    warnings = list(dict.fromkeys(warnings + slips.spellings(tallies)))
    if whole:
        whole = replace(whole, warnings=warnings + whole.warnings)
        return Groups([], [Group("all", {}, None, whole, None)], whole.reading, [], lambda _: whole)

    def pooled(groups: list[Group]) -> Sample:
        chosen = [tuple(group.values.values()) for group in groups]
        return assembler.sample(merged([t for t in tallies if t.values in chosen]), of_a_species)

    groups = [_group(tally, by, accumulator, assembler, implied) for tally in tallies]
    return Groups(by, groups, reading, warnings, pooled)


def _add_staged_fish(files: list[File], request: SampleRequest, accumulator: Accumulator) -> None:
    """A pull's classes do not say which fish were mature. The fish.csv beside them does."""
    beside = {
        Path(file.path).with_name("fish.csv"): file for file in files if file.pulled == "cruise"
    }
    tables = [File(str(path), True, "fish", file.elsewhere) for path, file in beside.items()]
    # Its columns are fewer, so a condition may name one that it lacks.
    with suppress(ValueError, OSError):
        singly = read_files(tables, request, [])[0].tallies if tables else {}
        for key in singly.keys() & accumulator.tallies.keys():
            accumulator.tallies[key].staged = singly[key].staged


def _group(
    tally: Tally, by: list[str], accumulator: Accumulator, assembler: Assembler, named: bool
) -> Group:
    """If `named`, the first value is a species' code, and its name is put before it."""
    years = [
        v for v, role in zip(tally.values, accumulator.roles, strict=True) if role is Role.YEAR
    ]
    year = int(years[0][:4]) if years and re.fullmatch(r"\d{4}(\.0)?", years[0]) else None
    group = Group(
        ", ".join(tally.values), dict(zip(by, tally.values, strict=True)), year, None, None
    )
    try:
        sample = assembler.sample(tally, Role.SPECIES in accumulator.roles)
    except ValueError as error:
        return group._replace(error=cause_of(error))
    if named and (name := sample.label("species_name")):
        group = group._replace(name=", ".join([f"{name} ({tally.values[0]})", *tally.values[1:]]))
    return group._replace(sample=sample)


def _natural_order(tally: Tally) -> list[tuple[int, float, list[tuple[int, str]]]]:
    """Months in their order, 9 before 10, and the blank last."""

    def place(value: str) -> tuple[int, float, list[tuple[int, str]]]:
        parts = re.findall(r"(\d{1,15})|(\D+)", value.casefold())
        return (
            value == BLANK_GROUP,
            names.month_of(value),
            [(int(n or -1), text) for n, text in parts],
        )

    return [*map(place, tally.values)]
