"""The reading that has the length classes across the header, and a sample in each row."""

import re
from collections import ChainMap, defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import pairwise

from ...messages import Message, Refusal
from .. import cells, names
from . import scores
from .columns import Column, Role, has_a_mode, on_a_grid, row_sums
from .layout import Layout, Table

ClassSet = dict[int, str]  # each column's class, as a cell would give it

_AFFIXED = re.compile(r"(\D*?)[ _.]*(\d(?:[\d.,_–-]*\d)?\+?)[ _.]*(\D*)")
_OF_LENGTH = names.LENGTH | names.LOOSE | names.FILLER | names.COUNT | names.NUMBER | {"x", "at"}
_NOT_OF_LENGTH = frozenset().union(
    names.YEAR, names.MONTH, names.MONTHS, names.DAY, names.DATE, names.STATION, names.SOURCE,
    names.WEIGHT, names.OF_A_FISH, names.OTHER, names.IDENTIFIER, names.CUMULATIVE,
    {"a", "week", "pass", "q", "v", "col", "column", "unnamed"},
)  # fmt: skip


def class_sets(row: list[str], forced: bool) -> dict[str, ClassSet]:
    """The runs of classes in a header, by what else their headings say: F10 F12 M10 M12 has two."""
    found: dict[str, ClassSet] = defaultdict(dict)
    for j, cell in enumerate(row):
        if heading := _class_heading(cell):
            found[heading[0]][j] = heading[1]
    sets = {
        name: _without_underscores(_without_suffixes(classes)) for name, classes in found.items()
    }
    fewest = 2 if forced or (len(sets) > 1 and all(map(names.sex_in, sets))) else 3
    return {
        name: classes
        for name, classes in sets.items()
        if (forced and not name and len(classes) > 1) or _are_classes(name, classes, fewest)
    }


@lru_cache(20_000)
def _class_heading(cell: str) -> tuple[str, str] | None:
    if cells.approximate(cell) is not None or cells.date_range(cell):
        return "", cell
    found = _AFFIXED.fullmatch(cells.label(cell))
    if not found or re.search("[<≤]", cell):
        return None
    said = names.words(f"{found[1]} {found[3]}")
    if not _NOT_OF_LENGTH.isdisjoint(said):
        return None
    is_plain = set(said) <= _OF_LENGTH
    is_plain = is_plain or names.length_rank(f"{found[1]} {found[3]}") == 3
    name = "" if is_plain else f"{found[1]} {found[3]}".strip()
    return name, f"{found[2]} {names.unit_in(cell) or ''}".strip()


def _without_suffixes(classes: ClassSet) -> ClassSet:
    """R and pandas add .1 to a heading that comes again, as each does for the second sex."""
    texts, half = list(classes.values()), len(classes) // 2
    if half > 2 and texts[half:] == [text + ".1" for text in texts[:half]]:
        return dict(zip(classes, texts[:half] * 2, strict=True))
    return classes


def _without_underscores(classes: ClassSet) -> ClassSet:
    """Where a name may hold no point or dash, 10_5 is 10.5, and 10_12 is 10-12."""
    seconds = {second for text in classes.values() for second in re.findall(r"_(\d+)", text)}
    mark = "." if seconds <= {"0", "5", "25", "75"} else "-"
    return {j: text.replace("_", mark) for j, text in classes.items()}


def lengths_of(classes: Iterable[str]) -> list[float]:
    return [value for value in map(cells.approximate, classes) if value is not None]


def _are_classes(name: str, classes: ClassSet, fewest: int) -> bool:
    lengths = lengths_of(classes.values())
    once = list(dict.fromkeys(lengths))
    if all(map(cells.is_range, classes.values())):
        fewest = 2
    apart = max(classes) - min(classes) > 6 * len(classes)  # as in a form that is repeated
    if apart or len(once) < fewest or not 0 <= min(once) < 1900:
        return False
    if lengths != once * (len(lengths) // len(once)):
        return False
    if name and not names.sex_in(name):  # such as ring1, ring2, ring3
        return on_a_grid(once) and once[:2] not in ([0, 1], [1, 2])
    return all(a < b for a, b in pairwise(once)) or (on_a_grid(once) and len(once) > 3)


def readings(table: Table) -> Iterator[Layout]:
    columns, request = table.columns, table.request
    headings = ["" if column in table.given else column.name for column in columns]
    sets = class_sets(headings, request.shape == "wide")
    classes = {columns[j]: text for j, text in sorted(ChainMap(*sets.values()).items())}
    counts = list(classes)
    if not any(column.numbers for column in counts):
        return
    others = [column for column in columns if column not in classes]
    layout = Layout(table, "wide", _score(sets, counts, others), counts=counts, classes=classes)
    if list(sets) != [""]:
        layout.samples = {columns[j]: name for name, own in sets.items() for j in own}
    counted = any(column.like_counts for column in counts if column.numbers)
    if len(counts[0].texts) > 3 and not (others or request.shape or counted):
        layout.refusal = Refusal(Message("reading.classes_or_samples", row=table.header.row))
    _ambiguity(layout, sets)
    _check_neighbours(layout, others)
    yield layout


def _score(sets: dict[str, ClassSet], counts: list[Column], others: list[Column]) -> float:
    first = next(iter(sets.values()))
    lengths = lengths_of(first.values())
    score = scores.ON_A_GRID if on_a_grid(lengths) else scores.RISING
    peaked = has_a_mode([sum(column.numbers) for column in counts if column.index in first])
    score += scores.WIDE_SIGN * sum([len(lengths) >= 5, any(c.name for c in others), peaked])
    # More than a bare number, as in L10, 10-12 or 10.5, and not what R makes of one: X10.
    score += scores.MARKED_HEADINGS * all(
        not re.fullmatch(r"(?i)x?\d+", column.name) and not column.name.isalpha()
        for column in counts
    )
    if lengths[:3] == [1, 2, 3]:
        score += scores.LIKE_MONTHS if len(lengths) <= 12 else scores.FROM_ONE
    if not others and len(lengths) < 5:
        score += scores.FEW_AND_ALONE
    for column in filter(_like_classes, others):  # is it rather this column that holds them?
        if numbers_the_samples(column, lengths):
            continue
        if column.role is Role.OTHER_LENGTH:
            score += scores.NAMED_RIVAL
        elif column.role is Role.UNKNOWN and not column.from_one:
            has_the_mode = has_a_mode(row_sums(counts)) and not peaked
            score += scores.UNNAMED_RIVAL + scores.RIVAL_HAS_THE_MODE * has_the_mode
    return score


def numbers_the_samples(column: Column, lengths: list[float]) -> bool:
    """Years or months, beside headings that are none. "Length" over them names the headings."""
    return column.years or (column.from_one and len(column.numbers) <= 12 < max(lengths))


def _like_classes(column: Column) -> bool:
    numbers = column.numbers
    fine = not column.whole and column.steady and len({number % 1 for number in numbers}) == 1
    return len(numbers) > 2 and column.steady and (fine or on_a_grid(numbers))


def _ambiguity(layout: Layout, sets: dict[str, ClassSet]) -> None:
    request, first = layout.table.request, layout.table.columns[0]
    lengths = lengths_of(layout.classes.values())
    bare = all(re.fullmatch(r"(?i)x?\d+", column.name) for column in layout.classes)
    beside_classes = _like_classes(first) and first.numbers[0] > 1 and not first.years
    like_months = max(lengths) <= 12 and (lengths[:3] == [1, 2, 3] or beside_classes)
    if bare and like_months and not request.shape:
        layout.score += scores.BARE_MONTHS
        layout.refusal = Refusal(
            Message("reading.months_or_lengths", first=min(lengths), last=max(lengths))
        )
    if len(sets) > 1 and not all(map(names.sex_in, sets)):
        if not (request.samples or "sample" in request.by):
            named = ", ".join(filter(None, sets))
            layout.refusal = Refusal(Message("reading.several_class_sets", sets=named))
    elif len(sets) == 1 and len(set(lengths)) < len(lengths):
        layout.warnings.append(Message("reading.repeated_classes"))


def _check_neighbours(layout: Layout, others: list[Column]) -> None:
    """Numbers beside the classes, under no heading that we know, may be a class mistyped."""
    header, samples = layout.table.header, layout.samples
    at = {column.index: column for column in layout.classes}
    for column in others:
        before, after = at.get(column.index - 1), at.get(column.index + 1)
        if not column.numbers or not (before or after):
            continue
        if cells.is_under(column.name):
            layout.classes[column], at[column.index] = column.name, column
            layout.counts.append(column)
            samples |= {column: samples[after]} if after and after in samples else {}
        elif column.role is not Role.UNKNOWN and not cells.is_missing(column.name):
            continue
        elif before and after and samples.get(before) == samples.get(after):
            problem = cells.BadCell("reading.among_classes", column.name)
            layout.refusal = problem.at(header.row, column.label)
        elif column.index or column.name:  # R writes its row names under an empty heading
            layout.warnings.append(Message("reading.beside_classes", column=column.label))
