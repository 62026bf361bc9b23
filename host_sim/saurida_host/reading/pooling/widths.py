"""Sources that were measured in classes of different widths, and the one grid that holds them."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise
from math import gcd, lcm, log
from typing import NamedTuple

from ...messages import Message, Refusal
from ..cells import Counts, Span, scaled
from ..request import SampleRequest
from . import grid
from .grid import Grid, show

Sources = dict[str, dict[str, Counts]]  # by column, and by its values
_LOG_ODDS = log(1000)  # a judgement: the odds against lengths on a coarser grid by chance


class Spacing(NamedTuple):
    width: int
    origin: int  # a limit, from 0 up to the width
    sure: bool  # that it is no chance


def spacing(counts: Counts, finest: int) -> Spacing | None:
    """Of lower limits or midpoints that are evenly spaced. `finest` is the width to beat."""
    closed = [span for span in counts if span.is_exact]
    gaps = Counter(b - a for a, b in pairwise(sorted({span.lower for span in closed})))
    width = gcd(*gaps)
    if gaps[width] < 2 or not finest or (width > finest and 3 * gaps[width] < 2 * gaps.total()):
        return None
    offset = closed[0].lower % width
    middle = closed[0].meaning == "midpoints" or (not closed[0].meaning and 2 * offset == width)
    fish = min(_fish_measured(counts), 4 * len(closed))
    sure = width == finest or (fish - 1) * log(width / finest) > _LOG_ODDS
    return Spacing(width, (offset - middle * width // 2) % width, sure)


def _fish_measured(counts: Counts) -> float:
    """About how many fish were measured, taking the smallest raised count for one fish."""
    found = [count for count in counts.values() if count]
    if not found:
        return 0
    whole = min(found) <= 12 and all(count % 1 == 0 for count in found)
    return sum(found) / (gcd(*map(int, found)) if whole else min(found))


def finest(counts: Iterable[Span]) -> int:
    lengths = sorted({span.lower for span in counts if not span.plus})
    return gcd(*(b - a for a, b in pairwise(lengths)))


def usual_width(groups: list[Counts]) -> int:
    """The commonest width among the groups that have fish enough to show one."""
    least = finest(span for counts in groups for span in counts)
    found = Counter(own.width for counts in groups if (own := spacing(counts, least)) and own.sure)
    return found.most_common(1)[0][0] if found else least


def of_fish(
    counts: Counts, sources: Sources, usual: int, request: SampleRequest, warnings: list[Message]
) -> Grid:
    """`usual` is the width chosen for all the file's groups, or 0."""
    if request.unequal or request.lengths == "midpoints":
        flag = "--unequal" if request.unequal else "--lengths midpoints"
        raise ValueError(f"{flag} is for classes, and the rows are single fish: leave it out")
    lengths = {span: span.lower for span in counts}
    column, steps = _resolutions(counts, sources)
    coarsest = lcm(*steps.values()) if steps else 0
    width = scaled(request.width) or usual or grid.nice_width(sorted(lengths.values()), coarsest)
    if coarsest and width % coarsest:
        shown = ", ".join(f"{value}: {show(step)}" for value, step in steps.items())
        widths = {"width": show(width), "better": show(lcm(width, coarsest))}
        warnings.append(Message("reading.coarse_fish", (), column=column, steps=shown, **widths))
    if not request.width:
        warnings.append(Message("reading.chosen_width", width=show(width)))
    return grid.binned(lengths, width, scaled(request.origin), False, "single fish")


def _resolutions(counts: Counts, sources: Sources) -> tuple[str, dict[str, int]]:
    """The first column under whose values some fish were measured less finely than the rest."""
    least = gcd(*(span.lower for span in counts))
    for column, values in sources.items():
        steps = {
            value: step
            for value, own in with_many_fish(values).items()
            if len(own) > 2 and (step := gcd(*(span.lower for span in own))) > least > 0
            and (_fish_measured(own) - 1) * log(step / least) > 2 * _LOG_ODDS
        }  # fmt: skip
        if steps:
            return column, steps
    return "", {}


def of_classes(
    counts: Counts, sources: Sources, usual: int, request: SampleRequest, warnings: list[Message]
) -> Grid:
    """`usual` is the width of the file's other groups, or 0."""
    if (own := spacing(counts, usual)) and own.sure:
        usual = 0
    pieces = _pieces(counts, sources)
    if len(pieces) > 1:
        limits = [pair for piece in pieces for pair in _limits(piece, usual, request)]
        key, column = "reading.widths_differ", _separating(pieces, sources)
        shown = ", ".join(map(show, sorted({b - a for a, b in limits if b - a > 1})))
    elif differing := _differing(counts, sources, request):
        key, (column, spacings) = "reading.classes_differ", differing
        limits = [(own.origin, own.origin + own.width) for own in spacings]
        # One class stands for each source, so a wider grid must hold the next ones too.
        limits = [(a + i * (b - a), b + i * (b - a)) for a, b in limits for i in range(60)]
        shown = ", ".join(str(_described(value, own)) for own, value in spacings.items())
    else:
        warnings += [] if request.width else _interleaved(counts, sources)
        return grid.for_classes(list(counts), usual, request, warnings)
    cause = Message(key, column=column, classes=shown, wider=None)
    widths = {b - a for a, b in limits}
    widest = max(widths)

    def origin_for(width: int) -> int | None:
        starts = sorted({a % width for a, b in limits if b - a == widest})
        return grid.origin_for(limits, width, starts, request)

    width = scaled(request.width) or widest
    if (origin := origin_for(width)) is not None:
        if len(widths) > 1 and not request.width:
            warnings.append(Message("reading.regrouped", cause=cause, width=show(widest)))
        # Plus groups start at the lowest.
        plus = [span.lower for span in counts if span.plus]
        lengths = {span: min([span.lower, *plus]) for span in counts}
        return grid.binned(lengths, width, origin, bool(plus), "classes, regrouped")
    if request.width and len(pieces) < 2:
        warnings.append(Message("reading.classes_split", cause=cause, width=request.width))
        return grid.for_classes(list(counts), usual, request, warnings)
    fitting = (n * widest for n in range(1, 21) if origin_for(n * widest) is not None)
    raise Refusal(Message(key, column=column, classes=shown, wider=next(map(show, fitting), None)))


def _interleaved(counts: Counts, sources: Sources) -> list[Message]:
    """A warning, if one source has 10, 12, 14 and another 11, 13, 15."""
    least = finest(counts)
    for column, values in sources.items():
        found = [spacing(own, least) for own in values.values()]
        widths = {own.width if own and own.sure else least for own in found}
        if len(found) > 1 and min(widths) > least:
            width, pooled = show(min(widths)), show(least)
            return [Message("reading.interleaved", column=column, width=width, finest=pooled)]
    return []


def _described(value: str, own: Spacing) -> Message:
    key = "reading.width_and_origin" if own.origin else "reading.width"
    return Message(key, value=value, width=show(own.width), origin=show(own.origin))


def with_many_fish(values: dict[str, Counts]) -> dict[str, Counts]:
    """Those with at least 5 % of the fish: fewer would not shape the sample."""
    total = sum(sum(own.values()) for own in values.values())
    return {value: own for value, own in values.items() if 20 * sum(own.values()) >= total}


def _differing(
    counts: Counts, sources: Sources, request: SampleRequest
) -> tuple[str, dict[Spacing, str]] | None:
    """The column whose values have classes on different grids, with a value for each."""
    least = finest(counts)
    differing = {}
    for column, values in () if request.unequal else sources.items():
        large = with_many_fish(values)
        found = {
            own._replace(sure=own.sure and value in large): value
            for value in reversed(values)
            if (own := spacing(values[value], least))
        }
        coarse = any(own.sure and own.width > least for own in found)
        if coarse and len({own[:2] for own in found}) > 1:
            kept = {own: value for own, value in found.items() if own.sure or own.width == least}
            differing[column] = kept if len({own[:2] for own in kept}) > 1 else found

    def informative(column: str) -> tuple[int, int]:
        return max(own.width for own in differing[column] if own.sure), -len(sources[column])

    return next(((c, differing[c]) for c in sorted(differing, key=informative, reverse=True)), None)


def _pieces(counts: Counts, sources: Sources) -> list[list[Span]]:
    """The spans by kind, where files give lengths in different ways or ranges overlap."""
    ranges = sorted((span.lower, span.upper) for span in counts if span.upper is not None)
    several = any(len(values) > 1 for values in sources.values())
    overlap = several and any(after[0] < one[1] for one, after in pairwise(ranges))
    files = len(sources.get("file", ())) > 1
    pieces = defaultdict(list)
    for span in counts:
        width = (span.upper or span.lower) - span.lower
        if not span.plus:
            kind = (width, span.lower % width) if width and overlap else bool(width)
            pieces[kind if overlap or files else None, None if width else span.meaning].append(span)
    return list(pieces.values()) if overlap or files else [list(counts)]


def _limits(piece: list[Span], usual: int, request: SampleRequest) -> list[tuple[int, int]]:
    """Of each class that has a span in it. A single fish is a class of next to no width."""
    if piece[0].meaning == "fish" or piece[0].upper is not None:
        return [(span.lower, span.upper or span.lower + 1) for span in piece]
    own = grid.for_classes(piece, usual, replace(request, width=None, origin=None), [])
    return list(pairwise(own.limits))


def _separating(pieces: list[list[Span]], sources: Sources) -> str:
    """A column whose every value has its fish in one piece, if there is one."""
    sets = [set(piece) for piece in pieces]
    for column, values in sources.items():
        closed = [{span for span in own if not span.plus} for own in values.values()]
        if len(values) > 1 and all(any(own <= piece for piece in sets) for own in closed):
            return column
    return ""
