"""Of the samples in several pulled tables, the ones to read so that each fish counts once.

Samples are told apart by their identity. Only those stored before there was any go by content.
"""

import re
from collections import defaultdict
from math import isclose
from pathlib import Path

from ...messages import Message, Refusal
from .samples import PulledSample

_SAMPLE_FILE = re.compile(r"sample-(\d+)(?:-(\d+))?")
_Copies = list[tuple[PulledSample, PulledSample]]  # each with the one that is read in its place
_MAX_TRIES = 5000  # in the search for the members of one pool, which keeps it under a second


def each_fish_once(samples: list[PulledSample], warnings: list[Message]) -> list[PulledSample]:
    in_classes = {sample.key for sample in samples if sample.kind != "fish"}
    singly = {s.path for s in samples if s.kind == "fish" and s.key in in_classes}
    warnings += [Message("reading.fish_table", file=path.name) for path in sorted(singly)]
    samples = [sample for sample in samples if sample.path not in singly]
    samples = _without_pools(_newest(samples, warnings), warnings)
    left_out: _Copies = []
    kept = _by_content([sample for sample in samples if not sample.identity], left_out)
    kept += _by_identity([sample for sample in samples if sample.identity], left_out)
    read = {sample.path for sample in kept}
    for own, other in {(a.path, b.path): (a, b) for a, b in left_out}.values():
        key = "reading.samples_held_elsewhere" if own.path in read else "reading.held_elsewhere"
        warnings.append(_about_two(key, own, other))
    return kept


def _version(sample: PulledSample) -> int:
    """sample-0001-2.csv is a later pull than sample-0001.csv. 0 for a file of any other name."""
    found = _SAMPLE_FILE.fullmatch(sample.path.stem)
    return int(found[2] or 1) if found and sample.kind == "sample" else 0


def _newest(samples: list[PulledSample], warnings: list[Message]) -> list[PulledSample]:
    """Without the files that a later pull into their folder outdates."""
    kept: dict[object, list[PulledSample]] = defaultdict(list)
    for old in sorted(filter(_version, samples), key=_version, reverse=True):
        others = kept[old.path.parent, old.number]
        later = [new for new in others if _version(new) > _version(old)]
        alike = [new for new in later if new.identity == old.identity]
        if same := [new for new in alike if new.key == old.key or new.holds(old)]:
            warnings.append(_about_two("reading.held_elsewhere", old, same[0]))
            continue
        warnings += [_about_two("reading.same_number", old, new) for new in alike[:1]]
        others.append(old)
    return [s for s in samples if not _version(s) or s in kept[s.path.parent, s.number]]


def _about_two(key: str, one: PulledSample, other: PulledSample) -> Message:
    together = one.path.parent == other.path.parent
    file, other_file = (s.path.name if together else s.path for s in (one, other))
    return Message(key, file=file, other=other_file, sample=one.label)


def _without_pools(samples: list[PulledSample], warnings: list[Message]) -> list[PulledSample]:
    """A pool's own file goes, unless it holds fish that are in no other: then its members go."""
    kept = sorted(samples, key=lambda sample: sample.number)
    for pool in [sample for sample in kept if sample.kind == "sample"]:
        if pool.identity and not pool.members:
            continue
        beside = [s for s in kept if s.path.parent == pool.path.parent and s is not pool]
        numbers = pool.members or _members(pool, [s for s in beside if not s.identity])
        members = [s for s in kept if s.identity in pool.member_identities]
        members += [s for s in beside if s.number in numbers and not s.identity]
        held = sum({s.key: s.fish for s in members}.values())
        if members and (held >= pool.fish or not pool.members):
            listed = ", ".join(map(str, sorted(numbers)))
            warnings.append(Message("reading.pool", file=pool.path.name, samples=listed))
            members = [pool]
        else:
            warnings += [_about_two("reading.held_elsewhere", s, pool) for s in members]
        kept = [sample for sample in kept if sample not in members]
    return kept


def _by_identity(samples: list[PulledSample], left_out: _Copies) -> list[PulledSample]:
    """Of each sample's copies, the one that holds the fish of all the others."""
    kept: dict[str, PulledSample] = {}
    for copy in sorted(samples, key=lambda s: (s.fish, s.catches != s.measured), reverse=True):
        fullest = kept.setdefault(copy.identity, copy)
        if fullest is copy:
            continue
        totals = [sum(sample.catches.values()) for sample in (copy, fullest)]
        raised_apart = copy.catches != copy.measured and not isclose(*totals, rel_tol=1e-2)
        if not fullest.holds(copy) or (copy.fish == fullest.fish and raised_apart):
            raise Refusal(_about_two("reading.sample_twice", copy, fullest))
        left_out.append((copy, fullest))
    return list(kept.values())


def _by_content(samples: list[PulledSample], left_out: _Copies) -> list[PulledSample]:
    """Their pools are copies, so a table is left out only if another holds all its samples."""
    tables: dict[Path, dict[object, PulledSample]] = defaultdict(dict)
    for sample in samples:
        tables[sample.path][sample.key] = sample
    kept: dict[object, PulledSample] = {}
    for table in sorted(tables.values(), key=lambda own: -sum(s.fish for s in own.values())):
        shared = [(own, kept[key]) for key, own in table.items() if key in kept]
        if not shared:
            kept |= table
        elif len(shared) == len(table) and all(other.holds(own) for own, other in shared):
            left_out += shared
        else:
            raise Refusal(_about_two("reading.sample_twice", *shared[0]))
    return list(kept.values())


def _members(pool: PulledSample, earlier: list[PulledSample]) -> list[int]:
    """Format 1 need not mark a pool. It is then known by being the sum of earlier samples."""
    if pool.identity or pool.raised or len(pool.catches) < 3 or sum(pool.catches.values()) < 10:
        return []
    classes = sorted(pool.catches)
    parts = {}
    for other in earlier:
        part = [
            sum(n for (lower, upper), n in other.catches.items() if a <= lower and upper <= b)
            for a, b in classes
        ]
        if other.species == pool.species and 0 < sum(other.catches.values()) <= sum(part) + 1e-6:
            parts[other.number] = part
    # Each entry is the members so far, and what they leave of the pool, which was rounded.
    tries: list[tuple[list[int], list[float]]] = [([], [pool.catches[c] for c in classes])]
    for _ in range(_MAX_TRIES):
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
