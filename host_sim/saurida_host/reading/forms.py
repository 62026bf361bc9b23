"""The exports of KoboToolbox and ODK, as one table with a row for each fish.

A form's fish are a repeat within a submission, which is one trip. An export has the repeat in a
table of its own, linked to its parent's; or flattened into columns such as `fish[1]/length`.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import dropwhile, islice, pairwise
from pathlib import Path

from ..messages import Message
from . import cells, names
from .request import SampleRequest
from .rows import Rows, Source

# A repeat's column, and its parent's that it refers to: in KoboToolbox, and in ODK.
_LINKS = {"_parent_index": "_index", "PARENT_KEY": "KEY"}
_PLUMBING = re.compile(r"_index|_parent_index|_parent_table_name|KEY|PARENT_KEY|SET-OF-.*")
_INDEX = re.compile(r"\[\d+\]")
_OF_LENGTH = names.LENGTH | {"l", "size"}
_TITLE_ROWS = 20
_TRIP = "submission_id"  # the heading of the column that is added


def _rows(source: Source) -> Rows:
    """From the header on. Someone may have put a title above it."""
    ranks = {
        number: (
            any(map(_PLUMBING.fullmatch, row)),
            any(map(_INDEX.search, row)),
            len({*row} - {""}),
        )
        for number, row in islice(source.rows(), _TITLE_ROWS)
    }
    start = max(ranks, key=ranks.__getitem__, default=0)  # the first of the likeliest
    return dropwhile(lambda line: line[0] < start, source.rows())


def headings(source: Source) -> list[str]:
    return [cells.label(cell) for cell in next(_rows(source), (0, []))[1]]


def is_linked(source: Source) -> bool:
    return not {*_LINKS, *_LINKS.values()}.isdisjoint(headings(source))


def is_repeat(source: Source) -> bool:
    """The root of a form may have the column too, with -1 in it."""
    first = next(_records(source), {}) if is_linked(source) else {}
    return any(first.get(link, "") not in ("", "-1") for link in _LINKS)


def as_one_table(
    source: Source, others: Sequence[Source], request: SampleRequest, warnings: list[Message]
) -> Source:
    """Its parent is sought among `others`. A table that is no form's comes back as it is."""
    stem = cells.label(Path(request.file).stem)  # as the next export numbers its trips from 1 too
    if is_repeat(source):
        return _joined(
            source, [other for other in others if other.rows != source.rows], stem, warnings
        )
    return source if request.shape == "wide" else _unflattened(source, stem)


def _records(source: Source) -> Iterator[dict[str, str]]:
    header, rows = headings(source), _rows(source)
    next(rows, None)
    return (dict(zip(header, row, strict=False)) for _, row in rows if any(row))


def _parent(source: Source, others: list[Source]) -> tuple[Source, str] | None:
    """With the repeat's column that refers to it."""
    first = next(_records(source))
    link = next(link for link in _LINKS if link in first)
    found = [other for other in others if _LINKS[link] in headings(other)]
    if link == "PARENT_KEY":
        keys = {record.get(link) for record in _records(source)}
        found = [other for other in found if any(r.get("KEY") in keys for r in _records(other))]
    else:
        # The root's sheet has its form's name only as far as a sheet's name may go.
        named = [other for other in found if other.name == first.get("_parent_table_name")]
        found = named or [other for other in found if not is_repeat(other)]
    return (found[0], link) if len(found) == 1 else None


def _joined(source: Source, others: list[Source], stem: str, warnings: list[Message]) -> Source:
    """Each row, then its parent's cells, then those of the parent's parent."""
    found = _parent(source, others)
    own = headings(source)
    copied = [name for name in own if found and name.startswith("_submission_")]  # of its parent's
    kept = [j for j, name in enumerate(own) if not (_PLUMBING.fullmatch(name) or name in copied)]
    link = found[1] if found else next(link for link in _LINKS if link in own)
    inherited: list[str] = [_TRIP]
    by_key: dict[str, list[str]] = {}
    if found:
        parent, rest = found[0], [other for other in others if other is not found[0]]
        keys = [record.get(_LINKS[link], "") for record in _records(parent)]
        nested = is_repeat(parent)
        table = _joined(parent, rest, stem, warnings) if nested else parent
        header = headings(table)
        wanted = [name for name in header if not _PLUMBING.fullmatch(name)]
        inherited = [f"{parent.name}/{x}" if x in own else x for x in wanted] + [_TRIP] * (
            not nested
        )
        for key, record in zip(keys, _records(table), strict=True):
            by_key[key] = [record.get(x, "") for x in wanted] + [f"{stem} {key}"] * (not nested)
    else:
        warnings.append(Message("reading.no_parent"))
    at, width = own.index(link), len(own)

    def rows() -> Rows:
        lines = _rows(source)
        yield next(lines)[0], [own[j] for j in kept] + inherited
        orphans = []
        for number, row in lines:
            if any(row):
                row = row + [""] * (width - len(row))
                if row[at] not in by_key:
                    orphans.append(number)
                trip = by_key.get(row[at]) or [""] * (len(inherited) - 1) + [f"{stem} {row[at]}"]
                yield number, [row[j] for j in kept] + trip
        if found and orphans:
            figures = {"rows": len(orphans), "row": orphans[0], "parent": found[0].name}
            warnings.append(Message("reading.orphans", (), **figures))

    kind = f"{source.kind}, joined to {found[0].name!r}" if found else source.kind
    return source._replace(rows=rows, kind=kind, inherited=len(kept))


def _with_brackets(source: Source) -> list[str]:
    """Its headings, with `fish.1.length` as `fish[1].length`, and `length_1` as `length[1]`.

    Only if they run 1, 2, 3 over what can be lengths. Over counts, those would be classes.
    """
    header = headings(source)
    written = [re.sub(r"(?<=[^\W\d])[._/ ]?(\d{1,3})(?=[._/]\D|$)", r"[\1]", x) for x in header]
    if not any(map(names.length_rank, header)):
        fish = "(?:fish)?" if "13" in header and header[0][:1].isalpha() else "fish"  # else months
        written = [re.sub(rf"(?i)^{fish}\[?(\d+)\]?$", r"length[\1]", x) for x in written]
    lengths = [j for j, x in enumerate(written) if x != header[j] and names.has(x, _OF_LENGTH)]
    numbers = sorted(int(_INDEX.findall(written[j])[-1][1:-1]) for j in lengths)
    if len(numbers) < 3 or numbers[0] > 1 or any(b != a + 1 for a, b in pairwise(numbers)):
        return header
    rows = [row for _, row in islice(_rows(source), 1, 100)]
    values = [cells.approximate(row[j]) for row in rows for j in lengths if j < len(row)]
    found = sorted(value for value in values if value is not None)
    # One kind of fish is seldom under a quarter of its usual length. Counts often are.
    return written if found and 4 * found[len(found) // 20] > found[len(found) // 2] > 3 else header


def _unflattened(source: Source, stem: str) -> Source:
    """A row for each answer to the repeat that has the lengths, under its submission's number."""
    header = _with_brackets(source)
    # By the repeat that holds them, such as "catch[2]/fish[1]"; the submission's own are under "".
    columns: dict[str, list[int]] = defaultdict(list)
    for j, name in enumerate(header):
        columns[name[: name.rfind("]") + 1] if _INDEX.search(name) else ""].append(j)
    plain = [_INDEX.sub("", name) for name in header]
    ranks = {x: max(names.length_rank(plain[j]) for j in own) for x, own in columns.items() if x}
    if not ranks or (not max(ranks.values()) and any(names.length_rank(x) > 1 for x in plain)):
        return source
    chosen = _INDEX.sub("", max(ranks, key=lambda repeat: (ranks[repeat], len(repeat))))
    repeats = [repeat for repeat in ranks if _INDEX.sub("", repeat) == chosen]
    own = list(dict.fromkeys(plain[j] for repeat in repeats for j in columns[repeat]))
    # For each, where its own and its ancestors' questions stand.
    places = [
        {plain[j]: j for outer, held in columns.items() if repeat.startswith(outer) for j in held}
        for repeat in repeats
    ]
    questions = list(dict.fromkeys([*own, *(name for place in places for name in place)]))

    def rows() -> Rows:
        lines = _rows(source)
        yield next(lines)[0], [*questions, _TRIP]
        for number, row in lines:
            row = row + [""] * (len(header) - len(row))
            for place in places:
                answers = [row[place[name]] if name in place else "" for name in questions]
                if not all(map(cells.is_absent, answers[: len(own)])):
                    yield number, [*answers, f"{stem} {number}"]

    return source._replace(rows=rows, kind=f"{source.kind}, a form's repeats", inherited=len(own))
