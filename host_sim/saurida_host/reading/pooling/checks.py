"""Checks before pooling: totals among the fish, mixed species or units, and missing-value codes."""

from collections import Counter
from collections.abc import Iterable, Iterator

from ...messages import Message, Refusal
from .. import cells, names
from ..cells import SCALE, Counts, Span
from ..counting.tally import LabelColumn, Tally, added
from ..detection.columns import Role
from ..detection.roles import names_a_sample
from .grid import show
from .widths import with_many_fish

_NINES = {round(code * SCALE) for code in (99, 99.9, 999, 999.9, 9999, 99999)}
_YES_OR_NO = {"yes", "no", "y", "n", "true", "false"}
_ALL = names.TOTAL | {"all", "both", "combined", "pooled", "todos", "ambos", "tous", "semua"}


def codes(counts: Counts, warnings: list[Message]) -> set[Span]:
    """Lengths such as 999 and 0 that stand far from every other, and so for "not measured"."""
    lengths = sorted((s for s in counts if s.upper is None and not s.plus), key=lambda s: s.lower)
    found = set()
    if len(lengths) > 2:
        longest = max((span.lower for span in lengths if span.lower not in _NINES), default=SCALE)
        found = {span for span in lengths if span.lower in _NINES and span.lower > 3 * longest}
        if not lengths[0].lower and lengths[1].lower > 3 * (lengths[2].lower - lengths[1].lower):
            found.add(lengths[0])
    for span in filter(counts.get, sorted(found, key=lambda span: span.lower)):
        warnings.append(Message("reading.length_code", fish=counts[span], length=show(span.lower)))
    return found


def _check_total(column: str, values: dict[str, Counts]) -> None:
    """Refuse a label, in any language, whose rows are the sum of all the others."""
    label = max(values, key=lambda value: sum(values[value].values()))
    own, whole = values[label], added(values.values())
    hinted = names.has(label, _ALL)
    informative = len(values) > 2 and sum(own.values()) >= 15 and sum(map(bool, own.values())) > 2
    is_sum = all(abs(2 * own.get(span, 0) - count) < 0.51 for span, count in whole.items())
    if is_sum and (hinted or informative) and any(own.values()):
        raise Refusal(Message("reading.total_among_fish", column=column, value=label))


def repeated_file(files: dict[str, Counts], place: dict[Span, int]) -> Message | None:
    """A file whose classes have the fish of another, or of all the others: a copy, or a summary."""
    binned = {name: Counter[int]() for name in files}
    for name, counts in files.items():
        for span, count in counts.items():
            binned[name][place.get(span, -1)] += round(1000 * count)
    whole = sum(binned.values(), Counter[int]())
    for name, own in reversed(binned.items()):
        # Fewer fish, or fewer classes, could be alike by chance.
        if own.total() >= 30_000 and len(+own) > 3:
            others = [x for x in binned if x != name and (binned[x] == own or own + own == whole)]
            if others:
                return Message("reading.same_fish", file=name, others=cells.listed(others))
    return None


def length_types(tally: Tally) -> list[str]:
    """A column of types overrules the heading of the lengths."""
    given = {names.length_type(x) or cells.clean(x) for x in tally.labels(Role.LENGTH_TYPE)}
    return sorted(given or tally.length_types)


def of_pooling(tally: Tally, by_label: dict[LabelColumn, dict[str, Counts]]) -> Iterator[Message]:
    several = {column: values for column, values in by_label.items() if len(values) > 1}
    for column, values in several.items():
        if not tally.seen[column].overflowed and column.role is not Role.COUNT:
            _check_total(column.name, values)

    def having(role: Role) -> list[LabelColumn]:
        return [column for column in several if column.role is role]

    def pooled(key: str, column: LabelColumn, values: Iterable[str] = ()) -> Message:
        own = list(values or several[column])
        shown = cells.listed((value[:40] for value in own), 20)
        return Message(key, column=column.name, values=shown, first=own[0])

    yield from (pooled("reading.species_pooled", column) for column in having(Role.SPECIES)[:1])
    if len(types := length_types(tally)) > 1:
        if named := having(Role.LENGTH_TYPE):
            yield pooled("reading.length_types_pooled", named[0])
        else:
            yield Message("reading.headings_differ", types=", ".join(types))
    if having(Role.SPECIES):  # which explains any other difference
        return
    for column, values in several.items():
        if column.role is not Role.LENGTH_TYPE and (pair := _tenfold(values)):
            yield pooled("reading.tenfold", column, pair)
            break
    for column in having(Role.GEAR):
        if medians := _unlike_sizes(several[column]):
            shown = cells.listed(f"{gear} {show(median)}" for gear, median in medians.items())
            first = min(medians)
            yield Message("reading.gears_pooled", column=column.name, values=shown, first=first)
    unknown = [c for c in having(Role.LABEL) if _may_be_kinds(c.name, list(several[c]))]
    yield from (pooled("reading.labels_pooled", column) for column in unknown[:2])


def _may_be_kinds(column: str, values: list[str]) -> bool:
    """Words under a name that we do not know may be species, or types of length."""
    known = names.has(column, names.SOURCE | names.STATION | {"file"}) or column.isdecimal()
    worded = all(value[:1].isalpha() for value in values) and not all(map(names_a_sample, values))
    return worded and not known and not {*map(str.lower, values)} <= _YES_OR_NO


def _unlike_sizes(gears: dict[str, Counts]) -> dict[str, int]:
    """Each gear's median length, if they differ by a fifth. That much is a judgement."""
    large = {gear: own for gear, own in with_many_fish(gears).items() if sum(own.values()) >= 10}
    medians = {gear: _median(own) for gear, own in large.items()}
    return medians if medians and max(medians.values()) > 1.2 * min(medians.values()) else {}


def _tenfold(values: dict[str, Counts]) -> list[str]:
    """The values with the smallest and the largest fish, if they are as far apart as cm and mm."""
    # The ratios are a judgement: near tenfold, with no value whose fish lie well between.
    medians = {value: _median(own) for value, own in values.items() if sum(own.values()) >= 3}
    if len(medians) < 2:
        return []
    pair = sorted(medians, key=medians.__getitem__)[:: len(medians) - 1]
    small, large = (medians[value] for value in pair)
    between = any(2.2 * small < median < large / 2.2 for median in medians.values())
    return pair if large >= 6.5 * small and not between else []


def _median(counts: Counts) -> int:
    left = sum(counts.values()) / 2
    for span in sorted(counts, key=lambda span: span.lower):
        left -= counts[span]
        if left <= 0:
            break
    return span.lower
