"""The files of `saurida pull`, which hold the same fish several times over."""

import csv
import re
from collections import Counter, defaultdict
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ..messages import Message, Refusal
from .request import SampleRequest

COUNTED = "counted=yes"  # the other rows of cruise.csv are the same fish again, in or out of pools
_COLUMNS = {"sample", "date", "station", "species", "sex", "unit", "lower", "upper", "catch"}
_SAMPLE_FILE = re.compile(r"sample-(\d+)(?:-(\d+))?\.csv")
_BESIDE = re.compile(r"(sample-[\d-]+|fish|species)\.csv")
_CHANGED = ValueError, LookupError, TypeError, csv.Error  # what a file that was edited may raise
_MOST_TRIES = 5000  # in the search for the members of one pool


class _Pulled(NamedTuple):
    path: Path
    number: int
    about: tuple[str, ...]  # its date, station and species
    members: list[int]
    raised: bool
    catches: Counter[tuple[float, float]]  # by class


def header(path: Path) -> list[str]:
    """Its columns, if it is a cruise.csv or a sample's file. A spreadsheet may have saved it."""
    if not path.is_file():
        return []
    with path.open("rb") as file:
        line = file.readline(400).decode("utf-8-sig", "replace")
    found = re.split(r"[,;\t]", line.strip().replace('"', ""))
    return found if _COLUMNS | {"measured", "catch_kg"} <= set(found) else []


def as_pulled(request: SampleRequest, columns: list[str]) -> SampleRequest:
    """With the flags that such a file needs. Its `catch` is raised already."""
    if not (request.shape or request.length_column or request.count_columns):
        request = replace(request, length_column="lower", count_columns=["catch"])
    asked = [re.split("[=!<>]", condition)[0].strip().lower() for condition in request.where]
    one_sample = [c for c in request.where if re.fullmatch(r"(?i)sample *= *\d+", c)]
    # A pool that is asked for by its number is read, though its members are the ones counted.
    if "counted" in columns and "counted" not in asked and len(one_sample) != 1:
        request = replace(request, where=[*request.where, COUNTED])
    return replace(request, raise_by=request.raise_by or "none")


def tell_of_pools(skipped: dict[str, int]) -> None:
    """Where COUNTED is the only condition, no fish is lost with the rows that fail it."""
    if "filtered out" in skipped:
        skipped["of pools (their fish are counted in other rows)"] = skipped.pop("filtered out")


def each_fish_once(paths: list[Path], warnings: list[Message]) -> list[Path]:
    """Without the files whose fish are in another of them."""
    whole = {path.parent for path in paths if path.name == "cruise.csv" and header(path)}
    paths = [p for p in paths if p.parent not in whole or not _BESIDE.fullmatch(p.name)]
    folders = defaultdict(list)
    for path in paths:
        if _SAMPLE_FILE.fullmatch(path.name) and header(path):
            folders[path.parent].append(path)
    dropped = {p for p in paths if p.parent in folders and p.name in ("fish.csv", "species.csv")}
    for own in folders.values():
        samples = [sample for path in own if (sample := _read(path))]
        kept = _without_pools(_newest(samples, warnings), warnings)
        dropped |= {s.path for s in samples} - {s.path for s in kept if s.catches.total()}
    if any(path.name == "fish.csv" for path in dropped):
        warnings.append(Message("reading.fish_table"))
    kept_paths = [path for path in paths if path not in dropped] or paths[:1]
    return _without_earlier_pulls(kept_paths, warnings)


def _without_earlier_pulls(paths: list[Path], warnings: list[Message]) -> list[Path]:
    """Two folders may hold one board's samples, as they were on two days."""
    held = {path: _samples_in(path) for path in paths if header(path)} if len(paths) > 1 else {}
    kept: list[Path] = []
    for path in sorted(held, key=lambda path: -sum(map(Counter.total, held[path].values()))):
        for other in kept:
            ours, theirs = held[path], held[other]
            shared = [about for about in ours if about in theirs]
            if shared and all(ours[about] <= theirs.get(about, Counter()) for about in ours):
                warnings.append(Message("reading.held_elsewhere", file=path, other=other))
                break
            if shared and path.parent != other.parent:
                number, date = shared[0][:2]
                raise Refusal(
                    Message(
                        "reading.sample_twice", file=path, other=other, sample=number, date=date
                    )
                )
        else:
            kept.append(path)
    return [path for path in paths if path in kept or path not in held]


def _samples_in(path: Path) -> dict[tuple[str, ...], Counter[str]]:
    """Each one's fish measured by class, under its number, date, station and species."""
    found: dict[tuple[str, ...], Counter[str]] = defaultdict(Counter)
    with suppress(*_CHANGED), path.open(encoding="utf-8-sig", newline="") as file:
        for row in csv.DictReader(file):
            about = row["sample"], row["date"], row["station"], row["species"]
            found[about][row["lower"]] += int(row["measured"])
    return dict(found)


def _read(path: Path) -> _Pulled | None:
    """None for a file that was changed since, which is then read as any other."""
    try:
        with path.open(encoding="utf-8-sig", newline="") as file:
            rows = list(csv.DictReader(file))
        catches = {(float(row["lower"]), float(row["upper"])): float(row["catch"]) for row in rows}
        first = rows[0]
        return _Pulled(
            path,
            int(first["sample"]),
            (first["date"], first["station"], first["species"]),
            [int(number) for number in (first.get("pool_of") or "").split("+") if number],
            bool(first["catch_kg"]),
            +Counter(catches),
        )
    except _CHANGED:
        return None


def _newest(samples: list[_Pulled], warnings: list[Message]) -> list[_Pulled]:
    """sample-0001-2.csv is a later pull of sample-0001.csv, unless it came from another board."""

    def version(sample: _Pulled) -> int:
        found = _SAMPLE_FILE.fullmatch(sample.path.name)
        return int(found[2] or 1) if found else 1

    kept: list[_Pulled] = []
    for old in sorted(samples, key=version, reverse=True):
        later = [new for new in kept if new.number == old.number]
        same = [new for new in later if new.about == old.about or old.catches <= new.catches]
        if same:
            warnings.append(
                Message("reading.later_pull", file=old.path.name, other=same[0].path.name)
            )
            continue
        if later:
            warnings.append(
                Message("reading.same_number", file=old.path.name, other=later[0].path.name)
            )
        kept.append(old)
    return sorted(kept, key=lambda sample: sample.number)


def _without_pools(samples: list[_Pulled], warnings: list[Message]) -> list[_Pulled]:
    """A pool goes, unless it holds a member that is not here: then the others go."""
    present = {sample.number for sample in samples}
    kept: list[_Pulled] = []
    for sample in samples:
        members = sample.members or _members(sample, kept)
        if members and set(members) <= present:
            listed = ", ".join(map(str, sorted(members)))
            warnings.append(Message("reading.pool", file=sample.path.name, samples=listed))
            continue
        for member in [other for other in kept if other.number in members]:
            warnings.append(
                Message("reading.held_elsewhere", file=member.path.name, other=sample.path.name)
            )
            kept.remove(member)
        kept.append(sample)
    return kept


def _members(pool: _Pulled, earlier: list[_Pulled]) -> list[int]:
    """Format 1 need not mark a pool. It is then known by being the sum of earlier samples."""
    if pool.raised or len(pool.catches) < 3 or pool.catches.total() < 10:
        return []
    classes = sorted(pool.catches)
    parts = {}
    for other in earlier:
        part = [
            sum(n for (lower, upper), n in other.catches.items() if a <= lower and upper <= b)
            for a, b in classes
        ]
        if other.about[2] == pool.about[2] and 0 < other.catches.total() <= sum(part) + 1e-6:
            parts[other.number] = part
    # Each entry is the members so far, and what they leave of the pool, which was rounded.
    tries: list[tuple[list[int], list[float]]] = [([], [pool.catches[c] for c in classes])]
    for _ in range(_MOST_TRIES):
        if not tries:
            break
        members, left = tries.pop()
        if len(members) > 1 and max(left) <= 0.501:
            return members
        for number, part in parts.items():
            if number < min(members, default=pool.number):
                rest = [a - b for a, b in zip(left, part, strict=True)]
                tries += [([*members, number], rest)] * (min(rest) >= -0.501)
    return []
